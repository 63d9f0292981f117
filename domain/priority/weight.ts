import type { Leg, PathRequest } from '../capacity/request.ts';
import type { Passage } from '../capacity/route.ts';
import type { Section } from '../capacity/section.ts';
import { NO_DAYS } from '../time/running-days.ts';
import { countMask, type Mask, type Masker } from './day-masks.ts';

/** The priority value: metres × days at each step, compared step by step. Whole numbers, so that ties are exact. */
export type K = readonly number[];

export interface CountedPassage extends Passage {
  readonly request: PathRequest;
  readonly counted: Mask;
}

/** One line of K's working. */
export interface Term {
  readonly over: Section | Leg;
  readonly days: number;
}

export interface Weight {
  readonly terms: readonly Term[];
  readonly ordinary: K;
  readonly network: K;
}

export const isSection = (over: Section | Leg): over is Section => 'capacity' in over;

export const kOn = (section: Section, weight: Weight): K => (section.network ? weight.network : weight.ordinary);

export const inKmDays = (k: K): number[] => k.map((step) => step / 1000);

/** Sorts the higher K first. */
export function byFallingK(a: K, b: K): number {
  for (let step = 0; step < a.length; step++) if (a[step] !== b[step]) return (b[step] ?? 0) - (a[step] ?? 0);
  return b.length - a.length;
}

const isFeederOrOutflow = ({ kind }: Leg): boolean => kind === 'feeder' || kind === 'outflow';

/** Feeders and outflows count on the running days on which some PaP section does. */
function feederTerms(requests: readonly PathRequest[], passages: readonly CountedPassage[], maskOf: Masker): Term[] {
  const byPlace = new Map<string, { leg: Leg; days: Mask }>();
  for (const request of requests) {
    if (!request.legs.some(isFeederOrOutflow)) continue;
    // A linked dossier with no PaP leg of its own rides on its partners'.
    const own = request.legs.some(({ kind }) => kind === 'pap')
      ? passages.filter((p) => p.request === request)
      : passages;
    const served = own.reduce((days, { counted, shift }) => days | (counted >> BigInt(shift)), 0n);
    const days = served & maskOf(request.days ?? NO_DAYS);
    for (const leg of request.legs.filter(isFeederOrOutflow)) {
      const place = `${leg.from}|${leg.to}|${leg.metres}`;
      byPlace.set(place, { leg, days: days | (byPlace.get(place)?.days ?? 0n) });
    }
  }
  return [...byPlace.values()].map(({ leg, days }) => ({ over: leg, days: countMask(days) }));
}

/** The days wanted on each section. A section-day that two linked dossiers want is there once. */
export function daysBySection(passages: readonly CountedPassage[]): Map<Section, Mask> {
  const wanted = new Map<Section, Mask>();
  for (const { section, counted } of passages) {
    const earlier = wanted.get(section);
    wanted.set(section, earlier === undefined ? counted : earlier | counted);
  }
  return wanted;
}

/** Weighs the passages that are in scope, of dossiers that are one request. */
export function weigh(requests: readonly PathRequest[], passages: readonly CountedPassage[], maskOf: Masker): Weight {
  const terms: Term[] = [];
  let [network, paps, lastMask, days] = [0, 0, 0n, 0];
  for (const [section, mask] of daysBySection(passages)) {
    // Neighbouring sections mostly count the same days, and counting is the dear part.
    if (mask !== lastMask) days = countMask(mask);
    lastMask = mask;
    terms.push({ over: section, days });
    paps += section.metres * days;
    if (section.network) network += section.metres * days;
  }
  let whole = paps;
  for (const term of feederTerms(requests, passages, maskOf)) {
    terms.push(term);
    whole += (term.over.metres ?? 0) * term.days;
  }
  return { terms, ordinary: [paps, whole], network: [network, paps, whole] };
}
