import type { Refusal } from '../../domain/refusal.ts';
import { megabytes, tooLarge } from '../tables/limits.ts';

const MB = 1024 * 1024;

/** Every limit on a document. What a ZIP may unpack to is in `../tables/limits.ts`. */
export const DOCUMENT_LIMITS = {
  /** Ten pages scanned in colour at 300 dpi are about 15 MB. */
  bytes: 25 * MB,
  /** A form has a page or two; this leaves room for a batch behind a cover sheet. */
  pages: 20,
  /** A4 at 600 dpi has 35 million, and a phone's photograph up to 50. */
  pixels: 60_000_000,
  /** A form in a message, in a forwarded message, in a `winmail.dat`. */
  nesting: 4,
  /** Files within one file or message. */
  files: 40,
  /** Applications in one file or message. They are filed under the desk's lock. */
  forms: 50,
  /** Nobody's form lies deeper in a text or a sheet. */
  lines: 20_000,
  /** Room for a page's bitmaps and one OCR engine. */
  memoryBytes: 1024 * MB,
  /** OCR takes some seconds a page, more on a busy machine. */
  seconds: 180,
} as const;

export function checkPages(file: string, pages: number): void {
  if (pages > DOCUMENT_LIMITS.pages)
    throw tooLarge(file, `it has more than ${DOCUMENT_LIMITS.pages} pages. Send the form alone`);
}

export const overSize = (file: string): Refusal => tooLarge(file, `the limit is ${megabytes(DOCUMENT_LIMITS.bytes)}`);
