import { Refusal } from '../../domain/refusal.ts';

const MB = 1024 * 1024;

export const LIMITS = {
  /** A year's requests of a large corridor, as CSV, are under 2 MB. */
  fileBytes: 20 * MB,
  /** A workbook's XML is parsed whole, in about ten times its size. */
  unpackedBytes: 48 * MB,
  /** Real workbooks have a few dozen parts. */
  zipEntries: 2000,
  /** Counted over the rectangles in use, since one far-off cell makes a reader fill in all before it. */
  cells: 3_000_000,
  rows: 200_000,
  /** Title rows and notes above the header. */
  rowsAboveHeader: 50,
  /** No name, address or list of dates is longer; the patterns that read a cell stay quick. */
  cellCharacters: 5000,
} as const;

export const megabytes = (bytes: number): string => `${Math.round(bytes / MB)} MB`;

export const tooLarge = (file: string, cause: string): Refusal =>
  new Refusal('too-large', `${file} is too large: ${cause}.`);

export const unreadable = (file: string, cause: string): Refusal =>
  new Refusal('invalid-input', `${file} cannot be read: ${cause}.`);

export function checkFileSize(file: string, bytes: Uint8Array): void {
  if (bytes.length > LIMITS.fileBytes) throw tooLarge(file, `the limit is ${megabytes(LIMITS.fileBytes)}`);
}

export function checkExtent(file: string, rows: number, cells: number): void {
  const advice = 'Split it, or clear what lies outside the table';
  if (rows > LIMITS.rows) throw tooLarge(file, `it has more than ${LIMITS.rows} rows. ${advice}`);
  if (cells > LIMITS.cells) throw tooLarge(file, `it spans more than ${LIMITS.cells} cells. ${advice}`);
}
