import { MILESTONES } from '../../domain/calendar/milestones.ts';
import type { Table } from '../../formats/tables/sheets/write.ts';
import type { Indicators } from './figures.ts';

type Figure = { [Key in keyof Indicators]: Indicators[Key] extends number | null ? Key : never }[keyof Indicators];
type MeasuredAt = keyof Indicators['milestones'];

export interface ReportLine {
  readonly key: Figure;
  readonly label: string;
  readonly unit: '' | 'km × days' | 'km/h' | '%' | 'hours';
  /** Null for a figure that runs on through the year. */
  readonly at: MeasuredAt | null;
}

const lines = (
  at: MeasuredAt | null,
  ...rows: readonly (readonly [Figure, string, ReportLine['unit']?])[]
): ReportLine[] => rows.map(([key, label, unit = '']) => ({ key, label, unit, at }));

/** The report's lines, for the page and the workbook alike. */
export const REPORT: readonly ReportLine[] = [
  ...lines(
    'catalogue',
    ['paps', 'PaPs offered'],
    ['offeredKmDays', 'Capacity offered', 'km × days'],
    ['averageSpeedKmh', 'Average planned speed', 'km/h'],
  ),
  ...lines(
    'requestDeadline',
    ['requests', 'Requests'],
    ['requestedKmDays', 'Capacity requested', 'km × days'],
    ['requestsInConflict', 'Requests in conflict'],
    ['requestsWithFeederOutflow', 'Requests with feeder or outflow'],
  ),
  ...lines(
    'prebooking',
    ['requestsPrebooked', 'Requests pre-booked'],
    ['prebookedKmDays', 'Capacity pre-booked', 'km × days'],
    ['prebookedRatio', 'Pre-booked of offered', '%'],
    ['requestsTailorMade', 'Requests tailor-made, wholly or in part'],
  ),
  ...lines('reserveCapacity', ['reserveKmDays', 'Reserve capacity offered', 'km × days']),
  ...lines(
    'timetableChange',
    ['requestsUnfulfilled', 'Requests unfulfilled'],
    ['requestsWithdrawn', 'Requests withdrawn'],
    ['allocatedTrains', 'Trains allocated by the C-OSS'],
    ['internationalTrains', 'All international freight trains'],
    ['shareOfTrains', "The C-OSS's share of them", '%'],
  ),
  ...lines(
    null,
    ['lateRequests', 'Late requests'],
    ['adHocRequests', 'Ad-hoc requests'],
    ['windows', 'Answer windows opened'],
    ['windowsEndedInSilence', 'Windows that ended in silence'],
    ['medianHoursToAnswer', 'Median time to answer', 'hours'],
  ),
];

export function figureOf(indicators: Indicators, { key, unit }: ReportLine): number | null {
  const value = indicators[key];
  return value !== null && unit === '%' ? Number((value * 100).toFixed(2)) : value;
}

export function whenMeasured({ milestones }: Indicators, { at }: ReportLine): string {
  if (at === null) return 'so far';
  return milestones[at].passed ? `at ${MILESTONES[at].x}` : `so far; due at ${MILESTONES[at].x}`;
}

export function reportTables(latest: Indicators, earlier: readonly Indicators[]): [Table, ...Table[]] {
  const years = [latest, ...earlier.toReversed()];
  return [
    {
      name: 'Indicators',
      columns: ['Indicator', 'Unit', 'Measured', ...years.map(({ year }) => `TT ${year}`)],
      rows: REPORT.map((line) => [
        line.label,
        line.unit || null,
        whenMeasured(latest, line),
        ...years.map((one) => figureOf(one, line)),
      ]),
    },
    {
      name: 'Sections',
      columns: ['From', 'To', 'Offered (km × days)', 'Requested (km × days)', 'Pre-booked (km × days)', 'Load'],
      rows: latest.sections.map((one) => [
        one.from,
        one.to,
        one.offeredKmDays,
        one.requestedKmDays,
        one.prebookedKmDays,
        one.load,
      ]),
    },
    {
      name: 'Answers',
      columns: ['Channel', 'Answers', 'Median hours to answer'],
      rows: latest.answersByChannel.map(({ channel, answers, medianHours }) => [channel, answers, medianHours]),
    },
  ];
}
