import type { Section } from '../capacity/section.ts';
import type { Claim } from './claims.ts';
import { hasRoom, type Load, type Mask, overfullDays, withTrain, withTrains } from './day-masks.ts';
import { contendersOf, type Prospects, serve } from './prospects.ts';
import { splitWhere } from './runs.ts';
import { byFallingK } from './weight.ts';

/** Claims that together want one section on some day beyond its capacity. */
export interface Contest {
  readonly section: Section;
  /** In the order in which they were served. */
  readonly claims: readonly Claim[];
  /** The days that are wanted too often. */
  readonly days: Mask;
  /** The holders between whom lots have yet to decide. */
  readonly ties: readonly (readonly string[])[];
}

/** Holders in the order that lots, or the parties' own procedure, gave them. */
export type Draw = readonly string[];

/** Claims that share no overfull day, directly or through others, cannot affect each other. */
function rivalries(claims: readonly Claim[], overfull: Mask): { claims: Claim[]; days: Mask }[] {
  let groups: { claims: Claim[]; days: Mask }[] = [];
  for (const claim of claims) {
    const days = claim.days & overfull;
    if (days === 0n) continue;
    const [group, ...others] = groups.filter((group) => (group.days & days) !== 0n);
    if (!group) {
      groups.push({ claims: [claim], days });
      continue;
    }
    group.claims.push(claim);
    group.days |= days;
    for (const other of others) {
      group.claims = group.claims.concat(other.claims);
      group.days |= other.days;
      groups = groups.filter((kept) => kept !== other);
    }
  }
  return groups;
}

const byRank = (a: Claim, b: Claim): number => byFallingK(a.k, b.k) || (a.holder < b.holder ? -1 : 1);

/** Overrides are served first. One that would overbook the section has no effect. */
function seatOverrides(rivals: readonly Claim[], taken: Load): Load {
  let load = taken;
  for (const claim of rivals) {
    if (claim.settledBy !== 'override' || claim.outcome === 'lost') continue;
    if (hasRoom(load, claim.days)) load = withTrain(load, claim.days);
    else claim.settledBy = null;
  }
  return load;
}

function hold(section: Section, rivals: Claim[], days: Mask, taken: Load, draws: readonly Draw[]): Contest {
  let prospects: Prospects = { loads: [seatOverrides(rivals.sort(byRank), taken)] };
  const overridden = rivals.filter(({ settledBy }) => settledBy === 'override');
  const claims = overridden.filter(({ outcome }) => outcome === 'pre-booked');
  const ties: string[][] = [];
  const ranked = overridden.length ? rivals.filter(({ settledBy }) => settledBy === null) : rivals;
  for (const equals of splitWhere(ranked, (a, b) => byFallingK(a.k, b.k) !== 0)) {
    const contenders = contendersOf(prospects, equals);
    // The earliest draw that covers them stands: a later one cannot overturn it.
    const draw = contenders.length && draws.find((order) => contenders.every(({ holder }) => order.includes(holder)));
    if (draw) {
      equals.sort((a, b) => draw.indexOf(a.holder) - draw.indexOf(b.holder));
      for (const claim of contenders) claim.settledBy = 'lots';
      for (const claim of equals) prospects = serve(prospects, [claim]);
    } else {
      if (contenders.length) ties.push(contenders.map(({ holder }) => holder));
      prospects = serve(prospects, equals);
    }
    for (const claim of equals) claims.push(claim);
  }
  return { section, claims: [...claims, ...overridden.filter(({ outcome }) => outcome === 'lost')], days, ties };
}

/** Decides one section. Claims come in as pre-booked; those in a contest get the outcome that their rank earns. */
export function decideSection(
  section: Section,
  claims: readonly Claim[],
  taken: Load,
  draws: readonly Draw[],
): Contest[] {
  const overfull = overfullDays(withTrains(taken, claims));
  if (overfull === 0n) return [];
  // What an import has already overbooked is simply full; left in, it would make ties of claims that have room.
  const full = taken.with(-1, 0n);
  return rivalries(claims, overfull).map((group) => hold(section, group.claims, group.days, full, draws));
}
