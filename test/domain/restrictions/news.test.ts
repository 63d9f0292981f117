import { expect, it } from 'vitest';
import { deriveMilestones } from '../../../domain/calendar/milestones.ts';
import { newsFor } from '../../../domain/restrictions/news.ts';
import { publicationDay } from '../../../domain/restrictions/publication.ts';
import { march } from '../../support/capacity.ts';

const works = { id: 'T', from: 'A', to: 'B', days: march(1, 2), trafficHit: 60, reason: 'Bridge' };
const heard = { restriction: works, days: march(1, 2) };

it.each([
  ['a first hit', undefined, works, march(1), 'new'],
  ['the same again', heard, works, march(1, 2), null],
  ['other words for the reason', heard, { ...works, reason: 'Bridges' }, march(1, 2), null],
  ['more days on which it does not run', heard, { ...works, days: march(1, 2, 7) }, march(1, 2), null],
  ['days that it cancelled itself', heard, works, march(1), null],
  ['more days hit', heard, { ...works, days: march(1, 2, 3) }, march(1, 2, 3), 'changed'],
  ['fewer days of works', heard, { ...works, days: march(1) }, march(1), 'changed'],
  ['a full closure instead', heard, { ...works, trafficHit: 100 }, march(1, 2), 'changed'],
  ['works moved off its days', heard, { ...works, days: march(7) }, null, 'lifted'],
  ['a lifting', heard, null, null, 'lifted'],
])('%s', (_, before, restriction, hit, news) => {
  expect(newsFor(before, restriction, hit, '2025-01-01')).toBe(news);
  expect(newsFor(before, restriction, hit, '2025-04-01')).toBeNull();
});

it('dates a publication by the milestone of this year or the one before', () => {
  const dates = [23, 17, 12, 11, 3.5].map((months) =>
    publicationDay(months, deriveMilestones(2025), deriveMilestones(2024)),
  );
  expect(dates).toEqual(['2023-01-09', '2023-07-03', '2023-12-10', '2024-01-08', '2024-08-19']);
});
