import { daysOfYear } from '../../../domain/calendar/timetable-year.ts';
import { PRODUCTS, type Section, sectionKey } from '../../../domain/capacity/section.ts';
import { commonDays, countDays, type RunningDays } from '../../../domain/time/running-days.ts';
import type { Line } from '../reading/body.ts';
import type { Imported, ReadOptions } from '../reading/layout.ts';
import { runningDays } from '../reading/running-days.ts';
import { openTable } from '../reading/table.ts';
import { timeOfDay } from '../reading/times.ts';
import { code, figure, measure, metres, name, oneOf, yesNo } from '../reading/values.ts';
import { CATALOGUE } from './layouts.ts';

/** `corridor` is as written: the caller knows which name is ours. */
export type SectionRow = Section & { readonly row: number };

export async function readCatalogue(bytes: Uint8Array, options: ReadOptions): Promise<Imported<SectionRow>> {
  const table = await openTable(bytes, CATALOGUE, options);
  const read = {
    pap: table.required('pap', code),
    from: table.required('from', name),
    to: table.required('to', name),
    metres: table.required('km', metres),
    departure: table.required('departure', timeOfDay),
    arrival: table.required('arrival', timeOfDay),
    days: runningDays(table, { required: true }),
    im: table.optional('im', name),
    corridor: table.optional('corridor', code),
    capacity: table.optional('capacity', figure(1, 999)),
    network: table.optional('network', yesNo),
    product: table.optional('product', oneOf(PRODUCTS, { 'reserve capacity': 'RC', 'pre-arranged path': 'PaP' })),
    band: table.optional('band', figure(0, 1440, { unit: /^(?:±|\+\/?-)\s*|\s*min(?:utes?|s|\.)?$/gi })),
    maxLength: table.optional('max_length', measure('length')),
    maxWeight: table.optional('max_weight', measure('weight')),
    minSpeed: table.optional('min_speed', measure('speed')),
  };
  const year = daysOfYear(options.year);
  const inYear = new Map<RunningDays, number>();
  const seen = new Map<string, number>();

  function checkYear(line: Line, days: RunningDays): void {
    const count = inYear.get(days) ?? countDays(commonDays(days, year));
    inYear.set(days, count);
    if (count === 0) table.fault(line, 'first_day', `none of its days lies in timetable ${options.year}`);
  }

  function sectionOf(line: Line): SectionRow[] {
    const [pap, from, to, length] = [read.pap(line), read.from(line), read.to(line), read.metres(line)];
    const [departure, arrival, days] = [read.departure(line), read.arrival(line), read.days(line)];
    const rest = {
      im: read.im(line),
      corridor: read.corridor(line),
      capacity: read.capacity(line) ?? 1,
      network: read.network(line) ?? false,
      product: read.product(line) ?? 'PaP',
      band: read.band(line),
      maxLengthM: read.maxLength(line),
      maxWeightT: read.maxWeight(line),
      minSpeedKmh: read.minSpeed(line),
    };
    if (days) checkYear(line, days);
    if (!pap || !from || !to) return [];
    if (from === to) table.fault(line, 'to', `the section starts and ends at ${from}`);
    const key = sectionKey({ pap, from, to });
    if (seen.has(key))
      table.fault(line, 'pap', `${pap} has the section ${from} to ${to} already, in row ${seen.get(key)}`);
    else seen.set(key, line.number);
    if (length === null || !departure || !arrival || !days) return [];
    return [{ row: line.number, pap, from, to, metres: length, departure, arrival, days, ...rest }];
  }

  return table.finish(table.lines.flatMap(sectionOf));
}
