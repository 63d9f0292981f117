import { type Bitmap, bitmapOf, imageOf, inkLevel, whitened } from './bitmap.ts';
import { type Blot, blotsOf, lettersAmong } from './blots.ts';

/** The height of a small letter, in pixels, at which Tesseract reads best. */
const LETTER_SIZE = 24;
const MOST_SKEW = 15;
const LONGEST_SIDE = 4500;

type Point = readonly [x: number, y: number];

const centreOf = ({ left, right, top, bottom }: Blot): Point => [(left + right) / 2, (top + bottom) / 2];

/** A letter's nearest neighbour is the next one in its word. */
function runsDownwards(points: readonly Point[]): boolean {
  const sample = points.filter((_, index) => index % Math.ceil(points.length / 300) === 0);
  const downwards = sample.filter(([x, y]) => {
    const distance = ([otherX, otherY]: Point): number =>
      (otherX - x) ** 2 + (otherY - y) ** 2 || Number.POSITIVE_INFINITY;
    const [nearX, nearY] = points.reduce((best, other) => (distance(other) < distance(best) ? other : best));
    return Math.abs(nearY - y) > Math.abs(nearX - x);
  });
  return downwards.length > sample.length / 2;
}

/** The angle of the lines, in degrees: seen along it, the letters' ink piles up most sharply. */
function angleOfLines(letters: readonly Blot[], { width, height }: Bitmap, around: number): number {
  const ink = letters.flatMap(({ pixels }) => [...pixels.filter((_, index) => index % 5 === 0)]);
  const sharpness = (angle: number): number => {
    const [sin, cos] = [Math.sin((angle * Math.PI) / 180), Math.cos((angle * Math.PI) / 180)];
    const piles = new Float64Array(2 * (width + height));
    for (const at of ink) {
      const pile = Math.round(Math.floor(at / width) * cos - (at % width) * sin + width + height) >> 1;
      piles[pile] = (piles[pile] ?? 0) + 1;
    }
    return piles.reduce((sum, pile) => sum + pile * pile, 0);
  };
  const sharpest = (centre: number, reach: number, step: number): number => {
    const angles = Array.from(
      { length: Math.round((2 * reach) / step) + 1 },
      (_, index) => centre - reach + index * step,
    );
    const scores = angles.map(sharpness);
    return angles[scores.indexOf(Math.max(...scores))] ?? centre;
  };
  return sharpest(sharpest(around, MOST_SKEW, 0.5), 0.5, 0.05);
}

/** The page with level lines and letters of the best size, perhaps upside down. Null for a page without writing. */
export async function straightened(scan: Bitmap): Promise<Bitmap | null> {
  // A slight blur closes the gaps that a fax tears in thin strokes, and fades single specks.
  const page = await whitened(await bitmapOf(imageOf(scan).blur(0.6)));
  const { letters, size } = lettersAmong(blotsOf(page, inkLevel(page)));
  if (letters.length < 8) return null;
  const angle = angleOfLines(letters, page, runsDownwards(letters.map(centreOf)) ? 90 : 0);
  const scale = Math.min(LETTER_SIZE / size, LONGEST_SIDE / Math.max(page.width, page.height));
  const scaled = await bitmapOf(imageOf(page).resize(Math.round(page.width * scale)));
  return bitmapOf(imageOf(scaled).rotate(-angle, { background: 'white' }));
}
