/** Some text and where it stands on a page, with y growing downwards. */
export interface Placed {
  readonly text: string;
  readonly left: number;
  readonly right: number;
  readonly middle: number;
  /** The size of its type. */
  readonly size: number;
  /** A form field is a cell of its own, however near its label. */
  readonly boxed?: boolean;
}

/** In sizes of type: a space is about a third, and a column break more than one. */
const [SPACE, COLUMN_BREAK, INDENT, IN_LINE] = [0.15, 0.95, 5, 0.02];
const ROWS_NEARBY = 6;

function gapBefore(piece: Placed, before: Placed | undefined): number {
  return before ? (piece.left - before.right) / piece.size : Number.POSITIVE_INFINITY;
}

export function rowsOf(pieces: readonly Placed[]): Placed[][] {
  const rows: Placed[][] = [];
  for (const piece of pieces.toSorted((a, b) => a.middle - b.middle)) {
    const row = rows.at(-1);
    const first = row?.[0];
    if (first && piece.middle - first.middle < Math.max(first.size, piece.size) * 0.6) row.push(piece);
    else rows.push([piece]);
  }
  return rows.map((row) => row.sort((a, b) => a.left - b.left));
}

/** Where the rows around this one start a cell. */
export function columnsAround(rows: readonly (readonly Placed[])[], at: number): number[] {
  return rows
    .slice(Math.max(0, at - ROWS_NEARBY), at + ROWS_NEARBY + 1)
    .flatMap((row) => row.filter((piece, index) => index && gapBefore(piece, row[index - 1]) > COLUMN_BREAK))
    .map(({ left }) => left);
}

/** In a tight table a full cell leaves hardly more than a space, but the next one starts in line with its column. */
function startsColumn({ left, right, size }: Placed, gap: number, columns: readonly number[]): boolean {
  // In a typewriter's font everything is in line, and a space is as wide as a letter.
  const isSpace = gap <= SPACE || Math.abs(gap - (right - left) / size) < IN_LINE / 10;
  return !isSpace && columns.some((column) => Math.abs(column - left) < size * IN_LINE);
}

/** A row that starts far from the page's `margin` starts with an empty cell. */
export function cellsOfRow(row: readonly Placed[], margin: number, columns: readonly number[] = []): string[] {
  const cells = row[0] && row[0].left - margin > row[0].size * INDENT ? [''] : [];
  for (const [index, piece] of row.entries()) {
    const before = row[index - 1];
    const gap = gapBefore(piece, before);
    if (gap > COLUMN_BREAK || startsColumn(piece, gap, columns) || piece.boxed || before?.boxed) cells.push(piece.text);
    else cells.push(`${cells.pop()}${gap > SPACE ? ' ' : ''}${piece.text}`);
  }
  return cells;
}

export const marginOf = (pieces: readonly Placed[]): number =>
  pieces.reduce((margin, { left }) => Math.min(margin, left), Number.POSITIVE_INFINITY);
