import { expect, it } from 'vitest';
import { deriveMilestones } from '../../../domain/calendar/milestones.ts';
import { timetableYearOf } from '../../../domain/calendar/timetable-year.ts';
import { processOf } from '../../../domain/dossier/process.ts';

it('moves X-8, and nothing after it, in just the years when it is Easter Monday', () => {
  const moved = Array.from({ length: 31 }, (_, i) => deriveMilestones(2015 + i)).filter(
    ({ requestDeadline }) => new Date(requestDeadline).getUTCDay() !== 1,
  );
  expect(moved.map(({ requestDeadline }) => requestDeadline)).toEqual([
    '2020-04-14',
    '2023-04-11',
    '2031-04-15',
    '2034-04-11',
    '2036-04-15',
    '2039-04-12',
  ]);
  expect(moved[1].prebooking).toBe('2023-04-24');
});

it('changes the timetable on the Sunday after the second Saturday of December', () => {
  expect(['2024-12-14', '2024-12-15', '2018-12-08', '2018-12-09'].map(timetableYearOf)).toEqual([
    2024, 2025, 2018, 2019,
  ]);
});

it.each([
  ['2024-04-08', 'PaP', 'annual'],
  ['2024-04-09', 'PaP', 'late'],
  ['2024-10-14', 'PaP', 'late'],
  ['2024-10-14', 'RC', 'ad-hoc'],
  ['2024-10-15', 'PaP', 'ad-hoc'],
])('puts a request of %s for a %s into the %s process', (received, product, process) => {
  expect(processOf(received, deriveMilestones(2025), product)).toBe(process);
});
