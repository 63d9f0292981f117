import { spellDay } from '../../../domain/time/day.ts';
import { spellWeekdays } from '../../../language/dates/weekdays.ts';
import { type Key, type LegPart, labelOf, legOf, type PlainKey } from '../form.ts';
import type { FormProblem } from './fields.ts';
import type { Interpretation } from './interpret.ts';

const UNITS: { readonly [key in Key]?: string } = {
  lengthM: ' m',
  weightT: ' t',
  speedKmh: ' km/h',
  feederKm: ' km',
  outflowKm: ' km',
};

/** A value as we understood it, in words that read back as the same value. Empty where there is none. */
export function spellValue({ fields, route }: Interpretation, key: Key): string {
  if (legOf(key)) return route[legOf(key) - 1]?.[key.replace(/\d+/, '') as LegPart] ?? '';
  const value = fields[key as PlainKey];
  if (value === null) return '';
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (key === 'weekdays') return spellWeekdays(fields.weekdays ?? []);
  const items = [value].flat().map(String);
  if (key === 'firstDay' || key === 'lastDay' || key === 'except') return items.map(spellDay).join('; ');
  return items.join('; ') + (UNITS[key] ?? '');
}

export const spellProblem = ({ key, cause }: FormProblem): string => `${labelOf(key)}: ${cause}.`;
