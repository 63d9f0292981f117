import sharp from 'sharp';
import { tooLarge } from '../../tables/limits.ts';
import { checkPages, DOCUMENT_LIMITS } from '../limits.ts';
import { type Opening, type Page, passageOfPages } from '../passage.ts';
import { type Bitmap, bitmapOf, imageOf } from './bitmap.ts';
import { readScan } from './ocr.ts';

/** A4 at 300 dpi. More detail only slows the cleaning. */
export const WORKING_SIDE = 3500;
const PICTURE_WIDTH = 1100;
/** Anything smaller is a logo or a signature. */
const SMALLEST_SIDE = 300;
const [X_RESOLUTION, Y_RESOLUTION] = [282, 283];

/** A standard fax has 204 dots an inch across and 98 down, and sharp reports only the first. */
function pixelAspect(tiff: Buffer): number {
  const little = tiff[0] === 0x49;
  const read = (at: number, bytes: number): number =>
    little ? tiff.readUIntLE(at, bytes) : tiff.readUIntBE(at, bytes);
  const directory = read(4, 4);
  const entries = Array.from({ length: read(directory, 2) }, (_, index) => directory + 2 + index * 12);
  const [across, down] = [X_RESOLUTION, Y_RESOLUTION].map((tag) => {
    const entry = entries.find((at) => read(at, 2) === tag);
    return entry && read(read(entry + 8, 4), 4) / read(read(entry + 8, 4) + 4, 4);
  });
  return across && down ? Math.min(Math.max(across / down, 0.25), 4) : 1;
}

/** Without its empty margins, so that the writing is as large as it can be. */
export async function pictureOf(page: Bitmap): Promise<Buffer> {
  const written = await bitmapOf(imageOf(page).trim({ background: 'white', threshold: 100 }));
  return imageOf(written)
    .resize(PICTURE_WIDTH, PICTURE_WIDTH * 2, { fit: 'inside', withoutEnlargement: true })
    .extend({ top: 30, bottom: 30, left: 30, right: 30, background: 'white' })
    .png({ colours: 16, effort: 1 })
    .toBuffer();
}

export async function pageOfScan(scan: Bitmap, place: string, { relevance, picture }: Opening): Promise<Page> {
  const { readings, upright } = await readScan(scan, place, relevance);
  picture?.(await pictureOf(upright));
  return readings;
}

/** TIFF with all its pages, PNG, JPEG, GIF and WebP. */
export async function openImage(bytes: Buffer, name: string, opening: Opening): Promise<void> {
  const { format, pages = 1, autoOrient } = await sharp(bytes, { limitInputPixels: false }).metadata();
  const { width, height } = autoOrient;
  if (width * height > DOCUMENT_LIMITS.pixels)
    throw tooLarge(name, `it has more than ${DOCUMENT_LIMITS.pixels / 1e6} million pixels. Scan it at 300 dpi`);
  if (Math.min(width, height) < SMALLEST_SIDE) return;
  const count = format === 'tiff' ? pages : 1;
  checkPages(name, count);
  const aspect = format === 'tiff' ? pixelAspect(bytes) : 1;
  const read: Page[] = [];
  for (let page = 0; page < count; page++) {
    const image = sharp(bytes, { page, limitInputPixels: DOCUMENT_LIMITS.pixels, failOn: 'error' })
      .autoOrient()
      .flatten({ background: 'white' });
    const scan = await bitmapOf(image.resize(WORKING_SIDE, WORKING_SIDE, { fit: 'inside', withoutEnlargement: true }));
    // Letters on a screenshot or a coarse scan are too small to tell from specks.
    const zoom = Math.max(scan.width, scan.height * aspect) < WORKING_SIDE / 2 ? 2 : 1;
    const square = await bitmapOf(
      imageOf(scan).resize(scan.width * zoom, Math.round(scan.height * aspect * zoom), { fit: 'fill' }),
    );
    read.push(await pageOfScan(square, `${name}, page ${page + 1}`, opening));
  }
  opening.passage(passageOfPages(read));
}
