import { addDays } from '../../../domain/time/day.ts';
import { EVERY_WEEKDAY, onWeekdays } from '../../../domain/time/running-days.ts';
import { ask, pap } from '../../support/capacity.ts';

const STATIONS = 'ABCDEFGHI';

/** A year of any size, always the same: four requests to a PaP of eight sections, most of them in conflict. */
export function largeYear(count: number) {
  let seed = 1;
  const below = (n: number) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % n;
  };
  const sections = Array.from({ length: count / 4 }, (_, n) =>
    pap(`P${n}`, STATIONS, n % 24, { capacity: n % 10 ? 1 : 2, network: n % 20 === 1 }).map((section) => ({
      ...section,
      metres: 10_000 + below(200_000),
    })),
  ).flat();
  const requests = Array.from({ length: count }, (_, n) => {
    const [from, to] = [STATIONS[below(3)], STATIONS[8 - below(3)]];
    const route = `${below(4) ? '' : `feeder X${from} ${20 + below(200)}, `}P${below(count / 4)} ${from}${to}`;
    const weekdays = EVERY_WEEKDAY.filter((day) => day === 1 + (n % 7) || below(3));
    const days = onWeekdays(weekdays, addDays('2024-12-15', below(4) ? 0 : below(120)), '2025-12-13');
    return ask(`R${n}`, route, { days });
  });
  return { sections, requests };
}
