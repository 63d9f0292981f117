import { goesBeyond, PARAMETERS, tightest } from '../capacity/fit.ts';
import { holderOf, type Leg, type PathRequest } from '../capacity/request.ts';
import { type Catalogue, passagesOf, sameName, sectionsUsed, stretchOf } from '../capacity/route.ts';
import { type Booking, sectionKey } from '../capacity/section.ts';
import type { Scope } from '../priority/claims.ts';
import type { ContestedStretch } from '../priority/conflicts.ts';
import { rank } from '../priority/rank.ts';
import { byFallingK, inKmDays, kOn } from '../priority/weight.ts';
import { Refusal } from '../refusal.ts';
import { commonDays, hasNoDays, NO_DAYS, shiftDays, withoutDays } from '../time/running-days.ts';

/** The request from one of its stations to a later one. Its days move with the midnights that are cut off. */
export function shortened(
  request: PathRequest,
  ends: { from?: string | undefined; to?: string | undefined },
  catalogue: Catalogue,
): PathRequest {
  const { uses } = passagesOf(request.legs, catalogue);
  const pieces = request.legs.flatMap((leg, index): { leg: Leg; from: string; to: string; shift: number | null }[] =>
    leg.kind === 'pap'
      ? uses.filter((use) => use.leg === index).map(({ section: { from, to }, shift }) => ({ leg, from, to, shift }))
      : [{ leg, from: leg.from, to: leg.to, shift: null }],
  );
  const first = pieces.findIndex(({ from }) => !ends.from || sameName(from, ends.from));
  const last = pieces.findLastIndex(({ to }) => !ends.to || sameName(to, ends.to));
  if (first < 0 || last < first) {
    const stations = [pieces[0]?.from, ...pieces.map(({ to }) => to)].join(' – ');
    throw new Refusal('invalid-input', `The shorter route must be a part of ${stations}.`);
  }
  const kept = pieces.slice(first, last + 1);
  const legs = request.legs.flatMap((leg) => {
    const own = kept.filter((piece) => piece.leg === leg);
    const [from, to] = [own[0]?.from, own.at(-1)?.to];
    if (!from || !to) return [];
    const [departure, arrival] = [
      sameName(from, leg.from) ? leg.departure : null,
      sameName(to, leg.to) ? leg.arrival : null,
    ];
    return [{ ...leg, from, to, departure, arrival }];
  });
  const midnights = kept.find(({ shift }) => shift !== null)?.shift ?? 0;
  return { ...request, legs, days: request.days && shiftDays(request.days, midnights) };
}

/** Why a change of days or train is more than a downsizing. */
export function whyNotSmaller(before: PathRequest, after: PathRequest, catalogue: Catalogue): string[] {
  const sections = passagesOf(after.legs, catalogue).uses.map(({ section }) => section);
  const addsDays = !hasNoDays(withoutDays(after.days ?? NO_DAYS, before.days ?? NO_DAYS));
  return [
    ...(addsDays ? ['It adds running days.'] : []),
    ...PARAMETERS.flatMap((parameter) => {
      const [old, value, found] = [before[parameter.field], after[parameter.field], tightest(parameter, sections)];
      if (value === null || value === old) return [];
      if (old !== null && value > old) return [`It raises the train's ${parameter.name}.`];
      const isUnfit =
        found && goesBeyond(parameter, value, found.limit) && (old === null || parameter.bound === 'at least');
      return isUnfit
        ? [`The PaP is built for a ${parameter.name} of ${parameter.bound} ${found.limit} ${parameter.unit}.`]
        : [];
    }),
  ];
}

/** Whether the smaller request, and every dossier linked to it, would still have come before every request that it beat and still meets. */
export function rankHolds(
  after: PathRequest,
  partners: readonly PathRequest[],
  contested: readonly ContestedStretch[],
  { catalogue, scope }: { catalogue: Catalogue; scope: Scope },
): boolean {
  const requests = [after, ...partners];
  const ranking = rank({ catalogue, requests, scope });
  const placings = requests.flatMap((request) => {
    const { uses } = sectionsUsed(request, catalogue);
    return (ranking.placings.get(request.id) ?? []).filter((_, i) => !hasNoDays(uses[i]?.counted ?? NO_DAYS));
  });
  return contested.every(({ pap, from, to, standings }) => {
    const own = standings.find(({ holder }) => holder === holderOf(after));
    const stretch = stretchOf(catalogue.paps.get(pap) ?? [], from, to);
    const placing = placings.find(({ section }) => stretch.includes(section));
    if (own?.outcome !== 'pre-booked' || !placing) return true;
    const k = inKmDays(kOn(placing.section, placing.weight));
    const beaten = standings.filter(({ outcome }) => outcome !== 'pre-booked');
    return byFallingK(k, own.working.k) === 0 || beaten.every(({ working }) => byFallingK(k, working.k) < 0);
  });
}

/** The part of its bookings that the smaller request still uses. */
export function bookingsKept(bookings: readonly Booking[], after: PathRequest, catalogue: Catalogue): Booking[] {
  const used = new Map(
    sectionsUsed(after, catalogue).uses.map(({ section, counted }) => [sectionKey(section), counted]),
  );
  return bookings
    .map((booking) => ({ ...booking, days: commonDays(booking.days, used.get(sectionKey(booking)) ?? NO_DAYS) }))
    .filter(({ days }) => !hasNoDays(days));
}
