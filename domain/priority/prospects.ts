import type { Claim } from './claims.ts';
import { hasRoom, type Load, overfullDays, withTrain, withTrains } from './day-masks.ts';

/**
 * How a section may stand, given the draws still to come: every load that they can lead to or, when those are too
 * many to follow, a floor and a ceiling. Bounds may call a claim undecided that no draw affects, never the reverse.
 */
export type Prospects = { readonly loads: readonly Load[] } | { readonly floor: Load; readonly ceiling: Load };

const MOST_LOADS = 512;

/** Of claims with equal K, those that have room and yet cannot all have it. */
function contendersOn(load: Load, equals: readonly Claim[]): { safe: Claim[]; contenders: Claim[] } {
  const fitting = equals.filter(({ days }) => hasRoom(load, days));
  const overfull = overfullDays(withTrains(load, fitting));
  return {
    safe: fitting.filter(({ days }) => (days & overfull) === 0n),
    contenders: fitting.filter(({ days }) => (days & overfull) !== 0n),
  };
}

/** The claims between which lots would have to decide. */
export function contendersOf(prospects: Prospects, equals: readonly Claim[]): Claim[] {
  if (equals.length < 2) return [];
  if ('floor' in prospects) {
    const fitting = equals.filter(({ days }) => hasRoom(prospects.floor, days));
    return fitting.filter((a) => fitting.some((b) => a !== b && (a.days & b.days) !== 0n));
  }
  const found = new Set(prospects.loads.flatMap((load) => contendersOn(load, equals).contenders));
  return equals.filter((claim) => found.has(claim));
}

interface Result {
  readonly load: Load;
  readonly winners: readonly Claim[];
  readonly losers: readonly Claim[];
}

/**
 * Every result that some order of drawing gives: the sets of winners to which no loser can be added.
 * Claims for the very same days stand for each other, so only their number is varied. Null if there are too many.
 */
function resultsOn(load: Load, equals: readonly Claim[]): Result[] | null {
  const { safe, contenders } = contendersOn(load, equals);
  const losers = equals.filter(({ days }) => !hasRoom(load, days));
  let results: Result[] = [{ load: withTrains(load, safe), winners: safe, losers }];
  for (const days of new Set(contenders.map((claim) => claim.days))) {
    const alike = contenders.filter((claim) => claim.days === days);
    results = results.flatMap((result) => {
      const options: Result[] = [{ ...result, losers: [...result.losers, ...alike] }];
      for (let taken = 1, next = result.load; taken <= alike.length && hasRoom(next, days); taken++) {
        next = withTrain(next, days);
        const losers = taken < alike.length ? [...result.losers, ...alike] : result.losers;
        options.push({ load: next, winners: [...result.winners, ...alike], losers });
      }
      return options;
    });
    if (results.length > MOST_LOADS) return null;
  }
  return results.filter((result) => result.losers.every(({ days }) => !hasRoom(result.load, days)));
}

function boundsOf(loads: readonly Load[]): { floor: Load; ceiling: Load } {
  return {
    floor: loads.reduce((a, b) => a.map((level, n) => level & (b[n] ?? 0n))),
    ceiling: loads.reduce((a, b) => a.map((level, n) => level | (b[n] ?? 0n))),
  };
}

function serveWithin({ floor, ceiling }: { floor: Load; ceiling: Load }, equals: readonly Claim[]): Prospects {
  const possible = equals.filter(({ days }) => hasRoom(floor, days));
  const highest = withTrains(ceiling, possible);
  const sure = possible.filter(({ days }) => (days & overfullDays(highest)) === 0n);
  for (const claim of equals) claim.outcome = 'lost';
  for (const claim of possible) claim.outcome = 'undecided';
  for (const claim of sure) claim.outcome = 'pre-booked';
  return { floor: withTrains(floor, sure), ceiling: highest };
}

function serveOne(before: readonly Load[], claim: Claim): Prospects {
  let withRoom = 0;
  const loads = before.map((load) => {
    if (!hasRoom(load, claim.days)) return load;
    withRoom++;
    return withTrain(load, claim.days);
  });
  claim.outcome = withRoom === loads.length ? 'pre-booked' : withRoom ? 'undecided' : 'lost';
  return { loads };
}

/** Serves claims that come in no known order, and sets their outcomes: whatever every order agrees on. */
export function serve(prospects: Prospects, equals: readonly Claim[]): Prospects {
  if ('floor' in prospects) return serveWithin(prospects, equals);
  if (equals.length === 1 && equals[0]) return serveOne(prospects.loads, equals[0]);
  const results: Result[] = [];
  for (const load of prospects.loads) {
    const more = resultsOn(load, equals);
    if (!more || results.push(...more) > MOST_LOADS) return serveWithin(boundsOf(prospects.loads), equals);
  }
  const winners = new Set(results.flatMap((result) => result.winners));
  const losers = new Set(results.flatMap((result) => result.losers));
  for (const claim of equals)
    claim.outcome = !losers.has(claim) ? 'pre-booked' : winners.has(claim) ? 'undecided' : 'lost';
  const distinct = new Map(results.map(({ load }) => [load.map((level) => level.toString(16)).join(), load]));
  return { loads: [...distinct.values()] };
}
