import { firstDayOfYear, lastDayOfYear } from '../../../domain/calendar/timetable-year.ts';
import type { Section } from '../../../domain/capacity/section.ts';
import { dateOrderOf } from '../../../language/dates/date.ts';
import { readDates } from '../../../language/dates/periods.ts';
import { readTimeOfDay } from '../../../language/dates/time-of-day.ts';
import { fold } from '../../../language/names/fold.ts';
import { quoted } from '../../../language/reading.ts';
import { type Key, keysInOrder, legsIn, type WrittenForm, type WrittenValues } from '../form.ts';
import { checkConsistency } from './consistency.ts';
import type { Fields, FormProblem } from './fields.ts';
import { type Route, readRoute } from './legs.ts';
import * as read from './readers.ts';
import { settlerOf } from './settle.ts';

export interface Interpretation {
  readonly fields: Fields;
  readonly route: Route['route'];
  /** In the printed order. Every field that is missing, or not beyond doubt, has one. */
  readonly problems: readonly FormProblem[];
}

const NOT_STATED = /^(none|no|nil|keine?|nincs|zadn[ey])$/;
const MAY_BE_NONE: readonly Key[] = [
  'coApplicants',
  'ru',
  'except',
  'feederFrom',
  'feederKm',
  'outflowTo',
  'outflowKm',
  'linked',
  'comment',
];

function tidied(values: WrittenValues): WrittenValues {
  const stated = Object.entries(values).filter(
    ([key, value]) => !(MAY_BE_NONE.includes(key as Key) && NOT_STATED.test(fold(value?.text ?? ''))),
  );
  const { ru } = values;
  // A railway that applies for itself may name itself only as the railway undertaking.
  const applicant = !values.applicant &&
    ru && { applicant: { ...ru, doubt: `only the railway undertaking is named: ${quoted(ru.text)}` } };
  return { ...Object.fromEntries(stated), ...applicant };
}

/** The timetable year that a form names, which says what catalogue to read it against. */
export const yearOn = ({ values }: WrittenForm): number | null => settlerOf(values).optional('year', read.year);

/** Makes sense of a form against one year's catalogue. */
export function interpretForm(form: WrittenForm, catalogue: readonly Section[], year: number): Interpretation {
  const values = tidied(form.values);
  const settler = settlerOf(values);
  const { required, optional } = settler;
  const within = { first: firstDayOfYear(year), last: lastDayOfYear(year) };
  const hints = {
    within,
    order: dateOrderOf([values.firstDay, values.lastDay, values.except].map((value) => value?.text ?? '')),
  };
  const { legs, route, sections } = readRoute(form, catalogue, settler);
  const fields: Fields = {
    applicant: required('applicant', read.name),
    email: required('email', read.email),
    year: required('year', read.year),
    legs,
    weekdays: required('weekdays', read.weekdays),
    firstDay: required('firstDay', read.day(hints, within.first)),
    lastDay: required('lastDay', read.day(hints, within.last)),
    lengthM: required('lengthM', read.quantity('length')),
    weightT: required('weightT', read.quantity('weight')),
    speedKmh: required('speedKmh', read.quantity('speed')),
    dangerousGoods: required('dangerousGoods', read.dangerousGoods),
    termsAccepted: required('termsAccepted', read.yesNo),
    coApplicants: optional('coApplicants', read.names),
    ru: optional('ru', read.name),
    except: optional('except', (text) => readDates(text, hints)),
    feederFrom: (values.feederKm?.text ? required : optional)('feederFrom', read.name),
    feederKm: (values.feederFrom?.text ? required : optional)('feederKm', read.quantity('distance')),
    outflowTo: (values.outflowKm?.text ? required : optional)('outflowTo', read.name),
    outflowKm: (values.outflowTo?.text ? required : optional)('outflowKm', read.quantity('distance')),
    departure: optional('departure', readTimeOfDay),
    arrival: optional('arrival', readTimeOfDay),
    start: optional('start', read.constructionStart),
    exceptional: optional('exceptional', read.yesNo),
    linked: optional('linked', read.freeText),
    comment: optional('comment', read.freeText),
  };
  checkConsistency(fields, year, sections, settler);
  const order = keysInOrder(legsIn(values));
  return { fields, route, problems: settler.problems.toSorted((a, b) => order.indexOf(a.key) - order.indexOf(b.key)) };
}
