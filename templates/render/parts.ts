import type { Block, Fact, Letterhead, Notice } from '../notice.ts';

export type Table = Extract<Block, { type: 'table' }>;

export const oneLine = (words: string): string => words.replace(/[\s\p{Cc}]+/gu, ' ').trim();

/** A path of the service or a web address. Anything else, such as `javascript:`, is no link. */
export function linkTarget(href: string | undefined, { publicUrl }: Letterhead): string | undefined {
  const url = href?.startsWith('/') ? publicUrl.replace(/\/+$/, '') + href : href;
  return url && /^https?:\/\//i.test(url) ? url.replace(/[\s<>"]/g, encodeURIComponent) : undefined;
}

export const linksOf = (notice: Notice, letterhead: Letterhead): { label: string; url: string }[] =>
  (notice.actions ?? []).flatMap((action) => {
    const url = action.type === 'link' && linkTarget(action.href, letterhead);
    return url ? [{ label: action.label, url }] : [];
  });

export const columnWidths = ({ columns, rows }: Table, measure: (cell: string) => number): number[] =>
  columns.map((name, column) => rows.reduce((most, row) => Math.max(most, measure(row[column] ?? '')), measure(name)));

/** How many characters of a table fit side by side, on a phone and on the whole sheet. */
const FITS = { phone: 44, sheet: 88 };
const CELL_PADDING = 2;
/** Longer words, such as links, may break anywhere; shorter ones, such as ids and dates, never. */
export const LONGEST_WORD = 24;

const longestWord = (cell: string): number =>
  cell.split(/\s+/).reduce((most, word) => Math.max(most, Math.min(word.length, LONGEST_WORD)), 0);

/** A cell should not run over more than about three lines. */
const leastWidth = (cell: string): number => Math.max(longestWord(cell), Math.min(cell.length / 3, LONGEST_WORD));

export const fitsOn = (room: keyof typeof FITS, table: Table): boolean =>
  columnWidths(table, leastWidth).reduce((sum, width) => sum + width + CELL_PADDING, 0) <= FITS[room];

/** A row's filled cells, each with the name of its column. */
export const labelledCells = ({ columns }: Table, row: readonly string[]): Fact[] =>
  columns.flatMap((label, column) => (row[column] ? [{ label, value: row[column] }] : []));
