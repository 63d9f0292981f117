import type { Block, Letterhead, Notice } from '../notice.ts';
import { labelledCells, linkTarget, oneLine, type Table } from '../render/parts.ts';

/** A stretch of literal text. Neither platform is ever given a string to parse for markup. */
export interface Run {
  readonly text: string;
  readonly bold?: true;
  readonly url?: string;
}

export interface Paragraph {
  readonly style: 'title' | 'heading' | 'plain' | 'warning' | 'quiet' | 'quote' | 'list';
  readonly lines: readonly (readonly Run[])[];
}

const WORD_JOINER = '\u2060';

/** Breaks, invisibly, what may be acted on even in a plain field: Slack's `<!here>`, a card's `{{DATE(…)}}`. */
export const defused = (words: string): string =>
  words.replace(/<(?=[!@#]|\/?at>|[a-z]+:)|\{(?=\{)/gi, `$&${WORD_JOINER}`);

export function clipped(words: string, most: number): string {
  return words.length <= most ? words : `${words.slice(0, most - 1).replace(/\p{Surrogate}$/u, '')}…`;
}

const linesOf = (words: string): Run[][] => words.split(/\r?\n/).map((text) => [{ text }]);

/** A phone has no room for columns, so a row reads as one line that starts with its first cell. */
function rowLine(table: Table, row: readonly string[]): Run[] {
  const cells = labelledCells(table, row.with(0, '')).map(({ label, value }) => (label ? `${label}: ${value}` : value));
  return [{ text: oneLine(row[0] ?? ''), bold: true }, { text: cells.map((cell) => ` · ${oneLine(cell)}`).join('') }];
}

function paragraphOf(block: Block, letterhead: Letterhead): Paragraph {
  switch (block.type) {
    case 'text':
      return { style: block.tone ?? 'plain', lines: linesOf(block.text) };
    case 'heading':
      return { style: 'heading', lines: [[{ text: oneLine(block.text), bold: true }]] };
    case 'quote':
      return { style: 'quote', lines: linesOf(block.text.trim()) };
    case 'facts':
      return {
        style: 'plain',
        lines: block.facts.map(({ label, value }) => [{ text: `${label}: `, bold: true }, { text: value }]),
      };
    case 'list':
      return {
        style: 'list',
        lines: block.items.map(({ text, href }) => [{ text, url: linkTarget(href, letterhead) }]),
      };
    case 'table':
      return { style: 'list', lines: block.rows.filter((row) => row.length).map((row) => rowLine(block, row)) };
  }
}

/** A notice's words as both chat platforms lay them out. Both refuse empty text, so none is left. */
export function paragraphsOf(notice: Notice, letterhead: Letterhead): Paragraph[] {
  const { title, blocks, attachments = [], sources = [] } = notice;
  const footnotes = [
    ...attachments.map(({ filename }) => `By mail only: ${filename}`),
    ...sources.map((source) => `Source: ${source}`),
  ];
  const paragraphs: Paragraph[] = [
    { style: 'title', lines: [[{ text: oneLine(title), bold: true }]] },
    ...blocks.map((block) => paragraphOf(block, letterhead)),
    { style: 'quiet', lines: footnotes.map((text) => [{ text }]) },
  ];
  return paragraphs
    .map(({ style, lines }) => ({
      style,
      lines: lines
        .map((runs) => runs.filter(({ text }) => text.trim()).map((run) => ({ ...run, text: defused(run.text) })))
        .filter((runs) => runs.length),
    }))
    .filter(({ lines }) => lines.length);
}

const LONGEST_SUMMARY = 200;

/** What a push notification shows. */
export function summaryOf(paragraphs: readonly Paragraph[]): string {
  return clipped(oneLine(paragraphs[0]?.lines[0]?.map(({ text }) => text).join('') ?? ''), LONGEST_SUMMARY);
}
