import type { Section } from '../capacity/section.ts';
import { minutesOf, type TimeOfDay } from '../time/instant.ts';

const MINUTES_A_DAY = 1440;

/** A time earlier than the one before it lies on the next day. */
export const minutesBetween = (earlier: TimeOfDay, later: TimeOfDay): number =>
  (minutesOf(later) - minutesOf(earlier) + MINUTES_A_DAY) % MINUTES_A_DAY;

/** From the first departure to the last arrival, with the stops between sections that join. */
export function travelMinutes(sections: readonly Section[]): number {
  return sections.reduce((minutes, { from, departure, arrival }, i) => {
    const before = sections[i - 1];
    const stop = before?.to === from ? minutesBetween(before.arrival, departure) : 0;
    return minutes + stop + minutesBetween(departure, arrival);
  }, 0);
}

export const lengthOf = (sections: readonly Section[]): number => sections.reduce((sum, { metres }) => sum + metres, 0);

export const speedKmh = (metres: number, minutes: number): number => (metres / 1000 / minutes) * 60;
