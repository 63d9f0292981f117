import { type Day, dayNumber } from '../time/day.ts';
import type { RunningDays } from '../time/running-days.ts';

/** A set of days as an integer, one bit a day from an origin that the whole ranking shares. */
export type Mask = bigint;
export type Masker = (days: RunningDays) => Mask;

export function maskerFrom(origin: Day): Masker {
  const offsets = new Map<Day, bigint>();
  return ({ first, bits }) => {
    let offset = offsets.get(first);
    if (offset === undefined) {
      offset = BigInt(dayNumber(first) - dayNumber(origin));
      offsets.set(first, offset);
    }
    return BigInt(`0x${bits}`) << offset;
  };
}

export function countMask(mask: Mask): number {
  const digits = mask.toString(16);
  let count = 0;
  for (let i = 0; i < digits.length; i++) {
    const code = digits.charCodeAt(i);
    const digit = code > 57 ? code - 87 : code - 48;
    count += (digit & 1) + ((digit >> 1) & 1) + ((digit >> 2) & 1) + (digit >> 3);
  }
  return count;
}

/** How much of a section is taken: entry n holds the days with at least n trains, up to one beyond its capacity. */
export type Load = readonly Mask[];

const EVERY_DAY: Mask = -1n;

export const emptyLoad = (capacity: number): Load => [EVERY_DAY, ...Array<Mask>(capacity + 1).fill(0n)];

export const withTrain = (load: Load, days: Mask): Load =>
  load.map((level, n) => (n === 0 ? level : level | ((load[n - 1] ?? 0n) & days)));

export const withTrains = (load: Load, trains: readonly { readonly days: Mask }[]): Load =>
  trains.reduce((sum, { days }) => withTrain(sum, days), load);

export const hasRoom = (load: Load, days: Mask): boolean => ((load[load.length - 2] ?? 0n) & days) === 0n;

export const overfullDays = (load: Load): Mask => load[load.length - 1] ?? 0n;
