import { PDFiumLibrary, type PDFiumPage } from '@hyzyla/pdfium';
import { damagedFile, lockedFile } from '../tables/sheets/zip.ts';
import { checkPages } from './limits.ts';
import { linesOfText, type Opening, type Page, passageOfPages } from './passage.ts';
import { typedPagesOf } from './pdf-text.ts';
import type { Bitmap } from './scans/bitmap.ts';

const ENOUGH = 3;
/** With fewer letters than this, a page's text is at most a fax machine's header. */
const FEW_LETTERS = 200;

async function drawn(page: PDFiumPage, longestSide: number): Promise<Bitmap> {
  const { originalWidth, originalHeight } = page.getOriginalSize();
  const scale = longestSide / Math.max(originalWidth, originalHeight);
  return page.render({ scale, colorSpace: 'Gray', render: 'bitmap', renderFormFields: true });
}

/** A scanner's own OCR lays invisible text over the picture, and it is no more certain than ours. */
async function isPicture(page: PDFiumPage): Promise<boolean> {
  for (const object of page.objects()) {
    const { width = 0, height = 0 } = object.type === 'image' ? await object.getImageDataRaw() : {};
    if (Math.min(width, height) >= 700) return true;
  }
  return false;
}

/** Typed pages are read as text; the others are drawn and go through OCR. */
export async function openPdf(bytes: Buffer, name: string, opening: Opening): Promise<void> {
  const pdf = await (await PDFiumLibrary.init()).loadDocument(bytes).catch((error: Error) => {
    throw /password/i.test(error.message) ? lockedFile(name) : damagedFile(name);
  });
  checkPages(name, pdf.getPageCount());
  // What libpdf cannot parse, PDFium may still read or draw.
  const typed = await typedPagesOf(bytes, name).catch(() => []);
  const pages: Page[] = [];
  for (const page of pdf.pages()) {
    const place = `${name}, page ${page.number + 1}`;
    const text = page.getText();
    const own = typed[page.number]?.readings ?? [];
    const plain = linesOfText(text, place);
    // PDFium loses the columns, but reads turned pages and odd fonts.
    const readings = own.some((lines) => opening.relevance(lines) * 1.25 >= opening.relevance(plain)) ? own : [plain];
    const picture = await isPicture(page);
    const relevant = Math.max(...readings.map(opening.relevance));
    const garbled = /[\p{Co}\uFFFD\0-\b]/u.test(text);
    if (picture ? relevant < ENOUGH : !relevant && (text.length < FEW_LETTERS || garbled)) {
      const { pageOfScan, WORKING_SIDE } = await import('./scans/image.ts');
      pages.push(await pageOfScan(await drawn(page, WORKING_SIDE), place, opening));
      continue;
    }
    const filledIn = own.length > 1;
    pages.push(
      picture && !filledIn ? readings.map((lines) => lines.map((line) => ({ ...line, scan: 'legible' }))) : readings,
    );
    if (opening.picture) opening.picture(await (await import('./scans/image.ts')).pictureOf(await drawn(page, 1600)));
  }
  opening.passage(
    passageOfPages(
      pages,
      typed.some(({ marked }) => marked) ? 'the PDF has been drawn on or struck through' : undefined,
    ),
  );
}
