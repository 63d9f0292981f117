import { addDays, type Day, dayFrom, spellDay } from '../time/day.ts';
import { dayAt, endOfDay, instantAt, type TimeOfDay, timeAt, toInstant, type Zone } from '../time/instant.ts';
import type { Band, Limit } from './rule.ts';

/** A day, with the time where it is known. */
export interface Moment {
  readonly day: Day;
  readonly time?: TimeOfDay;
}

const [MINUTE, HOUR] = [60_000, 3_600_000];
const DEPARTURE: Limit = { hoursBefore: 0 };

export const spellMoment = ({ day, time }: Moment): string => `${spellDay(day)}${time ? `, ${time}` : ''}`;

export const byMoment = (a: Moment, b: Moment): number =>
  (a.day + (a.time ?? '')).localeCompare(b.day + (b.time ?? ''));

const msAt = ({ day, time }: Moment, otherwise: TimeOfDay, zone: Zone): number =>
  Date.parse(instantAt(day, time ?? otherwise, zone));

/** That date in an earlier month, or the month's last day if it is shorter. */
function inEarlierMonth(day: Day, months: number, date: number): Day {
  const index = Number(day.slice(0, 4)) * 12 + Number(day.slice(5, 7)) - 1 - months;
  return dayFrom(Math.floor(index / 12), (index % 12) + 1, date) ?? inEarlierMonth(day, months, date - 1);
}

/** The first minute that is too late for a limit. */
function closingOf(limit: Limit, run: Day, departure: number, zone: Zone): number {
  const after = (day: Day): number => Date.parse(endOfDay(day, zone));
  if ('daysBefore' in limit) return after(addDays(run, -limit.daysBefore));
  if ('monthsBefore' in limit) return after(inEarlierMonth(run, limit.monthsBefore, Number(run.slice(8))));
  if ('dayOfPreviousMonth' in limit) return after(inEarlierMonth(run, 1, limit.dayOfPreviousMonth));
  if ('overHoursBefore' in limit) return departure - limit.overHoursBefore * HOUR;
  return departure + ('hoursAfter' in limit ? limit.hoursAfter : -limit.hoursBefore) * HOUR + MINUTE;
}

/**
 * The first and last band that a cancellation can fall into; they differ when a missing time matters.
 * `bands.length` means that it comes too late for all of them.
 */
export function bandsReached(
  bands: readonly Band[],
  run: Moment,
  on: Moment | undefined,
  zone: Zone,
): [number, number] {
  const reached = (moment: number, departure: number): number => {
    const index = bands.findIndex(({ until = DEPARTURE }) => moment < closingOf(until, run.day, departure, zone));
    return index < 0 ? bands.length : index;
  };
  const [early, late] = [msAt(run, '00:00', zone), msAt(run, '23:59', zone)];
  const [from, to] = on ? [msAt(on, '00:00', zone), msAt(on, '23:59', zone)] : [-Infinity, Infinity];
  // Whoever cancels is taken to do so before departure, unless the times say otherwise.
  return [reached(from, late), reached(from <= late ? Math.min(to, early) : to, early)];
}

/** When a band gives way to the next. A day alone means from its start, or at an hour that depends on the departure. */
export function endOfBand({ until = DEPARTURE }: Band, run: Moment, zone: Zone): Moment {
  const closing = toInstant(closingOf(until, run.day, msAt(run, '00:00', zone), zone));
  const [day, time] = [dayAt(closing, zone), timeAt(closing, zone)];
  return run.time && time !== '00:00' ? { day, time } : { day };
}
