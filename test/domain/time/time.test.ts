import fc from 'fast-check';
import { expect, it } from 'vitest';
import { addDays, isDay, isoWeekday } from '../../../domain/time/day.ts';
import { dayAt, endOfDay, instantAt, startOfDay } from '../../../domain/time/instant.ts';
import {
  commonDays,
  countDays,
  listDays,
  onDates,
  onWeekdays,
  shiftDays,
  spellDays,
  unionOf,
  withoutDays,
} from '../../../domain/time/running-days.ts';

const ZONE = 'Europe/Budapest';
const seeded = { seed: 7, numRuns: 200 };
const day = fc.integer({ min: 0, max: 800 }).map((offset) => addDays('2024-01-01', offset));
const dates = fc.uniqueArray(day, { maxLength: 40 });

it('knows days of 23 and 25 hours', () => {
  const hours = (one) => (Date.parse(endOfDay(one, ZONE)) - Date.parse(startOfDay(one, ZONE))) / 3_600_000;
  expect(['2024-03-31', '2024-08-24', '2024-10-27'].map(hours)).toEqual([23, 24, 25]);
  expect(instantAt('2024-03-31', '07:00', ZONE)).toBe('2024-03-31T05:00:00.000Z');
});

it('ends a day at the first instant of the next', () => {
  fc.assert(
    fc.property(day, (one) => {
      const end = endOfDay(one, ZONE);
      expect([dayAt(new Date(Date.parse(end) - 1).toISOString(), ZONE), dayAt(end, ZONE)]).toEqual([
        one,
        addDays(one, 1),
      ]);
    }),
    seeded,
  );
});

it('takes only dates that exist', () => {
  expect(['2024-02-29', '2023-02-29', '2024-04-31', '2024-13-01', '24-1-1'].map(isDay)).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
});

it('reckons with running days as with plain lists', () => {
  fc.assert(
    fc.property(dates, dates, (a, b) => {
      expect(listDays(onDates(a))).toEqual(a.toSorted());
      expect(countDays(onDates(a))).toBe(a.length);
      expect(unionOf(onDates(a), onDates(b))).toEqual(onDates([...a, ...b]));
      expect(commonDays(onDates(a), onDates(b))).toEqual(onDates(a.filter((one) => b.includes(one))));
      expect(withoutDays(onDates(a), onDates(b))).toEqual(onDates(a.filter((one) => !b.includes(one))));
      expect(shiftDays(onDates(a), 2)).toEqual(onDates(a.map((one) => addDays(one, 2))));
    }),
    seeded,
  );
});

it('picks weekdays between two dates', () => {
  fc.assert(
    fc.property(fc.subarray([1, 2, 3, 4, 5, 6, 7]), day, fc.nat(30), (weekdays, first, length) => {
      const all = Array.from({ length: length + 1 }, (_, i) => addDays(first, i));
      expect(listDays(onWeekdays(weekdays, first, all.at(-1)))).toEqual(
        all.filter((one) => weekdays.includes(isoWeekday(one))),
      );
    }),
    seeded,
  );
});

it('spells running days as people write them', () => {
  const days = withoutDays(onWeekdays([1, 3], '2025-03-03', '2025-03-19'), onDates(['2025-03-10']));
  expect(spellDays(days)).toBe('Mon, Wed, 3 March 2025 to 19 March 2025, except 10 March 2025 (5 days)');
});
