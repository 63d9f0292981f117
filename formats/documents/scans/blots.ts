import { type Bitmap, median } from './bitmap.ts';

/** A patch of touching ink: a letter, a speck, or a whole grid of rules. Its bounds are inclusive. */
export interface Blot {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
  /** Offsets into the bitmap. */
  readonly pixels: Int32Array;
}

export const heightOf = ({ top, bottom }: Blot): number => bottom - top + 1;
export const widthOf = ({ left, right }: Blot): number => right - left + 1;

export function blotsOf({ data, width, height }: Bitmap, level: number): Blot[] {
  const unvisited = data.map((value) => Number(value <= level));
  const queue = new Int32Array(data.length);
  const blots: Blot[] = [];
  let end = 0;
  for (let seed = unvisited.indexOf(1); seed >= 0; seed = unvisited.indexOf(1, seed)) {
    const start = end;
    let [left, right, top, bottom] = [width, 0, height, 0];
    unvisited[seed] = 0;
    queue[end++] = seed;
    for (let next = start; next < end; next++) {
      const x = (queue[next] ?? 0) % width;
      const y = ((queue[next] ?? 0) - x) / width;
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = Math.max(bottom, y);
      for (let row = Math.max(y - 1, 0); row <= Math.min(y + 1, height - 1); row++) {
        for (let at = row * width + Math.max(x - 1, 0); at <= row * width + Math.min(x + 1, width - 1); at++) {
          if (unvisited[at]) queue[end++] = at;
          unvisited[at] = 0;
        }
      }
    }
    blots.push({ left, right, top, bottom, pixels: queue.subarray(start, end) });
  }
  return blots;
}

/** The blots that are letters, going by their size. Specks outnumber letters, so each counts by its ink. */
export function lettersAmong(blots: readonly Blot[]): { letters: Blot[]; size: number } {
  const extent = (blot: Blot): number => Math.max(heightOf(blot), widthOf(blot));
  const shaped = blots.filter(
    (blot) => extent(blot) >= 9 && extent(blot) <= 120 && Math.min(heightOf(blot), widthOf(blot)) >= extent(blot) / 4,
  );
  const size = median(
    shaped.flatMap((blot) => Array<number>(Math.ceil(Math.sqrt(blot.pixels.length))).fill(extent(blot))),
  );
  return { letters: shaped.filter((blot) => extent(blot) >= size * 0.6 && extent(blot) <= size * 2.5), size };
}
