import { addDays, type Day } from '../time/day.ts';
import { firstDayOfYear, secondWeekdayOf } from './timetable-year.ts';

export const MILESTONES = {
  catalogue: { x: 'X-11', name: 'Catalogue published' },
  correctionsEnd: { x: 'X-10.5', name: 'Corrections to the catalogue end' },
  requestDeadline: { x: 'X-8', name: 'Last day to request a PaP' },
  alternativesBy: { x: null, name: 'Last day to offer alternatives' },
  prebooking: { x: 'X-7.5', name: 'Pre-booking results' },
  draftOffer: { x: 'X-5', name: 'Draft offers' },
  observationsEnd: { x: 'X-4', name: 'Last day for observations' },
  finalOffer: { x: 'X-3.5', name: 'Final offers' },
  acceptanceEnd: { x: 'X-3', name: 'Last day to accept final offers' },
  reserveCapacity: { x: 'X-2', name: 'Reserve capacity published' },
  lateRequestsEnd: { x: 'X-2', name: 'Last day for late requests' },
  lateAllocationEnd: { x: 'X-1', name: 'Late requests allocated' },
  timetableChange: { x: 'X', name: 'Timetable change' },
} as const;

export type Milestone = keyof typeof MILESTONES;
export type Milestones = Readonly<Record<Milestone, Day>>;
export const MILESTONE_KEYS = Object.keys(MILESTONES) as Milestone[];

export interface Calendar {
  readonly year: number;
  /** False for derived dates. They are provisional: no campaign and no default runs on them. */
  readonly published: boolean;
  readonly milestones: Milestones;
  readonly source: string;
}

/** The Gregorian computus, in Oudin's form. */
function easterMonday(year: number): Day {
  const golden = year % 19;
  const century = Math.floor(year / 100);
  const epact = (century - Math.floor(century / 4) - Math.floor((8 * century + 13) / 25) + 19 * golden + 15) % 30;
  const fullMoon = epact - (epact === 29 || (epact === 28 && golden > 10) ? 1 : 0);
  const weekday = (year + Math.floor(year / 4) + fullMoon + 2 - century + Math.floor(century / 4)) % 7;
  return addDays(`${year}-03-29`, fullMoon - weekday);
}

export function deriveMilestones(year: number): Milestones {
  const catalogue = secondWeekdayOf(year - 1, 1, 1);
  const april = secondWeekdayOf(year - 1, 4, 1);
  const draftOffer = addDays(april, 84);
  return {
    catalogue,
    correctionsEnd: addDays(catalogue, 14),
    requestDeadline: april === easterMonday(year - 1) ? addDays(april, 1) : april,
    alternativesBy: addDays(april, 7),
    prebooking: addDays(april, 14),
    draftOffer,
    observationsEnd: addDays(draftOffer, 32),
    finalOffer: addDays(draftOffer, 49),
    acceptanceEnd: addDays(draftOffer, 54),
    reserveCapacity: secondWeekdayOf(year - 1, 10, 1),
    lateRequestsEnd: addDays(draftOffer, 105),
    lateAllocationEnd: addDays(draftOffer, 133),
    timetableChange: firstDayOfYear(year),
  };
}
