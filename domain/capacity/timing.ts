import { minutesOf } from '../time/instant.ts';
import type { Passage } from './route.ts';
import type { Section } from './section.ts';

export const MINUTES_A_DAY = 24 * 60;

/** In minutes from the midnight before the train sets out. */
export const departs = ({ section, shift }: Passage): number => shift * MINUTES_A_DAY + minutesOf(section.departure);
export const arrives = ({ section, shift }: Passage): number =>
  (shift + Number(section.arrival < section.departure)) * MINUTES_A_DAY + minutesOf(section.arrival);

/** A train waits less than a day between two PaPs: that is how the days of a later section are worked out. */
export const connects = (before: Passage | undefined, after: Passage | undefined): boolean =>
  !before || !after || (departs(after) >= arrives(before) && departs(after) < arrives(before) + MINUTES_A_DAY);

/** A run along sections that sets out `firstShift` days after the request's running day. */
export function travel(sections: readonly Section[], leg: number, firstShift: number): Passage[] {
  const passages: Passage[] = [];
  for (const section of sections) {
    const before = passages.at(-1);
    const shift = before
      ? Math.ceil((arrives(before) - minutesOf(section.departure)) / MINUTES_A_DAY) || 0
      : firstShift;
    passages.push({ section, leg, shift });
  }
  return passages;
}
