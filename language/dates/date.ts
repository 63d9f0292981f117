import { type Day, dayFrom, isoWeekday, spellDay, WEEKDAYS } from '../../domain/time/day.ts';
import { unaccent } from '../names/fold.ts';
import { quoted, type Reading, unclear, understood, wordsIn } from '../reading.ts';
import { monthsNamed } from './months.ts';
import { weekdaysNamed } from './weekday-names.ts';

export type DateOrder = 'dmy' | 'mdy';

export interface DateHints {
  /** How 03/04/2028 is meant, when that is known. */
  readonly order?: DateOrder | undefined;
  /** The period the date should lie in. It supplies a missing year, and shows when 28.01.17 may be year first. */
  readonly within?: { readonly first: Day; readonly last: Day } | undefined;
}

const FILLERS = new Set(
  wordsIn(
    'st nd rd th er of the on from until till to ab bis od do am den dne g god r roku an en tol ig incl inclusive included einschliesslich vcetne vratane inclusiv',
  ),
);
const TIME = /(?:t|\s+)\d\d?:\d\d(?::\d\d(?:\.\d+)?)?\s*(?:z|[ap]m|[+-]\d\d:?\d\d)?$/;

type Parts = readonly [year: string | undefined, month: string | number | undefined, date: string | undefined];

function daysOf([year, month, date]: Parts, { within }: DateHints): Day[] {
  const on = (fullYear: number): Day[] => [dayFrom(fullYear, Number(month), Number(date)) ?? []].flat();
  if (year !== undefined) return /^(20)?\d\d$/.test(year) ? on(2000 + (Number(year) % 100)) : [];
  if (!within) return [];
  const years = new Set([within.first, within.last].map((day) => Number(day.slice(0, 4))));
  return [...years].flatMap(on).filter((day) => day >= within.first && day <= within.last);
}

function inFigures(numbers: readonly string[], dotted: boolean, hints: DateHints): Day[] {
  const [a = '', b, c] = numbers;
  if (numbers.length === 1 && a.length === 8) {
    const yearFirst = daysOf([a.slice(0, 4), a.slice(4, 6), a.slice(6)], hints);
    return [...yearFirst, ...daysOf([a.slice(4), a.slice(2, 4), a.slice(0, 2)], hints)];
  }
  if (numbers.length > 3) return [];
  if (a.length === 4) return daysOf([a, b, c], hints);
  const dayFirst = daysOf([c, b, a], hints);
  const monthFirst = daysOf([c, a, b], hints);
  // Nobody writes the month first with dots, but Hungarians write the year first.
  const usual = dotted
    ? dayFirst
    : { dmy: dayFirst, mdy: monthFirst, any: [...dayFirst, ...monthFirst] }[hints.order ?? 'any'];
  const { within } = hints;
  const yearFirst = within && c?.length === 2 ? daysOf([a, b, c], hints) : [];
  return [...usual, ...yearFirst.filter((day) => within && day >= within.first && day <= within.last)];
}

function withMonthName(numbers: readonly string[], month: number, hints: DateHints): Day[] {
  const [a = '', b] = numbers;
  if (numbers.length > 2) return [];
  return daysOf(a.length === 4 ? [a, month, b] : [b, month, a], hints);
}

/** One date, in figures or with its month named in a language of the corridors. */
export function readDate(written: string, hints: DateHints = {}): Reading<Day> {
  const text = unaccent(written).trim().replace(TIME, '');
  const numbers: string[] = text.match(/\d+/g) ?? [];
  const words: string[] = (text.match(/\p{L}+/gu) ?? []).filter((word) => !FILLERS.has(word));
  // The last that can be one: in "mar. 4 avril" the first is a Tuesday.
  const monthAt = words.findLastIndex((word) => monthsNamed(word).length > 0);
  const [weekday, ...rest] = words.filter((_, index) => index !== monthAt).map(weekdaysNamed);
  if (!numbers.length || rest.length || weekday?.length === 0) return unclear(`${quoted(written)} is not a date`);

  const month = words[monthAt];
  const days = month
    ? monthsNamed(month).flatMap((number) => withMonthName(numbers, number, hints))
    : inFigures(numbers, /\d\s*\.\s*\d/.test(text), hints);
  const [first] = days;
  if (!first) {
    const whole = numbers.length + Number(Boolean(month)) === 3;
    return unclear(
      `${quoted(written)} is not ${whole ? 'a date that exists' : 'a whole date with day, month and year'}`,
    );
  }
  const [day, ...others] = new Set(days.filter((one) => weekday?.includes(isoWeekday(one)) ?? true));
  if (!day)
    return unclear(`${quoted(written)} names the wrong weekday: that date is a ${WEEKDAYS[isoWeekday(first) - 1]}`);
  if (!others.length) return understood(day);
  return unclear(`${quoted(written)} can be ${[day, ...others].map(spellDay).join(' or ')}`, [day, ...others]);
}

/** The order that a writer's other dates prove, such as 24/11/2028. Undefined if none does, or they disagree. */
export function dateOrderOf(written: Iterable<string>): DateOrder | undefined {
  const orders = new Set<DateOrder>();
  for (const text of written) {
    for (const [, a, b] of text.matchAll(/(?<![\d/-])(\d\d?)[/-](\d\d?)[/-](?:\d{4}|\d\d)(?!\d)/g)) {
      if (Number(a) > 12 && Number(b) <= 12) orders.add('dmy');
      if (Number(b) > 12 && Number(a) <= 12) orders.add('mdy');
    }
  }
  return orders.size === 1 ? [...orders][0] : undefined;
}
