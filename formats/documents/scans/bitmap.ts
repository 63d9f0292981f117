import sharp, { type Sharp } from 'sharp';

/** One byte a pixel, row by row; 0 is black. */
export interface Bitmap {
  readonly data: Uint8Array;
  readonly width: number;
  readonly height: number;
}

export const WHITE = 255;

export const imageOf = ({ data, width, height }: Bitmap): Sharp => sharp(data, { raw: { width, height, channels: 1 } });

export async function bitmapOf(image: Sharp): Promise<Bitmap> {
  const { data, info } = await image.greyscale().raw().toBuffer({ resolveWithObject: true });
  return { data, width: info.width, height: info.height };
}

/** Makes the paper white everywhere, whatever its tint and the shadows on it. */
export async function whitened(page: Bitmap): Promise<Bitmap> {
  const { width, height } = page;
  const small = await bitmapOf(
    imageOf(page)
      .resize(Math.ceil(width / 16))
      .median(7),
  );
  const paper = await bitmapOf(imageOf(small).resize(width, height, { fit: 'fill', kernel: 'linear' }));
  const data = page.data.map((level, at) => Math.min(WHITE, (level * WHITE) / Math.max(paper.data[at] ?? WHITE, 60)));
  return { data, width, height };
}

/** Otsu's method: the level that best parts ink from paper. */
export function inkLevel({ data }: Bitmap): number {
  const counts = new Float64Array(256);
  for (const level of data) counts[level] = (counts[level] ?? 0) + 1;
  const total = counts.reduce((sum, count, level) => sum + count * level, 0);
  let [dark, darkSum, best, from, to] = [0, 0, 0, 128, 128];
  for (const [level, count] of counts.entries()) {
    dark += count;
    darkSum += count * level;
    const light = data.length - dark;
    const spread = dark && light ? dark * light * (darkSum / dark - (total - darkSum) / light) ** 2 : 0;
    if (spread > best) [best, from] = [spread, level];
    if (spread === best) to = level;
  }
  return Math.min((from + to) / 2, 215);
}

export const median = (numbers: readonly number[]): number =>
  numbers.toSorted((a, b) => a - b)[numbers.length >> 1] ?? 0;
