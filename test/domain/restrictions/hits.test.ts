import { expect, it } from 'vitest';
import { indexCatalogue } from '../../../domain/capacity/route.ts';
import { daysHit, layWorks } from '../../../domain/restrictions/hits.ts';
import { consecutiveDays } from '../../../domain/restrictions/restriction.ts';
import { EVERY_WEEKDAY, listDays, onDates, onWeekdays } from '../../../domain/time/running-days.ts';

const march = onWeekdays(EVERY_WEEKDAY, '2025-03-01', '2025-03-31');
const section = (pap, from, to, km, departure = '10:00', arrival = '11:00') => ({
  pap,
  from,
  to,
  metres: km * 1000,
  departure,
  arrival,
  days: march,
});
const catalogue = indexCatalogue([
  section('out', 'A', 'Bőny', 100, '20:00', '23:00'),
  section('out', 'Bőny', 'C', 50, '23:30', '01:00'),
  section('out', 'C', 'D', 80, '01:30', '03:00'),
  section('back', 'C', 'Bőny', 50),
  section('express', 'A', 'C', 151),
  section('branch', 'D', 'E', 30),
  section('long way', 'A', 'X', 200),
  section('other', 'X', 'C', 200),
]);
const leg = (pap, from, to) => ({ kind: pap ? 'pap' : 'feeder', pap, from, to });
const closed = (from, to, distances?) => layWorks([{ from, to, days: onDates(['2025-03-10']) }], catalogue, distances);
const sectionsHit = (works) =>
  catalogue.sections.filter((one) => works.onSection(one).length).map(({ pap, from }) => `${pap} ${from}`);
const datesHit = (works, legs, days = march) => listDays(daysHit(works.onRequest({ legs, days })));

it('hits both directions, and a longer section over the same line', () => {
  expect(sectionsHit(closed('bony', 'C'))).toEqual(['out Bőny', 'back C', 'express A']);
});

it('hits a PaP that covers only part of the stretch, and not another line', () => {
  expect(sectionsHit(closed('A', 'C'))).toEqual(['out A', 'out Bőny', 'back C', 'express A']);
  expect(sectionsHit(closed('C', 'E'))).toEqual(['out C', 'branch D']);
});

it('finds a station inside a section in the table of distances', () => {
  const distances = [
    { from: 'C', to: 'M', metres: 30_000 },
    { from: 'M', to: 'D', metres: 50_000 },
  ];
  expect(sectionsHit(closed('M', 'D', distances))).toEqual(['out C']);
  expect([sectionsHit(closed('M', 'D')), closed('M', 'D').knows('M')]).toEqual([[], false]);
});

it('hits all that touch a station closed by itself', () => {
  expect(sectionsHit(closed('D', 'D'))).toEqual(['out C', 'branch D']);
});

it('names the days on which the train sets out', () => {
  const whole = [leg('out', 'A', 'D')];
  expect(datesHit(closed('A', 'Bőny'), whole)).toEqual(['2025-03-10']);
  expect(datesHit(closed('Bőny', 'C'), whole)).toEqual(['2025-03-09', '2025-03-10']);
  expect(datesHit(closed('C', 'D'), whole)).toEqual(['2025-03-09']);
  expect(datesHit(closed('C', 'D'), whole, onDates(['2025-03-10']))).toEqual([]);
  expect(datesHit(closed('C', 'D'), [leg('out', 'A', 'C')])).toEqual([]);
});

it('hits a leg off the catalogue where it is the stretch', () => {
  expect(datesHit(closed('Port', 'D'), [leg('out', 'A', 'D'), leg(null, 'D', 'Port')])).toEqual(['2025-03-09']);
});

it('counts the longest run of days', () => {
  expect([consecutiveDays(march), consecutiveDays(onWeekdays([6, 7, 3], '2025-03-01', '2025-03-31'))]).toEqual([31, 2]);
});

it('leaves out what was cancelled, and adds an alternative on offer', () => {
  const dossier = {
    phase: 'allocated',
    request: { legs: [leg('out', 'A', 'D')], days: march },
    alternative: null,
    cancellations: [],
  };
  const dates = (changes) => listDays(daysHit(closed('C', 'E').onDossier({ ...dossier, ...changes })));
  const cancelled = (sections) => ({ cancellations: [{ days: onDates(['2025-03-09']), sections }] });
  expect(dates(cancelled([catalogue.sections[0]]))).toEqual(['2025-03-09']);
  expect(dates(cancelled([catalogue.sections[2]]))).toEqual([]);
  expect(dates(cancelled(null))).toEqual([]);
  expect(dates({ alternative: { legs: [leg('branch', 'D', 'E')], days: march } })).toEqual([
    '2025-03-09',
    '2025-03-10',
  ]);
});

it('looks at an alternative on offer on its own running days, which midnight may have moved', () => {
  const dossier = {
    phase: 'alternative-offered',
    cancellations: [],
    request: { legs: [leg('out', 'A', 'Bőny')], days: onDates(['2025-03-09']) },
    alternative: { legs: [leg('express', 'A', 'C')], days: onDates(['2025-03-10']) },
  };
  expect(listDays(daysHit(closed('A', 'Bőny').onDossier(dossier)))).toEqual(['2025-03-10']);
});
