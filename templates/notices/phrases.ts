import { type Day, isoWeekday, spellDay, WEEKDAYS } from '../../domain/time/day.ts';
import type { Zone } from '../../domain/time/instant.ts';
import { aside, type Block } from '../notice.ts';

/** Every adverse notice carries it. */
export const APPEAL: Block = aside(
  'If you believe that you were treated unfairly, you can appeal to the regulatory body of any country on your route.',
);

export const spellWithWeekday = (day: Day): string => `${WEEKDAYS[isoWeekday(day) - 1]} ${spellDay(day)}`;
export const spellDeadline = (day: Day, zone: Zone): string => `${spellWithWeekday(day)}, until midnight (${zone})`;

export function spellList(items: readonly string[], word = 'and'): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} ${word} ${items.at(-1)}` : (items[0] ?? '');
}

export const capitalised = (words: string): string => words.charAt(0).toUpperCase() + words.slice(1);
