import { MILESTONE_KEYS, MILESTONES, type Milestones } from '../calendar/milestones.ts';
import { addDays, type Day } from '../time/day.ts';

const DAYS_A_MONTH = 30.44;

/** The date of X-n. X-17 is X-5 of the year before; a month that is no milestone is counted back from X. */
export function publicationDay(monthsBefore: number, ofYear: Milestones, ofYearBefore: Milestones): Day {
  const [milestones, months] = monthsBefore >= 12 ? [ofYearBefore, monthsBefore - 12] : [ofYear, monthsBefore];
  const named = MILESTONE_KEYS.find((key) => MILESTONES[key].x === `X-${months}`);
  return named ? milestones[named] : addDays(milestones.timetableChange, -Math.round(months * DAYS_A_MONTH));
}
