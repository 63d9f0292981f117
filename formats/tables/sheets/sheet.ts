/**
 * Empty is `''`. A workbook's number stays a number; its dates and times become `2024-04-05`, `2024-04-05T14:30:00`
 * and `14:30`, and its booleans `yes` and `no`.
 */
export type Cell = string | number;

/** Zero-based, both ends included. Only the top left cell holds the value. */
export interface Merge {
  readonly startRow: number;
  readonly startCol: number;
  readonly endRow: number;
  readonly endCol: number;
}

export interface Sheet {
  /** Empty for a text file. */
  readonly name: string;
  /** Empty rows are kept, so that `rows[0]` is what people see as row 1. */
  readonly rows: readonly (readonly Cell[])[];
  readonly merges: readonly Merge[];
  readonly hidden: boolean;
  /** Of a text file only. */
  readonly text?: { readonly separator: string; readonly guessedEncoding: string | null };
}

export const isEmptyRow = (row: readonly Cell[]): boolean => row.every((cell) => cell === '');

/** A, B, … Z, AA. */
export const columnLetters = (index: number): string =>
  (index < 26 ? '' : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

const UNTIDY = /[^\x20-\x7e\u00c0-\u017f]|^ | $| {2}/;

/** Drops what nobody sees: outer and doubled spaces, zero-width and control characters, decomposed accents. */
export function tidy(text: string): string {
  if (!UNTIDY.test(text)) return text;
  return text
    .normalize('NFC')
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[^\P{Cc}\s]|\p{Cf}/gu, '')
    .replace(/\s+/g, (space) => (/[\r\n]/.test(space) ? '\n' : ' '))
    .trim();
}
