import type { Moment } from '../../domain/fees/timing.ts';
import { addDays, type Day, isoWeekday, MONTHS, WEEKDAYS } from '../../domain/time/day.ts';
import { readDate } from '../dates/date.ts';
import { readTimeOfDay } from '../dates/time-of-day.ts';

/** A date, and where it stands in its sentence. */
export interface DateMention extends Moment {
  readonly index: number;
  readonly length: number;
}

const NUMBERS = 'a one two three four five six seven eight nine ten'.split(' ');
export const COUNT = `\\d{1,3}|an|${NUMBERS.join('|')}`;
export const countOf = (word: string): number => Number(word) || Math.max(1, NUMBERS.indexOf(word.toLowerCase()));

const MONTH = `(?:${MONTHS.map((name) => `${name}|${name.slice(0, 3)}`).join('|')}|sept)\\b\\.?`;
const WEEKDAY = WEEKDAYS.join('|');
const DATE = '\\d\\d?(?:st|nd|rd|th|\\.)?';
const YEAR = '(?:,? 20\\d\\d\\b(?! ?km))?';
const CLOCK = '\\d\\d?:\\d\\d(?: ?[ap]m)?|\\d\\d? ?[ap]m';
const WRITTEN = [
  '20\\d\\d[-./] ?\\d\\d?[-./] ?\\d\\d?',
  '\\d\\d?[-./] ?\\d\\d?[-./] ?20\\d\\d',
  `(?:${DATE}(?:, | and ))*${DATE} ?(?:of )?${MONTH}${YEAR}`,
  `${MONTH} ${DATE}(?![\\d:]| ?km)${YEAR}`,
];
const RELATIVE = `(?:the )?day after tomorrow|today|tonight|tomorrow|yesterday|in (?:${COUNT}) (?:days?|weeks?)|(?:(?:next|this|last|coming) )?(?:${WEEKDAY})`;
const MENTION = new RegExp(
  `(?<![\\w.-])(?:(?<early>${CLOCK}) (?:on )?(?:the )?)?` +
    `(?:(?:(?:${WEEKDAY}),? (?:the )?)?(?<written>${WRITTEN.join('|')})|(?<relative>${RELATIVE})\\b)` +
    `(?:(?:T|,? (?:at )?)(?<late>${CLOCK}))?`,
  'gi',
);

/** "Next Tuesday" is the first Tuesday after today; whoever answers spells the date out. */
function relativeDay(words: string, today: Day): Day {
  const [, count, unit] = /^in (\w+) (\w)/.exec(words) ?? [];
  if (count) return addDays(today, countOf(count) * (unit === 'w' ? 7 : 1));
  const weekday = WEEKDAYS.findIndex((name) => words.endsWith(name.toLowerCase())) + 1;
  if (!weekday) {
    return addDays(
      today,
      Number(words.includes('tomorrow')) + Number(words.includes('after')) - Number(words === 'yesterday'),
    );
  }
  const ahead = (weekday - isoWeekday(today) + 7) % 7;
  return addDays(today, words.startsWith('last') ? ahead - 7 : ahead || (words.startsWith('this') ? 0 : 7));
}

/** "3, 10 and 17 June" is three dates. */
function writtenDays(words: string, first: Day): Day[] {
  const parts = /^\d\d?\D{0,2}(?:, | and )/.test(words) ? words.split(/(?:, | and )(?!20\d\d)/) : [words];
  const month = parts.at(-1)?.replace(/^\d+/, '') ?? '';
  return parts.flatMap((part, index) => {
    const whole = index === parts.length - 1 ? part : Number.parseInt(part, 10) + month;
    const within = /20\d\d/.test(whole) ? undefined : { first, last: addDays(first, 364) };
    const reading = readDate(whole, { order: 'dmy', within });
    return reading.ok ? [reading.value] : [];
  });
}

/**
 * The dates in an English sentence, in order. Figures are read day first.
 * One without a year is the next such date from `from`, or falls in the year that another date of the sentence names.
 */
export function datesIn(sentence: string, today: Day, from: Day = today): DateMention[] {
  const matches = [...sentence.matchAll(MENTION)];
  const year = matches.map(({ groups }) => /20\d\d/.exec(groups?.written ?? '')?.[0]).find(Boolean);
  return matches.flatMap(({ 0: whole, index, groups: { early, late, written, relative = '' } = {} }) => {
    const clock = readTimeOfDay(early ?? late ?? '');
    const days = written
      ? writtenDays(written, year ? `${year}-01-01` : from)
      : [relativeDay(relative.toLowerCase(), today)];
    return days.map((day) => ({ day, ...(clock.ok && { time: clock.value }), index, length: whole.length }));
  });
}
