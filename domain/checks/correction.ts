import { daysOfYear } from '../calendar/timetable-year.ts';
import { goesBeyond, PARAMETERS, tightest } from '../capacity/fit.ts';
import type { Leg, PathRequest } from '../capacity/request.ts';
import { type Catalogue, sectionsUsed } from '../capacity/route.ts';
import type { Correction } from '../dossier/booking.ts';
import { commonDays, type RunningDays, spellDays } from '../time/running-days.ts';
import type { Check, Finding } from './finding.ts';
import { wishesOf } from './train.ts';

/** The least change that mends the flaws which a correction can mend. */
export function correct(
  request: PathRequest,
  flaws: readonly Finding[],
  catalogue: Catalogue,
  year: number,
): PathRequest {
  const has = (check: Check): boolean => flaws.some((flaw) => flaw.check === check && flaw.result === 'failed');
  const route = sectionsUsed(request, catalogue);
  let corrected = request;
  if (has('running-days') && request.days)
    corrected = { ...corrected, days: commonDays(request.days, daysOfYear(year)) };
  for (const parameter of has('parameters') ? PARAMETERS : []) {
    const value = request[parameter.field];
    const found = tightest(
      parameter,
      route.uses.map(({ section }) => section),
    );
    if (value !== null && found && goesBeyond(parameter, value, found.limit))
      corrected = { ...corrected, [parameter.field]: found.limit };
  }
  for (const { leg, end, section, isWithinBand } of has('times') ? wishesOf(request, route) : []) {
    if (isWithinBand) continue;
    corrected = {
      ...corrected,
      legs: corrected.legs.map((old, i) => (i === leg ? { ...old, [end]: section[end] } : old)),
    };
  }
  return corrected;
}

export interface Change {
  readonly what: string;
  readonly before: string;
  readonly after: string;
}

const spellWithTimes = ({ kind, pap, from, to, departure, arrival }: Leg): string =>
  `${pap ?? kind} ${[from, departure, 'to', to, arrival].filter(Boolean).join(' ')}`;

const NOT_STATED = 'not stated';
const spellKnownDays = (days: RunningDays | null): string => (days ? spellDays(days) : NOT_STATED);

/** How two versions of a request differ, for people. */
export function changesBetween(before: PathRequest, after: PathRequest): Change[] {
  const compare = (what: string, spell: (request: PathRequest) => string): Change => ({
    what,
    before: spell(before),
    after: spell(after),
  });
  return [
    compare('Route', ({ legs }) => legs.map(spellWithTimes).join('; ') || NOT_STATED),
    compare('Running days', ({ days }) => spellKnownDays(days)),
    ...PARAMETERS.map(({ field, name, unit }) =>
      compare(`Train ${name}`, (request) => (request[field] === null ? NOT_STATED : `${request[field]} ${unit}`)),
    ),
  ].filter((change) => change.before !== change.after);
}

/** The part of a request that a correction may change. */
export const correctionOf = ({ legs, days, lengthM, weightT, speedKmh }: PathRequest): Correction => ({
  legs,
  days,
  lengthM,
  weightT,
  speedKmh,
});
