import { freeDays, type Ledger } from '../capacity/ledger.ts';
import { type Catalogue, passagesOf, stretchOf } from '../capacity/route.ts';
import type { Product, Section } from '../capacity/section.ts';
import type { TimeOfDay } from '../time/instant.ts';
import { commonDays, countDays, hasNoDays, type RunningDays, shiftDays } from '../time/running-days.ts';
import { lengthOf } from './times.ts';

/** All that a stranger learns of a PaP: nothing of who has its other days, nor whether anyone has. */
export interface FreePap {
  readonly pap: string;
  readonly product: Product;
  readonly departure: TimeOfDay;
  readonly arrival: TimeOfDay;
  /** Midnights between the two. */
  readonly nights: number;
  readonly km: number;
  /** The wanted days of departure on which it is free all the way. */
  readonly days: RunningDays;
  readonly maxLengthM: number | null;
  readonly maxWeightT: number | null;
  /** Corridors whose C-OSS decides a part of the way. We cannot see their bookings. */
  readonly otherCorridors: readonly string[];
}

function least(sections: readonly Section[], limit: 'maxLengthM' | 'maxWeightT'): number | null {
  const stated = sections.flatMap((section) => section[limit] ?? []);
  return stated.length ? Math.min(...stated) : null;
}

/** Those with the most free days first, then by departure. */
export function freePaps(
  catalogue: Catalogue,
  ledger: Ledger,
  from: string,
  to: string,
  wanted: RunningDays,
): FreePap[] {
  const found = [...catalogue.paps].flatMap(([pap, sections]): FreePap[] => {
    const stretch = stretchOf(sections, from, to);
    if (!stretch.length || stretch.some((section, i) => i > 0 && stretch[i - 1]?.to !== section.from)) return [];
    const { uses } = passagesOf(
      [{ kind: 'pap', pap, from, to, metres: null, departure: null, arrival: null }],
      catalogue,
    );
    const days = uses.reduce(
      (left, { section, shift }) => commonDays(left, shiftDays(freeDays(ledger, section), -shift)),
      wanted,
    );
    const [first, last] = [uses[0], uses.at(-1)];
    if (!first || !last || hasNoDays(days)) return [];
    return [
      {
        pap,
        product: first.section.product,
        departure: first.section.departure,
        arrival: last.section.arrival,
        nights: last.shift + Number(last.section.arrival < last.section.departure),
        km: lengthOf(stretch) / 1000,
        days,
        maxLengthM: least(stretch, 'maxLengthM'),
        maxWeightT: least(stretch, 'maxWeightT'),
        otherCorridors: [...new Set(stretch.flatMap(({ corridor }) => corridor ?? []))],
      },
    ];
  });
  return found.sort((a, b) => countDays(b.days) - countDays(a.days) || a.departure.localeCompare(b.departure));
}
