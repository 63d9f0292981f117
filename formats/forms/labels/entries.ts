import { readDate } from '../../../language/dates/date.ts';
import { splitPeriod } from '../../../language/dates/periods.ts';
import { readTimeOfDay } from '../../../language/dates/time-of-day.ts';
import type { LegPart, PlainKey } from '../form.ts';
import type { Pair } from './pairs.ts';

/** A pair that holds one value of the form. */
export interface Entry extends Pair {
  readonly name: PlainKey | LegPart;
}

const BETWEEN_STATIONS = /\s+(?:to|nach|do|[-–—>]+)\s+|\s*(?:[–—→]|-+>|=>)\s*/i;
const PAP_THEN_MORE = /^(?:pap\s+)?(\S*\d\S*?(?:\s[A-Z]{0,3}\d+)?)[\s,;:(]+(?:[-–]\s)?(?:from\s|von\s)?(.+?)\)?$/i;
const UNIT_IN_LABEL = /[\s([,/](kg|kt|mph|ft|feet|km(?!\s*\/?\s*h)|m\/s)\b/i;
const NOTHING = /^([-–—/.?\s]*|n\/?a)$/i;

function isDate(text: string): boolean {
  const date = readDate(text);
  return date.ok || date.candidates.length > 0 || /^\d+[./-]\s?\d+[./-]\s?\d+/.test(text);
}

/** `C09N101, Rajka - Szob`, or the stations alone. Null for anything else. */
function partsOfRoute(text: string): Partial<Record<LegPart, string>> | null {
  const [, pap, stations = text] = PAP_THEN_MORE.exec(text) ?? [];
  const [from, to, ...more] = stations.replace(/^from\s+/i, '').split(BETWEEN_STATIONS);
  return from && to && !more.length ? { ...(pap && { pap }), from, to } : null;
}

/** A label says less than its value does: "From" may head a station, a date or a time. */
export function entriesOf(pair: Pair): Entry[] {
  const { subject, text } = pair.label;
  const value = NOTHING.test(pair.value) ? '' : pair.value;
  const as = (values: Partial<Record<Entry['name'], string>>): Entry[] =>
    Object.entries(values).map(([name, one]) => ({ ...pair, name: name as Entry['name'], value: one }));

  if (subject === 'period' || subject === 'firstDay' || subject === 'route') {
    const [firstDay, lastDay] = splitPeriod(value) ?? [];
    if (firstDay && lastDay && isDate(lastDay)) return as({ firstDay, lastDay });
    if (subject === 'period')
      return as(/^\D*\d{4}(\/\d+)?$/.test(value) ? { year: value } : { firstDay: value, lastDay: value });
  }
  // "Last" is a load in German.
  if (subject === 'weightT' && /^last$/i.test(text) && isDate(value)) return as({ lastDay: value });
  if (subject === 'route') return value ? as(partsOfRoute(value) ?? (/\d/.test(value) ? { pap: value } : {})) : [];
  if (subject === 'pap') return as({ pap: value, ...(PAP_THEN_MORE.test(value) && partsOfRoute(value)) });
  if (subject === 'from' || subject === 'to') {
    if (isDate(value)) return as({ [subject === 'from' ? 'firstDay' : 'lastDay']: value });
    if (readTimeOfDay(value).ok) return as({ [subject === 'from' ? 'departure' : 'arrival']: value });
  }
  const unit = /^(lengthM|weightT|speedKmh)$/.test(subject) && /\d$/.test(value) && UNIT_IN_LABEL.exec(text)?.[1];
  // The label's own pattern, such as (dd/mm/yyyy), settles 03/04/2028.
  const order = /Day$/.test(subject) && /\b(dd\W?mm|mm\W?dd)\W?yy/i.exec(text)?.[1];
  const [, a, b, year] = (order && /^(\d\d?)[/-](\d\d?)[/-](?:20)?(\d\d)$/.exec(value)) || [];
  if (order && year) return as({ [subject]: /^d/i.test(order) ? `${a}.${b}.20${year}` : `${b}.${a}.20${year}` });
  return as({ [subject]: unit ? `${value} ${unit}` : value });
}
