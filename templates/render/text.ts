import type { Block, Letterhead, Notice } from '../notice.ts';
import { columnWidths, labelledCells, linksOf, linkTarget, oneLine, type Table } from './parts.ts';

/** Wider tables would be folded by the reader's program, so they are written row by row. */
const WIDEST_TABLE = 100;
const GUTTER = '  ';

/** Paragraphs are never wrapped: a break inside a date, an id or a link would spoil it for copying and searching. */
export function renderText(notice: Notice, letterhead: Letterhead): string {
  const paragraphs = [
    oneLine(notice.title),
    ...notice.blocks.map((block) => blockText(block, letterhead)),
    ...linksOf(notice, letterhead).map(({ label, url }) => `${label}:\n${url}`),
    namedList('Attached', notice.attachments?.map(({ filename }) => filename) ?? []),
    namedList(notice.sources?.length === 1 ? 'Source' : 'Sources', notice.sources ?? []),
  ];
  return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}

function blockText(block: Block, letterhead: Letterhead): string {
  switch (block.type) {
    case 'text':
      return block.tone === 'warning' ? `! ${block.text}` : block.text;
    case 'heading':
      return `${oneLine(block.text)}\n${'-'.repeat(Math.min(oneLine(block.text).length, 60))}`;
    case 'quote':
      return block.text.trim().replace(/^/gm, '> ');
    case 'facts':
      return block.facts.map(({ label, value }) => `${label}: ${hanging(value)}`).join('\n');
    case 'list':
      return block.items
        .map(({ text, href }) => [`- ${hanging(text)}`, linkTarget(href, letterhead)].filter(Boolean).join('\n  '))
        .join('\n');
    case 'table':
      return tableText(block);
  }
}

function tableText(table: Table): string {
  if (table.rows.length === 0) return '';
  const widths = columnWidths(table, (cell) => oneLine(cell).length);
  if (widths.reduce((sum, width) => sum + width + GUTTER.length, 0) > WIDEST_TABLE) {
    const record = (row: readonly string[]): string =>
      labelledCells(table, row)
        .map(({ label, value }) => (label ? `${label}: ${oneLine(value)}` : oneLine(value)))
        .join('\n  ');
    return table.rows.map((row) => `- ${record(row)}`).join('\n');
  }
  const line = (row: readonly string[]): string =>
    widths
      .map((width, column) => oneLine(row[column] ?? '').padEnd(width))
      .join(GUTTER)
      .trimEnd();
  return [table.columns, widths.map((width) => '-'.repeat(width)), ...table.rows].map(line).join('\n');
}

const hanging = (words: string): string => words.replace(/\r?\n/g, '\n  ');

function namedList(name: string, entries: readonly string[]): string {
  if (entries.length < 2) return entries.map((entry) => `${name}: ${entry}`).join('');
  return [`${name}:`, ...entries].join('\n- ');
}
