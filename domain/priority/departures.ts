import { firstDayOfYear } from '../calendar/timetable-year.ts';
import { freeDays, type Ledger } from '../capacity/ledger.ts';
import { type Catalogue, stretchesBetween } from '../capacity/route.ts';
import type { Section } from '../capacity/section.ts';
import { travel } from '../capacity/timing.ts';
import { addDays } from '../time/day.ts';
import { minutesOf } from '../time/instant.ts';
import type { RunningDays } from '../time/running-days.ts';
import { type Mask, type Masker, MOST_MIDNIGHTS, maskerFrom } from './day-masks.ts';

export interface Search {
  readonly year: number;
  readonly catalogue: Catalogue;
  /** Everything that is booked, held, or may still be won. It only grows while the search lasts. */
  readonly ledger: Ledger;
  /** Sections that are no longer ours to offer. */
  readonly returned?: ReadonlySet<Section>;
  /** The days on which a capacity restriction hits a section. */
  readonly restricted?: (section: Section) => RunningDays;
}

/** One of our PaPs over a stretch. */
export interface Departure {
  readonly sections: readonly Section[];
  readonly minute: number;
  /** The days of departure on which some section was full when last looked at. */
  full: Mask;
}

/** What a search remembers from one loser to the next, so that a sold-out PaP costs each of them a single step. */
export interface Board {
  readonly maskOf: Masker;
  /** By time of day. */
  between(from: string, to: string): readonly Departure[];
  noteWhatIsFull(departure: Departure): void;
}

function openBoard({ year, catalogue, ledger, returned }: Search): Board {
  const maskOf = maskerFrom(addDays(firstDayOfYear(year), -MOST_MIDNIGHTS));
  const known = new Map<string, Departure[]>();
  const isOnOffer = (section: Section): boolean =>
    section.corridor === null && section.product === 'PaP' && !returned?.has(section);
  const departureOver = (sections: readonly Section[]): Departure[] =>
    sections[0] && sections.every(isOnOffer) ? [{ sections, minute: minutesOf(sections[0].departure), full: 0n }] : [];
  return {
    maskOf,
    between(from, to) {
      const departures =
        known.get(`${from}|${to}`) ??
        stretchesBetween(catalogue, from, to)
          .flatMap(departureOver)
          .sort((a, b) => a.minute - b.minute);
      known.set(`${from}|${to}`, departures);
      return departures;
    },
    noteWhatIsFull(departure) {
      for (const { section, shift } of travel(departure.sections, 0, 0))
        departure.full |= (maskOf(section.days) & ~maskOf(freeDays(ledger, section))) >> BigInt(shift);
    },
  };
}

const boards = new WeakMap<Search, Board>();

export function boardOf(search: Search): Board {
  const board = boards.get(search) ?? openBoard(search);
  boards.set(search, board);
  return board;
}
