import type { PathRequest } from '../capacity/request.ts';
import { type Catalogue, type Passage, passagesOf } from '../capacity/route.ts';
import type { Section } from '../capacity/section.ts';
import type { Policies } from '../policies.ts';
import { NO_DAYS } from '../time/running-days.ts';
import type { Mask, Masker } from './day-masks.ts';
import { competingRun, runsOnOnePap } from './runs.ts';
import { type CountedPassage, type K, kOn, type Weight, weigh } from './weight.ts';

export type Scope = Policies['priorityScope'];
export type Outcome = 'pre-booked' | 'lost' | 'undecided' | 'tailor-made';

/** What became of one request on one section. */
export interface Placing extends Passage {
  readonly request: PathRequest;
  readonly weight: Weight;
  /** A section of another corridor's C-OSS stays `undecided` here. */
  outcome: Outcome;
}

/** What one holder wants of one of our sections. Linked dossiers make one claim, and share its outcome. */
export interface Claim {
  readonly holder: string;
  readonly placings: Placing[];
  days: Mask;
  k: K;
  outcome: Outcome;
  /** Set where K did not have the last word. */
  settledBy: 'lots' | 'override' | null;
}

export const dossiersOf = (claim: Claim): string[] => [...new Set(claim.placings.map(({ request }) => request.id))];

export interface Field {
  readonly catalogue: Catalogue;
  readonly scope: Scope;
  readonly maskOf: Masker;
  readonly decided: ReadonlySet<PathRequest>;
  /** Filled holder by holder. */
  readonly claims: Map<Section, Claim[]>;
}

function countPassages(request: PathRequest, { catalogue, maskOf }: Field): CountedPassage[] {
  const days = maskOf(request.days ?? NO_DAYS);
  let last = { offered: 0n, shift: 0, counted: 0n };
  return passagesOf(request.legs, catalogue).uses.map(({ section, leg, shift }) => {
    const offered = maskOf(section.days);
    if (offered !== last.offered || shift !== last.shift)
      last = { offered, shift, counted: (days << BigInt(shift)) & offered };
    return { section, leg, shift, request, counted: last.counted };
  });
}

function scaleFor(
  requests: readonly PathRequest[],
  routes: readonly CountedPassage[][],
  { scope, maskOf }: Field,
): (passage: CountedPassage) => Weight {
  if (scope === 'request') {
    const weight = weigh(requests, routes.length === 1 ? (routes[0] ?? []) : routes.flat(), maskOf);
    return () => weight;
  }
  const runs = runsOnOnePap(routes).map((run) => ({ run, weight: weigh(requests, run, maskOf) }));
  return (passage) => runs.find(({ run }) => run.includes(passage))?.weight ?? weigh(requests, [passage], maskOf);
}

function stake(holder: string, placing: Placing, days: Mask, { claims }: Field): void {
  const rivals = claims.get(placing.section);
  const own = rivals?.[rivals.length - 1];
  if (own?.holder === holder) {
    own.days |= days;
    own.placings.push(placing);
    return;
  }
  const k = kOn(placing.section, placing.weight);
  const claim: Claim = { holder, placings: [placing], days, k, outcome: 'pre-booked', settledBy: null };
  if (rivals) rivals.push(claim);
  else claims.set(placing.section, [claim]);
}

/** Weighs the dossiers of one holder, stakes their claims in the field, and gives each dossier's placings. */
export function enterHolder(holder: string, requests: readonly PathRequest[], field: Field): [string, Placing[]][] {
  const routes = requests.map((request) => countPassages(request, field));
  const weightOf = scaleFor(requests, routes, field);
  return requests.map((request, i) => {
    const route = field.decided.has(request) ? [] : (routes[i] ?? []);
    const competing = competingRun(route, request.start);
    const placings = route.map((passage) => {
      const { section, leg, shift } = passage;
      const outcome = competing.includes(passage) ? 'undecided' : 'tailor-made';
      const placing: Placing = { request, section, leg, shift, weight: weightOf(passage), outcome };
      if (outcome === 'undecided' && section.corridor === null) stake(holder, placing, passage.counted, field);
      return placing;
    });
    return [request.id, placings];
  });
}
