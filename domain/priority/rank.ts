import { holdersOn, type Ledger } from '../capacity/ledger.ts';
import { holderOf, type PathRequest } from '../capacity/request.ts';
import type { Catalogue } from '../capacity/route.ts';
import { type Section, type SectionRef, sectionKey } from '../capacity/section.ts';
import { groupBy } from '../groups.ts';
import { addDays, type Day } from '../time/day.ts';
import { hasNoDays } from '../time/running-days.ts';
import { type Claim, enterHolder, type Field, type Placing, type Scope } from './claims.ts';
import { type Contest, type Draw, decideSection } from './contest.ts';
import { emptyLoad, type Load, type Masker, MOST_MIDNIGHTS, maskerFrom, withTrain } from './day-masks.ts';

/** A decision of staff that takes the place of the computed one. */
export interface Override extends SectionRef {
  readonly holder: string;
  readonly outcome: 'pre-booked' | 'lost';
}

export interface RankingInput {
  readonly catalogue: Catalogue;
  readonly requests: readonly PathRequest[];
  /** Dossiers that are decided already. They claim nothing, but count in the K of those linked to them. */
  readonly decided?: readonly PathRequest[];
  readonly scope: Scope;
  /** Capacity that is already booked or held. */
  readonly ledger?: Ledger;
  /** Oldest first. */
  readonly draws?: readonly Draw[];
  readonly overrides?: readonly Override[];
}

export interface Ranking {
  /** By dossier, in running order. A leg that is not in the catalogue has none. */
  readonly placings: ReadonlyMap<string, readonly Placing[]>;
  /** In the catalogue's order. */
  readonly contests: readonly Contest[];
  /** Bit 0 of every mask in it. */
  readonly origin: Day;
}

function originOf({ sections }: Catalogue): Day {
  const firsts = new Set(sections.filter(({ days }) => !hasNoDays(days)).map(({ days }) => days.first));
  return addDays([...firsts].sort()[0] ?? '2000-01-01', -MOST_MIDNIGHTS);
}

/** The load that the ledger puts on a section. Days that a claim's holder already has are struck from the claim. */
function loadBooked(section: Section, claims: readonly Claim[], ledger: Ledger | undefined, maskOf: Masker): Load {
  const holders = ledger?.size ? [...holdersOn(ledger, section)] : [];
  let load = emptyLoad(Math.min(section.capacity, holders.length + claims.length));
  for (const [holder, days] of holders) {
    load = withTrain(load, maskOf(days));
    const own = claims.find((claim) => claim.holder === holder);
    if (own) own.days &= ~maskOf(days);
  }
  return load;
}

/** Applies the priority rule. The order of the requests has no effect on the result. */
export function rank(input: RankingInput): Ranking {
  const { catalogue, requests, decided = [], scope, ledger, draws = [], overrides = [] } = input;
  const origin = originOf(catalogue);
  const maskOf = maskerFrom(origin);
  const field: Field = { catalogue, scope, maskOf, decided: new Set(decided), claims: new Map() };

  const placings = new Map<string, Placing[]>();
  for (const [holder, dossiers] of groupBy([...requests, ...decided], holderOf)) {
    if (dossiers.length > 1) dossiers.sort((a, b) => (a.id < b.id ? -1 : 1));
    for (const [id, route] of enterHolder(holder, dossiers, field)) placings.set(id, route);
  }

  for (const override of overrides) {
    const section = catalogue.byKey.get(sectionKey(override));
    const claim = section && field.claims.get(section)?.find(({ holder }) => holder === override.holder);
    if (claim) Object.assign(claim, { outcome: override.outcome, settledBy: 'override' });
  }

  const contests = catalogue.sections.flatMap((section) => {
    const claims = field.claims.get(section);
    if (!claims) return [];
    const held = decideSection(section, claims, loadBooked(section, claims, ledger, maskOf), draws);
    for (const claim of claims) for (const placing of claim.placings) placing.outcome = claim.outcome;
    return held;
  });
  return { placings, contests, origin };
}
