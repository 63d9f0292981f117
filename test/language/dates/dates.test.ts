import { describe, expect, it } from 'vitest';
import { dateOrderOf, readDate } from '../../../language/dates/date.ts';
import { readDates } from '../../../language/dates/periods.ts';
import { readTimeOfDay } from '../../../language/dates/time-of-day.ts';
import { readWeekdays } from '../../../language/dates/weekdays.ts';

const within = { first: '2029-12-09', last: '2030-12-14' };

describe('a date', () => {
  it.each([
    '2030-03-21',
    '21.3.2030',
    '21. 03. 2030',
    '21.03.30',
    '21/03/2030',
    '3/21/2030',
    '21-Mar-30',
    '20300321',
    '2030. 03. 21.',
    '21st of March 2030',
    'Thursday, March 21, 2030',
    '21. März 2030',
    '21. března 2030',
    '21. marca 2030',
    '2030. március 21.',
    '2030. márc. 21-én',
    '21 martie 2030',
    '21 март 2030 г.',
    '21 Μαρτίου 2030',
    '21. ožujka 2030.',
    '21.III.2030',
    '2030-03-21T00:00:00',
    '21 March',
  ])('%s is 21 March 2030', (written) => {
    expect(readDate(written, { within })).toEqual({ ok: true, value: '2030-03-21' });
  });

  it.each([
    ['05/06/2030', 'can be 5 June 2030 or 6 May 2030'],
    ['30.01.29', 'can be 30 January 2029 or 29 January 2030'],
    ['5 listopada 2030', 'can be'],
    ['10 December', 'can be 10 December 2029 or 10 December 2030'],
    ['31.04.2030', 'not a date that exists'],
    ['March 2030', 'not a whole date'],
    ['Friday 21 March 2030', 'that date is a Thursday'],
    ['after 21 March 2030', 'not a date'],
  ])('%s is not guessed', (written, cause) => {
    expect(readDate(written, { within })).toMatchObject({ ok: false, cause: expect.stringContaining(cause) });
  });

  it("follows the order that the writer's other dates prove", () => {
    expect(readDate('05/06/2030', { order: dateOrderOf(['11/24/2030']) })).toEqual({ ok: true, value: '2030-05-06' });
    expect(dateOrderOf(['11/24/2030', '24/11/2030'])).toBeUndefined();
    expect(dateOrderOf(['2030-11-24'])).toBeUndefined();
  });

  it('comes in lists and periods', () => {
    expect(readDates('May 1, 2030, 24.12.2029 - 26.12.2029; 2030-01-01 2030-01-02')).toEqual({
      ok: true,
      value: ['2029-12-24', '2029-12-25', '2029-12-26', '2030-01-01', '2030-01-02', '2030-05-01'],
    });
    expect(readDates('2.1.2030 - 1.1.2030').ok).toBe(false);
  });
});

describe('weekdays', () => {
  it.each(
    Object.entries({
      1234567: ['daily', 'täglich', 'denně', 'naponta', '1-7', 'Mo-So', 'Po-Ne', 'MTWTFSS', 'ежедневно'],
      12345: [
        '1-5',
        'Mo–Fr',
        'Monday through Friday',
        'Po-Pá',
        'Po - Pi',
        'H-P',
        'hétfőtől péntekig',
        'luni-vineri',
        'weekdays',
        'M-F',
        'Montag bis Freitag',
        'od pondělí do pátku',
        'daily except Sat and Sun',
        'Mon-Fri (1-5)',
      ],
      135: [
        '135',
        '1, 3, 5',
        '1.3.5..',
        '1-3-5--',
        '1010100',
        'Mon-Wed-Fri',
        'Mondays, Wednesdays & Fridays',
        'Mo/Mi/Fr',
        'Po, St, Pá',
        'H, Sze, P',
        'пн, ср, пт',
        '☒ Mon ☐ Tue ☒ Wed ☐ Thu ☒ Fri',
      ],
      24: ['Tues + Thurs', 'Di, Do', 'Ut, Št', 'Út a Čt', 'kedd és csütörtök', 'marti si joi'],
      1567: ['Fri-Mon', '1, 5-7'],
      67: ['weekends', 'Sa, So', 'So, Ne'],
    }),
  )('%s', (days, spellings) => {
    for (const written of spellings)
      expect(readWeekdays(written), written).toEqual({ ok: true, value: [...days].map(Number) });
  });

  it.each([
    'So',
    'werktags',
    'T',
    '3 days',
    'twice a week',
    '1-8',
    '0',
    'Mon or Tue',
    'Mon-Fri (1-6)',
    'every second Monday',
    '',
    'Mon?',
  ])('"%s" is not guessed', (written) => expect(readWeekdays(written).ok).toBe(false));
});

it('reads a time of day', () => {
  for (const written of ['14:05', '14.05', '1405', '2:05 pm'])
    expect(readTimeOfDay(written)).toEqual({ ok: true, value: '14:05' });
  for (const written of ['25:00', '14', '14:65']) expect(readTimeOfDay(written).ok).toBe(false);
});
