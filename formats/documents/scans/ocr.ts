import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Sharp } from 'sharp';
import Tesseract from 'tesseract.js';
import type { Line, Relevance } from '../passage.ts';
import { cellsOfRow, marginOf, type Placed } from '../positioned.ts';
import { type Bitmap, bitmapOf, imageOf, median } from './bitmap.ts';
import { writingOn } from './clean.ts';
import { straightened } from './straighten.ts';

type Language = 'eng' | 'ces' | 'hun';

/** Below this confidence, in per cent, Tesseract is inventing. */
const LEGIBLE = 25;
const UPRIGHT = 70;
const ENOUGH = 3;

/** Each pass sees the page a little differently and through another language, so their mistakes differ too. */
const FURTHER_PASSES: readonly (readonly [Language, (page: Bitmap) => Sharp])[] = [
  ['ces', (page) => imageOf(page).blur(1.2)],
  ['hun', (page) => imageOf(page).resize(Math.round(page.width * 0.8))],
  [
    'eng',
    (page) =>
      imageOf(page)
        .resize(Math.round(page.width * 0.7))
        .blur(0.8),
  ],
];

let engine: { language: Language; worker: Tesseract.Worker } | undefined;

/** One language is loaded at a time, to bound the memory. It lives until the process ends. */
async function engineFor(language: Language): Promise<Tesseract.Worker> {
  if (engine?.language === language) return engine.worker;
  await engine?.worker.terminate();
  const folder = dirname(createRequire(import.meta.url).resolve(`@tesseract.js-data/${language}`));
  const worker = await Tesseract.createWorker(language, Tesseract.OEM.LSTM_ONLY, {
    langPath: join(folder, '4.0.0_best_int'),
    cacheMethod: 'none',
  });
  await worker.setParameters({
    tessedit_pageseg_mode: Tesseract.PSM.SINGLE_BLOCK,
    user_defined_dpi: '300',
    tessedit_do_invert: '0',
  });
  engine = { language, worker };
  return worker;
}

async function recognise(
  image: Sharp,
  language: Language,
  place: string,
): Promise<{ lines: Line[]; confidence: number }> {
  const worker = await engineFor(language);
  const { data } = await worker.recognize(
    await image.png({ compressionLevel: 1 }).toBuffer(),
    {},
    { blocks: true, text: true },
  );
  const found = (data.blocks ?? []).flatMap(({ paragraphs }) => paragraphs.flatMap(({ lines }) => lines));
  // The boxes hug the ink, which is less high than the type.
  const size = median(found.map(({ bbox }) => bbox.y1 - bbox.y0)) * 1.15;
  const rows = found.map(({ words }) =>
    words.map(({ text, bbox }): Placed => ({ text: ` ${text}`, left: bbox.x0, right: bbox.x1, middle: 0, size })),
  );
  const margin = marginOf(rows.flat());
  const lines = found.map(
    ({ words }, index): Line => ({
      cells: cellsOfRow(rows[index] ?? [], margin).map((cell) => cell.replace(/ +/g, ' ').trim()),
      place: `${place}, line ${index + 1}`,
      scan:
        words.length > 2 && words.slice(-2).every(({ confidence }) => confidence < LEGIBLE) ? 'illegible' : 'legible',
    }),
  );
  return { lines, confidence: data.confidence };
}

export interface ScannedPage {
  readonly readings: Line[][];
  /** Level and the right way up, for a person to look at. */
  readonly upright: Bitmap;
}

const turned = (page: Bitmap): Promise<Bitmap> => bitmapOf(imageOf(page).rotate(180));

/** Reads a scan that may be skewed, speckled or turned. Only a page that holds something relevant is read again. */
export async function readScan(scan: Bitmap, place: string, relevance: Relevance): Promise<ScannedPage> {
  const straight = await straightened(scan);
  if (!straight) return { readings: [], upright: scan };
  const attempt = async (upright: Bitmap) => {
    const writing = (await writingOn(upright)) ?? upright;
    const { lines, confidence } = await recognise(imageOf(writing), 'eng', place);
    return { upright, writing, lines, confidence, relevant: relevance(lines) };
  };
  let best = await attempt(straight);
  if (best.relevant < ENOUGH && best.confidence < UPRIGHT) {
    const other = await attempt(await turned(straight));
    if (other.relevant > best.relevant || other.confidence > best.confidence) best = other;
  }
  const readings = [best.lines];
  for (const [language, vary] of best.relevant ? FURTHER_PASSES : []) {
    readings.push((await recognise(vary(best.writing), language, place)).lines);
  }
  return { readings, upright: best.upright };
}
