import type { Section } from '../capacity/section.ts';
import type { Volumes } from './volumes.ts';

/** One piece of line in one direction, over all its PaPs. */
export interface SectionLoad {
  readonly from: string;
  readonly to: string;
  readonly offeredKmDays: number;
  readonly requestedKmDays: number;
  readonly prebookedKmDays: number;
  /** `overloaded`: requests conflict on one of its PaPs. `idle`: nothing was requested. */
  readonly load: 'overloaded' | 'idle' | 'used';
}

const lineOf = ({ from, to }: Section): string => `${from}|${to}`;

function byLine(volumes: Volumes): Map<string, number> {
  const sums = new Map<string, number>();
  for (const [section, volume] of volumes) sums.set(lineOf(section), (sums.get(lineOf(section)) ?? 0) + volume);
  return sums;
}

/** In the catalogue's order. */
export function sectionLoads(
  offered: Volumes,
  requested: Volumes,
  prebooked: Volumes,
  contested: readonly Section[],
): SectionLoad[] {
  const [offers, requests, bookings] = [byLine(offered), byLine(requested), byLine(prebooked)];
  const overloaded = new Set(contested.map(lineOf));
  const lines = new Map([...offered.keys(), ...requested.keys()].map((section) => [lineOf(section), section]));
  return [...lines].map(([line, { from, to }]) => ({
    from,
    to,
    offeredKmDays: (offers.get(line) ?? 0) / 1000,
    requestedKmDays: (requests.get(line) ?? 0) / 1000,
    prebookedKmDays: (bookings.get(line) ?? 0) / 1000,
    load: overloaded.has(line) ? 'overloaded' : requests.get(line) ? 'used' : 'idle',
  }));
}
