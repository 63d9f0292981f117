import type { Catalogue } from '../capacity/route.ts';
import type { Section, SectionRef } from '../capacity/section.ts';
import { commonDays, hasNoDays, shiftDays } from '../time/running-days.ts';
import { minutesBetween, speedKmh } from './times.ts';

export interface CatalogueFinding extends SectionRef {
  readonly check: 'joins' | 'border-times' | 'times' | 'days' | 'speed' | 'distance';
  /** A fault stops publication unless staff give a reason; a doubt does not. */
  readonly weight: 'fault' | 'doubt';
  readonly text: string;
}

/** Metres between two stations in the corridor's table, or null. */
export type Distances = (from: string, to: string) => number | null;

type Found = Omit<CatalogueFinding, keyof SectionRef>;

const FASTEST_KMH = 140;
const SLOWEST_KMH = 10;
/** A longer wait is far more often a departure typed before the arrival. */
const LONGEST_STOP_MINUTES = 12 * 60;
const [KM_TOLERANCE, LEAST_TOLERANCE_METRES] = [0.02, 500];

const fault = (check: Found['check'], text: string): Found[] => [{ check, weight: 'fault', text }];
const doubt = (check: Found['check'], text: string): Found[] => [{ check, weight: 'doubt', text }];

function checkHandover(before: Section, { from, departure, im, days }: Section): Found[] {
  if (before.to !== from) return fault('joins', `It starts at ${from}, but the section before ends at ${before.to}.`);
  if (minutesBetween(before.arrival, departure) > LONGEST_STOP_MINUTES) {
    return before.im && im && before.im !== im
      ? fault('border-times', `${before.im} hands over at ${before.arrival}, but ${im} leaves ${from} at ${departure}.`)
      : fault('times', `It leaves ${from} at ${departure}, but arrives there at ${before.arrival}.`);
  }
  const midnights = Number(before.arrival < before.departure) + Number(departure < before.arrival);
  if (!hasNoDays(commonDays(shiftDays(before.days, midnights), days))) return [];
  const hint = midnights ? ' Midnight passes between the two, so its days must be one later.' : '';
  return fault('days', `None of its days continues a run of the section before.${hint}`);
}

function checkSpeed({ metres, departure, arrival }: Section): Found[] {
  const minutes = minutesBetween(departure, arrival);
  if (minutes === 0) return metres > 2000 ? fault('speed', `It covers ${metres / 1000} km in no time.`) : [];
  const speed = Math.round(speedKmh(metres, minutes));
  const text = `${metres / 1000} km from ${departure} to ${arrival} is ${speed} km/h.`;
  if (speed > FASTEST_KMH) return fault('speed', text);
  return speed < SLOWEST_KMH && minutes > 60 ? doubt('speed', text) : [];
}

function checkDistance({ from, to, metres }: Section, distances: Distances): Found[] {
  const listed = distances(from, to);
  if (listed === null || Math.abs(listed - metres) <= Math.max(listed * KM_TOLERANCE, LEAST_TOLERANCE_METRES))
    return [];
  return fault(
    'distance',
    `It is ${metres / 1000} km here and ${listed / 1000} km in the table of distances. The priority rule uses this figure.`,
  );
}

export function checkCatalogue({ paps }: Catalogue, distances: Distances): CatalogueFinding[] {
  return [...paps.values()].flatMap((sections) =>
    sections.flatMap((section, i) => {
      const before = sections[i - 1];
      // A slot is a daily number of trains on a section: its times are a frame, not a run.
      const timed = section.product !== 'slot';
      const found = [
        ...(before && timed ? checkHandover(before, section) : []),
        ...(timed ? checkSpeed(section) : []),
        ...checkDistance(section, distances),
      ];
      return found.map((one) => ({ pap: section.pap, from: section.from, to: section.to, ...one }));
    }),
  );
}
