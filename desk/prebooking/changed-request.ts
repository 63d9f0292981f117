import { z } from 'zod';
import { daysOfYear } from '../../domain/calendar/timetable-year.ts';
import type { PathRequest } from '../../domain/capacity/request.ts';
import type { Dossier } from '../../domain/dossier/dossier.ts';
import { Refusal } from '../../domain/refusal.ts';
import {
  commonDays,
  hasNoDays,
  onDates,
  onWeekdays,
  type RunningDays,
  toPattern,
  withoutDays,
} from '../../domain/time/running-days.ts';
import { readWeekdays } from '../../language/dates/weekdays.ts';
import * as field from '../kernel/fields.ts';

const amount = (title: string): z.ZodOptional<z.ZodCoercedNumber> =>
  z.coerce.number().int().min(1).max(20_000).meta({ title }).optional();

/** The fields of a correction or a downsizing. What is left out stays as it is. */
export const changeFields = z.object({
  weekdays: field.label.optional().meta({ title: 'Weekdays', description: 'Such as "Mon-Fri" or "135".' }),
  firstDay: field.day.optional(),
  lastDay: field.day.optional(),
  except: z.array(field.day).max(400).optional().meta({ title: 'Dates to leave out' }),
  lengthM: amount('Train length (m)'),
  weightT: amount('Train weight (t)'),
  speedKmh: amount('Speed (km/h)'),
});

function changedDays({ request, year }: Dossier, change: z.output<typeof changeFields>): RunningDays | null {
  const { weekdays, firstDay, lastDay, except = [] } = change;
  if (!weekdays && !firstDay && !lastDay && !except.length) return request.days;
  const old = toPattern(request.days ?? daysOfYear(year));
  const read = weekdays ? readWeekdays(weekdays) : ({ ok: true, value: old.weekdays } as const);
  if (!read.ok) throw new Refusal('invalid-input', `Weekdays: ${read.cause}.`);
  const wished = onWeekdays(read.value, firstDay ?? old.first, lastDay ?? old.last);
  const days = withoutDays(wished, onDates([...old.except, ...except]));
  if (hasNoDays(commonDays(days, daysOfYear(year))))
    throw new Refusal(
      'invalid-input',
      `That leaves no running day in timetable ${year}. To give up all, withdraw the request.`,
    );
  return days;
}

export function changedRequest(dossier: Dossier, change: z.output<typeof changeFields>): PathRequest {
  const { request } = dossier;
  const { lengthM = request.lengthM, weightT = request.weightT, speedKmh = request.speedKmh } = change;
  return { ...request, days: changedDays(dossier, change), lengthM, weightT, speedKmh };
}
