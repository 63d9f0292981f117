import fc from 'fast-check';
import type { Leg, PathRequest } from '../../domain/capacity/request.ts';
import type { Section } from '../../domain/capacity/section.ts';
import { EVERY_WEEKDAY, onWeekdays } from '../../domain/time/running-days.ts';

/** Four whole weeks of timetable 2025, from a Monday. */
export const march = (...weekdays: number[]) =>
  onWeekdays(weekdays.length ? weekdays : EVERY_WEEKDAY, '2025-03-03', '2025-03-30');

const clock = (minutes: number) => new Date(minutes * 60_000).toISOString().slice(11, 16);

/** A PaP over one-letter stations. Each section is 100 km and 50 minutes long, with a stop of 10 after it. */
export const pap = (id: string, stations: string, hour: number, more: Partial<Section> = {}): Section[] =>
  [...stations.slice(1)].map((to, i) => ({
    pap: id,
    from: stations[i]!,
    to,
    metres: 100_000,
    departure: clock((hour + i) * 60),
    arrival: clock((hour + i) * 60 + 50),
    days: onWeekdays(EVERY_WEEKDAY, '2024-12-15', '2025-12-13'),
    im: null,
    corridor: null,
    capacity: 1,
    network: false,
    product: 'PaP',
    band: null,
    maxLengthM: null,
    maxWeightT: null,
    minSpeedKmh: null,
    ...more,
  }));

/** `P1 AC` is a PaP leg from A to C; `feeder XA 40` is a feeder of 40 km. */
export function leg(text: string): Leg {
  const [name, [from, to], km] = text.split(' ') as any;
  const place = { from, to, departure: null, arrival: null };
  return km
    ? { kind: name, pap: null, metres: km * 1000, ...place }
    : { kind: 'pap', pap: name, metres: null, ...place };
}

export const ask = (id: string, route: string, more: Partial<PathRequest> = {}): PathRequest => ({
  id,
  applicant: `RU-${id}`,
  coApplicants: [],
  legs: route ? route.split(', ').map(leg) : [],
  days: march(),
  start: null,
  linked: null,
  received: null,
  lengthM: null,
  weightT: null,
  speedKmh: null,
  dangerousGoods: null,
  exceptional: null,
  ru: null,
  ...more,
});

const STATIONS = 'ABCDE';
const mostly = <T>(usual: T, other: fc.Arbitrary<T>) => fc.oneof({ arbitrary: fc.constant(usual), weight: 3 }, other);
const someDays = fc.subarray([1, 2, 3, 4], { minLength: 1 }).map((weekdays) => march(...weekdays));

const anyPap = (id: string) =>
  fc
    .tuple(
      fc.constantFrom(6, 9, 21.5, 23),
      fc.array(
        fc.record({
          metres: mostly(100_000, fc.constantFrom(50_001, 200_000)),
          days: mostly(march(), someDays),
          capacity: mostly(1, fc.constantFrom(2, 3)),
          network: mostly(false, fc.constant(true)),
          corridor: mostly(null, fc.constantFrom(null, 'neighbour')),
        }),
        { minLength: 4, maxLength: 4 },
      ),
    )
    .map(([hour, traits]) => pap(id, STATIONS, hour).map((section, i) => ({ ...section, ...traits[i] })));

const anyRoute = fc
  .tuple(
    fc.subarray([...STATIONS], { minLength: 2 }),
    fc.array(fc.constantFrom('P1', 'P1', 'P1', 'P2', 'P3', 'tailor-made'), { minLength: 4, maxLength: 4 }),
    mostly(0, fc.constantFrom(30, 60)),
  )
  .map(([stops, names, feeder]) => {
    const legs = stops.slice(1).map((to, i) => {
      const name = i === 0 && names[0] === 'tailor-made' ? 'P1' : names[i];
      return `${name} ${stops[i]}${to}${name === 'tailor-made' ? ' 70' : ''}`;
    });
    return [...(feeder ? [`feeder X${stops[0]} ${feeder}`] : []), ...legs].join(', ');
  });

const anyRequest = fc.tuple(
  anyRoute,
  fc.record({
    days: someDays,
    start: fc.constantFrom(null, 'beginning', 'middle', 'end'),
    linked: mostly(null, fc.constantFrom('L1', 'L2')),
  }),
);

/** A small, crowded year: night PaPs, thresholds, part-week offers, split and linked requests, and many ties. */
export const anyYear = fc.record({
  sections: fc.tuple(anyPap('P1'), anyPap('P2'), anyPap('P3')).map((paps) => paps.flat()),
  requests: fc
    .array(anyRequest, { minLength: 2, maxLength: 7, size: 'max' })
    .map((all) => all.map(([route, more], i) => ask(`R-${i + 1}01`, route, more))),
  scope: fc.constantFrom('request', 'contested-pap'),
});
