import { firstDayOfYear, lastDayOfYear } from '../../../domain/calendar/timetable-year.ts';
import type { Moment } from '../../../domain/fees/timing.ts';
import { addDays, type Day } from '../../../domain/time/day.ts';
import { COUNT, countOf, datesIn } from '../dates.ts';

export interface Figures {
  readonly year?: number;
  readonly metres?: number;
  readonly chargePerKm?: number;
  /** "On 12 running days". */
  readonly days?: number;
  /** "Ten days before the run". */
  readonly noticeHours?: number;
  readonly dates?: readonly (Moment & { readonly role?: 'run' | 'on' })[];
}

const NUMBER = '(?<![\\d.,])(\\d{1,3}(?:[, ]\\d{3})+(?![.,]?\\d)|\\d{1,6}(?:[.,]\\d+)?)';
const CURRENCY = '(?:€|eur(?:os?)?|bgn|czk)';
const CHARGE = new RegExp(`${NUMBER} ?${CURRENCY}? ?(?:/|per|a) ?(?:train[- ]?)?(?:km|kilomet)\\w*`, 'i');
const LENGTH = new RegExp(`${NUMBER}[ -]?(?:train[- ]?)?(?:km|kilomet)\\w*`, 'i');
const NOTICE = new RegExp(`\\b(${COUNT}) ?(h|hour|day|week|month)s?'? (?:before|ahead|prior|in advance|notice)`, 'i');
const DAYS = new RegExp(
  `\\b(${COUNT}) (?:(?:running|operating|unused|cancell?ed|missed|freight|train) ){0,2}(?:days|trains|runs|times|paths|departures)\\b`,
  'i',
);
const YEAR = /(?<![\d/.-])(?:20\d\d\/)?(20(?:1[5-9]|[2-4]\d))(?![\d/-]|\.\d)/;
const BOUND = /\b(?:before|after|until|till|since) (?:the )?$/i;
const HOURS: Readonly<Record<string, number>> = { h: 1, hour: 1, day: 24, week: 168, month: 720 };

const figureOf = (text: string): number =>
  Number(/^[1-9]\d{0,2}([, ]\d{3})+$/.test(text) ? text.replace(/\D/g, '') : text.replace(',', '.'));

/** What the words just before a date say it is. */
function roleAfter(words: string, isToday: boolean): 'run' | 'on' | undefined {
  const [cue] = words.match(/cancel|\b(?:train|run|depart|leav|service|path)/gi)?.slice(-1) ?? [];
  if (!cue) return undefined;
  if (!/cancel/i.test(cue)) return 'run';
  // "Cancelling next Tuesday" may well mean Tuesday's train.
  return isToday || /\bon (?:the )?$/i.test(words) ? 'on' : undefined;
}

/** The figures in a question, and the question with the terms `km`, `given-date` and `given-notice` in their place. */
export function readFigures(question: string, year: number, today: Day): { figures: Figures; rest: string } {
  const from =
    today > lastDayOfYear(year) || today < addDays(firstDayOfYear(year), -730) ? firstDayOfYear(year) : today;
  const mentions = datesIn(question, today, from);
  // "After 8 April" bounds a period, and is no running day.
  const dates = mentions
    .filter(({ index }) => !BOUND.test(question.slice(0, index)))
    .map(({ day, time, index }) => {
      const since = mentions.findLast((earlier) => earlier.index < index)?.index;
      return { day, time, role: roleAfter(question.slice(since, index), day === today) };
    });
  let rest = mentions.reduce(
    (text, { index, length }) => text.slice(0, index) + ' '.repeat(length) + text.slice(index + length),
    question,
  );
  const take = (pattern: RegExp, leave = ' '): string[] => {
    const [, ...groups] = pattern.exec(rest) ?? [];
    rest = rest.replace(pattern, leave);
    return groups;
  };
  const [charge] = take(CHARGE);
  const [km] = take(LENGTH, ' km ');
  const [count, unit = ''] = take(NOTICE, ' before given-notice ');
  const [days] = DAYS.exec(rest)?.slice(1) ?? [];
  // The deadlines of a timetable year fall in the year before, so "in 2024" need not mean timetable 2024.
  const [named] = new RegExp(`\\b(?:in|of|[a-z]{3,}(?:ary|ber|ril|ust|ly)) ${year - 1}`, 'i').test(rest)
    ? []
    : take(YEAR);
  const figures: Figures = {
    ...(named && { year: Number(named) }),
    ...(km && { metres: Math.round(figureOf(km) * 1000) }),
    ...(charge && { chargePerKm: Number(charge.replace(',', '.').replaceAll(' ', '')) }),
    ...(days && { days: countOf(days) }),
    ...(count && { noticeHours: countOf(count) * (HOURS[unit.toLowerCase()] ?? 1) }),
    ...(dates.length && { dates }),
  };
  return { figures, rest: mentions.length ? `${rest} given-date` : rest };
}
