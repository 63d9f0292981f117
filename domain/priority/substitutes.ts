import { daysOfYear } from '../calendar/timetable-year.ts';
import { fitsTrain } from '../capacity/fit.ts';
import { freeDays } from '../capacity/ledger.ts';
import { holderOf, type PathRequest } from '../capacity/request.ts';
import type { Passage } from '../capacity/route.ts';
import type { Booking, Section } from '../capacity/section.ts';
import { MINUTES_A_DAY, travel } from '../capacity/timing.ts';
import { minutesOf } from '../time/instant.ts';
import { commonDays, hasNoDays, NO_DAYS, type RunningDays, shiftDays, unionOf } from '../time/running-days.ts';
import { boardOf, type Departure, type Search } from './departures.ts';

/** One PaP in place of a lost stretch. */
export interface Substitute {
  readonly lost: readonly Passage[];
  /** Shifts count from the request's original running days. */
  readonly passages: readonly Passage[];
  /** Negative when it leaves earlier. */
  readonly minutesLater: number;
  readonly holds: readonly Booking[];
}

interface Candidate {
  readonly departure: Departure;
  readonly shift: number;
  readonly minutesLater: number;
}

/** The running days on which the train had all of the lost stretch, and those on which it had any of it. */
function daysLost(days: RunningDays, lost: readonly Passage[]): { needed: RunningDays; wanted: RunningDays } {
  const counted = lost.map(({ section, shift }) => commonDays(days, shiftDays(section.days, -shift)));
  const [through, wanted] = [counted.reduce(commonDays, days), counted.reduce(unionOf, NO_DAYS)];
  return { needed: hasNoDays(through) ? wanted : through, wanted };
}

/** The PaPs that could carry the train over a lost stretch, nearest in time first. */
export function* substitutesFor(request: PathRequest, lost: readonly Passage[], search: Search): Generator<Substitute> {
  const [first, last] = [lost[0], lost.at(-1)];
  if (!first || !last) return;
  const { needed, wanted } = daysLost(request.days ?? NO_DAYS, lost);
  const { maskOf, between, noteWhatIsFull } = boardOf(search);
  const [wantedMask, neededMask, yearMask] = [maskOf(wanted), maskOf(needed), maskOf(daysOfYear(search.year))];
  const holder = holderOf(request);

  const candidates: Candidate[] = [];
  const departures = between(first.section.from, last.section.to);
  const asked = minutesOf(first.section.departure);
  for (const offset of [0, asked < MINUTES_A_DAY / 2 ? -1 : 1]) {
    const shift = first.shift + offset;
    // What is full for others may be a linked dossier's own.
    const days = request.linked === null ? wantedMask << BigInt(shift) : 0n;
    for (const departure of departures) {
      const minutesLater = departure.minute + offset * MINUTES_A_DAY - asked;
      // The day before or after counts only where that is the nearer departure.
      if (offset !== 0 && Math.abs(minutesLater) >= MINUTES_A_DAY / 2) continue;
      if ((departure.full & days) === 0n) candidates.push({ departure, shift, minutesLater });
    }
  }
  candidates.sort((a, b) => Math.abs(a.minutesLater) - Math.abs(b.minutesLater) || b.minutesLater - a.minutesLater);

  const hasRoom = (section: Section, shift: number): boolean => {
    const offered = maskOf(section.days);
    const days = (wantedMask << BigInt(shift)) & offered;
    if (days === 0n || (days & ~maskOf(freeDays(search.ledger, section, holder))) !== 0n) return false;
    // A night that runs into the next timetable year is in no catalogue of this one.
    return ((neededMask << BigInt(shift)) & yearMask & ~offered) === 0n;
  };
  for (const { departure, shift, minutesLater } of candidates) {
    const { sections } = departure;
    if (lost.some(({ section }) => sections.includes(section)) || !fitsTrain(sections, request)) continue;
    const passages = travel(sections, first.leg, shift);
    if (!passages.every(({ section, shift }) => hasRoom(section, shift))) {
      noteWhatIsFull(departure);
      continue;
    }
    const holds = passages.map(
      ({ section: { pap, from, to, days }, shift }): Booking => ({
        pap,
        from,
        to,
        days: commonDays(shiftDays(wanted, shift), days),
        kind: 'held',
      }),
    );
    yield { lost, passages, minutesLater, holds };
  }
}
