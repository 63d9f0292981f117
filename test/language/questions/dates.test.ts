import { expect, it } from 'vitest';
import { datesIn } from '../../../language/questions/dates.ts';

const WEDNESDAY = '2024-03-06';

it.each([
  ['cancel tomorrow at 2:30 pm', '2024-03-07 14:30'],
  ['the day after tomorrow', '2024-03-08'],
  ['next Wednesday, not this Wednesday or last Friday', '2024-03-13,2024-03-06,2024-03-01'],
  ['in two weeks', '2024-03-20'],
  ['on 2024-05-02T06:15', '2024-05-02 06:15'],
  ['at 06:15 on 2.5.2024', '2024-05-02 06:15'],
  ['03/04/2024', '2024-04-03'],
  ['Friday 8 March', '2024-03-08'],
  ['the 1st of March', '2025-03-01'],
  ['May 10, 2024', '2024-05-10'],
  ['3, 10 and 17 June 2024', '2024-06-03,2024-06-10,2024-06-17'],
  ['18 April for a run on 10 May 2019', '2019-04-18,2019-05-10'],
  ['may 30 km be cancelled', ''],
  ['31 April 2024, Regulation 913/2010, X-7.5', ''],
])('reads "%s"', (sentence, wanted) => {
  const found = datesIn(sentence, WEDNESDAY).map(({ day, time }) => (time ? `${day} ${time}` : day));
  expect(found.join()).toBe(wanted);
});
