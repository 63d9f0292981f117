import { Parser } from 'htmlparser2';
import { Refusal } from '../../domain/refusal.ts';
import { MAIL_LIMITS } from './limits.ts';

export interface HtmlText {
  /** With `> ` before quoted lines and `~~` around struck-through words. */
  readonly text: string;
  readonly struck: boolean;
}

type Attributes = Record<string, string>;

interface Style {
  readonly quoted: boolean;
  readonly hidden: boolean;
  readonly struck: boolean;
  readonly verbatim: boolean;
}

const PLAIN: Style = { quoted: false, hidden: false, struck: false, verbatim: false };
const BLOCK =
  /^(?:p|div|t[rdh]|li|ul|ol|dl|dt|dd|table|blockquote|pre|h[1-6]|hr|section|article|header|footer|address|center)$/;
/** In lines. A row with more is the frame of a page. */
const LONGEST_ROW = 200;
const QUOTE_CLASS = /\b(?:yahoo_quoted|protonmail_quote|zmail_extra)\b/;

function isQuote(tag: string, { type, style = '', class: classes = '' }: Attributes): boolean {
  if (tag !== 'blockquote') return QUOTE_CLASS.test(classes);
  // The "indent" button of webmail writes a blockquote without a border around the sender's own words.
  return type === 'cite' || !/border:\s*(?:none|0|medium)/i.test(style) || /border-left/i.test(style);
}

function styleOf(tag: string, attributes: Attributes, outer: Style): Style {
  const css = attributes.style ?? '';
  return {
    quoted: outer.quoted || isQuote(tag, attributes),
    hidden: outer.hidden || /^(?:style|script|title|xml|template)$/.test(tag) || /display:\s*none/i.test(css),
    struck: outer.struck || /^(?:s|strike|del)$/.test(tag) || /line-through/i.test(css),
    verbatim: outer.verbatim || tag === 'pre' || /white-space:\s*pre/i.test(css),
  };
}

/**
 * The text that a reader of the HTML sees, laid out as a plain-text reply would be. A table's row is one line with tabs
 * between its cells. Mail also uses tables for layout, so cells of several lines keep them unless `wholeRows` is set.
 */
export function htmlToText(html: string, { wholeRows = false } = {}): HtmlText {
  const lines: string[] = [];
  /** For each open row, the lines at which its cells begin. */
  const rows: number[][] = [];
  const styles: Style[] = [];
  let line = '';
  let lineQuoted = false;
  let struck = false;
  const style = (): Style => styles.at(-1) ?? PLAIN;

  const endLine = (evenIfEmpty: boolean): void => {
    const text = line.replace(/\s+/g, ' ').trim();
    if (text) lines.push(lineQuoted ? `> ${text}` : text);
    else if (evenIfEmpty || line.includes('\u00a0')) lines.push(style().quoted ? '>' : '');
    line = '';
  };

  const write = (text: string): void => {
    const visible = text.trim() !== '';
    if (visible) lineQuoted = style().quoted;
    struck ||= visible && style().struck;
    line += visible && style().struck ? `~~${text}~~` : text;
  };

  const parser = new Parser({
    onopentag(tag, attributes) {
      if (styles.length >= MAIL_LIMITS.htmlNesting) {
        throw new Refusal('too-large', `Its HTML is nested more than ${MAIL_LIMITS.htmlNesting} levels deep.`);
      }
      const inner = styleOf(tag, attributes, style());
      if (!inner.hidden) {
        if (tag === 'br' || BLOCK.test(tag) || inner.quoted !== style().quoted) endLine(tag === 'br');
        if (tag === 'hr') lines.push(inner.quoted ? '> ________' : '________');
        if (tag === 'tr') rows.push([]);
        if (tag === 'td' || tag === 'th') rows.at(-1)?.push(lines.length);
      }
      styles.push(inner);
    },
    ontext(text) {
      if (style().hidden) return;
      for (const [index, part] of (style().verbatim ? text.split('\n') : [text]).entries()) {
        if (index) endLine(true);
        write(part);
      }
    },
    onclosetag(tag) {
      const inner = styles.pop() ?? PLAIN;
      if (!inner.hidden && (BLOCK.test(tag) || inner.quoted !== style().quoted)) endLine(false);
      if (!inner.hidden && tag === 'tr') joinCells(lines, rows.pop() ?? [], wholeRows);
    },
  });
  parser.end(html);
  endLine(false);
  return { text: lines.join('\n'), struck };
}

function joinCells(lines: string[], starts: readonly number[], always: boolean): void {
  const [first = 0] = starts;
  if (starts.length < 2 || lines.length - first > LONGEST_ROW) return;
  const cells = starts.map((start, at) => lines.slice(start, starts[at + 1]).filter((line) => !/^>?$/.test(line)));
  if (!always && cells.some(({ length }) => length > 1)) return;
  const quoted = cells.flat().every((line) => line.startsWith('> '));
  const row = cells.map((cell) => cell.map((line) => (quoted ? line.slice(2) : line)).join(' ')).join('\t');
  lines.length = first;
  if (row.trim()) lines.push(quoted ? `> ${row}` : row);
}
