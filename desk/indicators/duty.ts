import { z } from 'zod';
import { MILESTONES } from '../../domain/calendar/milestones.ts';
import { liveYears, timetableYearOf } from '../../domain/calendar/timetable-year.ts';
import { daysBetween } from '../../domain/time/day.ts';
import { aside, facts, link, type Notice } from '../../templates/notice.ts';
import { calendarOf, sectionsOf } from '../calendar/year.ts';
import { tableFormat, tablesAsDownload } from '../exports/download.ts';
import type { Context } from '../kernel/context.ts';
import type { AgendaLine, Duty } from '../kernel/duty.ts';
import * as field from '../kernel/fields.ts';
import { command, query } from '../kernel/operation.ts';
import { readEntries, record } from '../register/record.ts';
import { aboutIndicators, type Indicators, indicatorsOf, MEASURED_AT, type TrainsCounted } from './figures.ts';
import { figureOf, REPORT, reportTables, whenMeasured } from './report.ts';

const YEARS_COMPARED = 4;
/** How long the digest says that a milestone's figures are ready. Days can be skipped. */
const DAYS_SHOWN = 3;
/** The Board evaluates a timetable year from X+12 to X+15. */
const EVALUATION_DAYS = 92;

const forYear = z.object({ year: field.year });

async function earlierYears(context: Context, year: number): Promise<Indicators[]> {
  const found: Indicators[] = [];
  for (let earlier = year - YEARS_COMPARED; earlier < year; earlier++) {
    const indicators = await indicatorsOf(context, earlier);
    if (indicators.paps || indicators.requests) found.push(indicators);
  }
  return found;
}

export const showIndicators = query({
  name: 'indicators.show',
  title: 'Indicators',
  summary: "A year's figures, each as it stood at its milestone.",
  roles: ['staff', 'regulator'],
  input: forYear,
  run: (context, { year }) => indicatorsOf(context, year),
});

export const compareIndicators = query({
  name: 'indicators.compare',
  title: 'Indicators year on year',
  summary: 'The figures of a year, and of the four before it that have any.',
  roles: ['staff', 'regulator'],
  input: forYear,
  run: async (context, { year }) => ({
    latest: await indicatorsOf(context, year),
    earlier: await earlierYears(context, year),
  }),
});

export const exportIndicators = query({
  name: 'indicators.export',
  title: 'The yearly report',
  summary: 'The report for the Management Board as a workbook. It names no applicant.',
  roles: ['staff', 'regulator'],
  input: forYear.extend({ format: tableFormat }),
  async run(context, { year, format }) {
    return tablesAsDownload(
      `indicators-${year}`,
      format,
      reportTables(await indicatorsOf(context, year), await earlierYears(context, year)),
    );
  },
});

export const summariseIndicators = query({
  name: 'indicators.summary',
  title: 'Indicators in brief',
  summary: "A year's figures as a notice, for a chat.",
  roles: ['staff', 'regulator'],
  input: forYear,
  async run(context, { year }): Promise<{ notice: Notice }> {
    const indicators = await indicatorsOf(context, year);
    const values = REPORT.map((line) => {
      const value = figureOf(indicators, line);
      return [
        line.label,
        value
          ? `${`${value.toLocaleString('en-GB', { maximumFractionDigits: 1 })} ${line.unit}`.trim()} (${whenMeasured(indicators, line)})`
          : null,
      ];
    });
    const blocks = [facts(Object.fromEntries(values)), aside('Figures that are zero or unknown are left out.')];
    return {
      notice: {
        kind: 'answer',
        title: `Indicators, timetable ${year}`,
        blocks,
        actions: [link('Charts and report', `/indicators?year=${year}`)],
      },
    };
  },
});

export const countTrains = command({
  name: 'indicators.count-trains',
  title: 'Enter all international trains',
  summary:
    "Records the IMs' count of international freight trains scheduled on the corridor, against which our share is taken.",
  roles: ['staff'],
  input: forYear.extend({
    trains: z.coerce
      .number()
      .int()
      .min(1)
      .max(100_000_000)
      .meta({ title: 'Trains in the timetable year', description: 'One for each train on each of its running days.' }),
  }),
  async run(action, { year, trains }) {
    record(action, aboutIndicators(year), { type: 'indicators.trains-counted', trains } satisfies TrainsCounted);
    return { year, trains };
  },
});

async function agenda(context: Context): Promise<AgendaLine[]> {
  const lines: AgendaLine[] = [];
  for (const year of liveYears(context.today)) {
    const { milestones } = await calendarOf(context, year);
    const since = (key: (typeof MEASURED_AT)[number]): number => daysBetween(milestones[key], context.today);
    const passed = MEASURED_AT.find((key) => since(key) > 0 && since(key) <= DAYS_SHOWN);
    if (passed && (await sectionsOf(context, year)).length)
      lines.push({
        section: 'changed',
        href: `/indicators?year=${year}`,
        text: `The indicators of timetable ${year} at ${MILESTONES[passed].x} are ready`,
      });
  }
  const running = timetableYearOf(context.today);
  const year = running - 1;
  const evaluating =
    daysBetween((await calendarOf(context, running)).milestones.timetableChange, context.today) <= EVALUATION_DAYS;
  if (
    evaluating &&
    (await sectionsOf(context, year)).length &&
    !(await readEntries(context, { subject: aboutIndicators(year), limit: 1 })).length
  )
    lines.push({
      section: 'owed',
      href: `/indicators?year=${year}`,
      text: `For the Board's report on timetable ${year}, enter the count of all international freight trains`,
    });
  return lines;
}

export const indicatorsDuty: Duty = {
  operations: [showIndicators, compareIndicators, exportIndicators, summariseIndicators, countTrains],
  agenda,
  describe: {
    'indicators.trains-counted': ({ trains }: TrainsCounted) => `All international freight trains entered: ${trains}`,
  },
};
