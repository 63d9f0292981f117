import { daysOfYear, firstDayOfYear } from '../calendar/timetable-year.ts';
import { fitsTrain } from '../capacity/fit.ts';
import { freeDays, type Ledger } from '../capacity/ledger.ts';
import { holderOf, type PathRequest } from '../capacity/request.ts';
import { type Catalogue, type Passage, stretchesBetween } from '../capacity/route.ts';
import type { Booking, Section } from '../capacity/section.ts';
import { MINUTES_A_DAY, travel } from '../capacity/timing.ts';
import { addDays } from '../time/day.ts';
import { minutesOf } from '../time/instant.ts';
import { commonDays, hasNoDays, NO_DAYS, type RunningDays, shiftDays, unionOf } from '../time/running-days.ts';
import { type Masker, MOST_MIDNIGHTS, maskerFrom } from './day-masks.ts';

export interface Search {
  readonly year: number;
  readonly catalogue: Catalogue;
  /** Everything that is booked, held, or may still be won. */
  readonly ledger: Ledger;
  /** Sections that are no longer ours to offer. */
  readonly returned?: ReadonlySet<Section>;
  /** The days on which a capacity restriction hits a section. */
  readonly restricted?: (section: Section) => RunningDays;
}

/** One PaP in place of a lost stretch. */
export interface Substitute {
  readonly lost: readonly Passage[];
  /** Shifts count from the request's original running days. */
  readonly passages: readonly Passage[];
  /** Negative when it leaves earlier. */
  readonly minutesLater: number;
  readonly holds: readonly Booking[];
}

const maskers = new WeakMap<Search, Masker>();

function maskerFor(search: Search): Masker {
  const maskOf = maskers.get(search) ?? maskerFrom(addDays(firstDayOfYear(search.year), -MOST_MIDNIGHTS));
  maskers.set(search, maskOf);
  return maskOf;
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
  const maskOf = maskerFor(search);
  const isOnOffer = (section: Section): boolean =>
    section.corridor === null &&
    section.product === 'PaP' &&
    !search.returned?.has(section) &&
    !lost.some((passage) => passage.section === section);
  const candidates = stretchesBetween(search.catalogue, first.section.from, last.section.to).flatMap((sections) => {
    if (!sections[0] || !sections.every(isOnOffer)) return [];
    const sameDay = minutesOf(sections[0].departure) - minutesOf(first.section.departure);
    // Across midnight the nearer departure is on the day before or after.
    const offsets = Math.abs(sameDay) > MINUTES_A_DAY / 2 ? [0, -Math.sign(sameDay)] : [0];
    return offsets.map((offset) => ({ sections, offset, minutesLater: sameDay + offset * MINUTES_A_DAY }));
  });
  candidates.sort((a, b) => Math.abs(a.minutesLater) - Math.abs(b.minutesLater) || b.minutesLater - a.minutesLater);

  const [wantedMask, neededMask, yearMask] = [maskOf(wanted), maskOf(needed), maskOf(daysOfYear(search.year))];
  const holder = holderOf(request);
  const hasRoom = (section: Section, shift: number): boolean => {
    const offered = maskOf(section.days);
    const days = (wantedMask << BigInt(shift)) & offered;
    if (days === 0n || (days & ~maskOf(freeDays(search.ledger, section, holder))) !== 0n) return false;
    // A night that runs into the next timetable year is in no catalogue of this one.
    return ((neededMask << BigInt(shift)) & yearMask & ~offered) === 0n;
  };
  for (const { sections, offset, minutesLater } of candidates) {
    // In a full catalogue most candidates fail on their first section, before any times are worked out.
    if (!sections[0] || !hasRoom(sections[0], first.shift + offset) || !fitsTrain(sections, request)) continue;
    const passages = travel(sections, first.leg, first.shift + offset);
    if (!passages.every(({ section, shift }) => hasRoom(section, shift))) continue;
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
