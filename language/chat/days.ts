import { type Day, MONTHS, WEEKDAYS } from '../../domain/time/day.ts';
import {
  commonDays,
  EVERY_WEEKDAY,
  lastOfDays,
  onDates,
  onWeekdays,
  type RunningDays,
  unionOf,
} from '../../domain/time/running-days.ts';
import { datesIn } from '../questions/dates.ts';

const THROUGH = /^\s*(?:to|until|till|through|-|–)\s*(?:the )?$/i;
/** Left over after the dates, each of these picks days in a way that we did not read. */
const UNREAD = new RegExp(
  `\\b(?:except|but|not|without|every|each|some|half|week(?:s|ends?|days?)?|months?|before|after|(?:${WEEKDAYS.join('|')})s|${MONTHS.filter((name) => name !== 'May').join('|')}|(?:in|of) may)\\b|\\d`,
  'i',
);

/**
 * The days that a sentence picks: dates, periods, "from …" and "until …". `running` places a date without a year
 * and bounds a period. A single date is kept even where no train runs, so that the caller can say so.
 */
export function daysIn(sentence: string, today: Day, running: RunningDays): RunningDays | 'none' | 'unclear' {
  const dates = datesIn(sentence, today, running.first > today ? running.first : today);
  const rest = dates.reduce(
    (left, { index, length }) => left.slice(0, index) + ' '.repeat(length) + left.slice(index + length),
    sentence,
  );
  if (UNREAD.test(rest)) return 'unclear';
  const parts: RunningDays[] = [];
  const period = (first: Day, last: Day): RunningDays => commonDays(running, onWeekdays(EVERY_WEEKDAY, first, last));
  const queue = [...dates];
  for (let date = queue.shift(); date; date = queue.shift()) {
    const [next] = queue;
    const [before, after] = [sentence.slice(0, date.index), sentence.slice(date.index + date.length, next?.index)];
    if (next && (THROUGH.test(after) || (/\bbetween\s+$/i.test(before) && after.trim() === 'and'))) {
      if (next.day < date.day) return 'unclear';
      parts.push(period(date.day, next.day));
      queue.shift();
    } else if (/\b(?:from|starting|as of)\s+(?:on |the )?$/i.test(before) || /^\s*onwards?\b/i.test(after)) {
      parts.push(period(date.day, lastOfDays(running)));
    } else {
      parts.push(
        /\b(?:until|till|up to)\s+(?:the )?$/i.test(before) ? period(running.first, date.day) : onDates([date.day]),
      );
    }
  }
  return parts.length ? parts.reduce(unionOf) : 'none';
}
