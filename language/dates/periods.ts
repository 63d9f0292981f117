import { addDays, type Day, daysBetween } from '../../domain/time/day.ts';
import { quoted, type Reading, unclear, understood } from '../reading.ts';
import { type DateHints, readDate } from './date.ts';

const UNTIL = /\s(?:-|to|until|till|through|bis|do|až|până la|pana la|до|έως)\s|\s*[–—]\s*|\.\.+/iu;
const SINCE = /^(?:from|vom|von|od|de la|от)\s+/iu;
const AND = /[;\n]|\s(?:and|und|a|és|și|&)\s|,(?!\s*\d{4}(?:$|[\s,;]))/iu;
const LONGEST_PERIOD_DAYS = 400;

/** The two ends of `17.01.2028 - 24.11.2028`, as written; null if the text is no period. */
export function splitPeriod(written: string): [string, string] | null {
  const text = written.trim().replace(SINCE, '');
  const [first, last, ...rest] = text.split(UNTIL.test(text) ? UNTIL : /(?<=\d[./]\d{2,4}\.?)-(?=\d+[./])/);
  return first && last && !rest.length ? [first.trim(), last.trim()] : null;
}

/** Dates and periods, such as `1.5.2028, 24.12.2027 - 26.12.2027`, day by day and in order. */
export function readDates(written: string, hints: DateHints = {}): Reading<Day[]> {
  const days = new Set<Day>();
  const items = written
    .split(AND)
    .flatMap((item) => item.split(/(?<=\d[./-]\d\d?[./-]\d{2,4})\s+(?=\d+[./-]\d)/))
    .filter((item) => item.trim());
  for (const item of items) {
    const [from, to] = splitPeriod(item) ?? [item.trim(), item.trim()];
    const [first, last] = [readDate(from, hints), readDate(to, hints)];
    if (!first.ok) return unclear(first.cause);
    if (!last.ok) return unclear(last.cause);
    const length = daysBetween(first.value, last.value);
    if (length < 0) return unclear(`${quoted(item.trim())} ends before it starts`);
    if (length > LONGEST_PERIOD_DAYS) return unclear(`${quoted(item.trim())} is longer than a timetable year`);
    for (let offset = 0; offset <= length; offset++) days.add(addDays(first.value, offset));
  }
  return understood([...days].sort());
}
