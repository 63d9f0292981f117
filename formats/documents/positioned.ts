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
const [SPACE, COLUMN_BREAK, INDENT] = [0.15, 0.95, 5];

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

/** A row that starts far from the page's `margin` starts with an empty cell. */
export function cellsOfRow(row: readonly Placed[], margin: number): string[] {
  const cells = row[0] && row[0].left - margin > row[0].size * INDENT ? [''] : [];
  for (const [index, piece] of row.entries()) {
    const before = row[index - 1];
    const gap = before ? (piece.left - before.right) / piece.size : Number.POSITIVE_INFINITY;
    if (gap > COLUMN_BREAK || piece.boxed || before?.boxed) cells.push(piece.text);
    else cells.push(`${cells.pop()}${gap > SPACE ? ' ' : ''}${piece.text}`);
  }
  return cells;
}

export const marginOf = (pieces: readonly Placed[]): number =>
  pieces.reduce((margin, { left }) => Math.min(margin, left), Number.POSITIVE_INFINITY);
