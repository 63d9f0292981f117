import type { PathRequest } from '../../../domain/capacity/request.ts';
import type { Section } from '../../../domain/capacity/section.ts';

// The priority rule done the plain way: a set of days per section, a counter per day, and every order of every tie.
// It shares no code with the product, and numbers its days so that it spends no time on dates.

const dayList = ({ first, bits }) =>
  [...BigInt(`0x${bits}`).toString(2)]
    .reverse()
    .flatMap((bit, i) => (bit === '1' ? [Date.parse(first) / 864e5 + i] : []));

function walk(request: PathRequest, paps: Map<string, Section[]>, offered: Map<Section, Set<number>>) {
  const days = dayList(request.days!);
  const steps: any[] = [];
  let [midnights, clock, run, papRun] = [0, '00:00', 0, 0];
  for (const leg of request.legs) {
    if (leg.kind !== 'pap') {
      run++;
      continue;
    }
    const sections = paps.get(leg.pap!)!;
    const [first, last] = [sections.findIndex((s) => s.from === leg.from), sections.findIndex((s) => s.to === leg.to)];
    for (const section of sections.slice(first, last + 1)) {
      if (section.departure < clock) midnights++;
      const before = steps.at(-1);
      if (before?.run !== run || before.section.pap !== section.pap || before.section.to !== section.from) papRun++;
      const counted = days.map((day) => day + midnights).filter((day) => offered.get(section)!.has(day));
      steps.push({ request, section, run, papRun, midnights, counted });
      if (section.arrival < section.departure) midnights++;
      clock = section.arrival;
    }
  }
  const runs = [...new Set(steps.map((step) => step.run))];
  const length = (n) => steps.filter((step) => step.run === n).reduce((sum, step) => sum + step.section.metres, 0);
  const longest = runs.find((n) => runs.every((other) => length(other) <= length(n)));
  const competing = { beginning: runs[0], middle: longest, end: runs.at(-1) }[request.start ?? 'beginning'];
  return steps.map((step) => ({ ...step, competes: step.run === competing }));
}

function runAround(step, steps) {
  const found = new Set([step]);
  for (const a of found)
    for (const b of steps) {
      const meet = a.section === b.section || a.section.to === b.section.from || a.section.from === b.section.to;
      if (a.request === b.request ? a.papRun === b.papRun : a.section.pap === b.section.pap && meet) found.add(b);
    }
  return [...found];
}

function daysWanted(steps) {
  const wanted = new Map<Section, Set<number>>();
  for (const { section, counted } of steps) {
    if (!wanted.has(section)) wanted.set(section, new Set());
    for (const day of counted) wanted.get(section)!.add(day);
  }
  return wanted;
}

function weigh(steps) {
  let [network, paps, feeders] = [0, 0, 0];
  for (const [section, days] of daysWanted(steps)) {
    paps += section.metres * days.size;
    if (section.network) network += section.metres * days.size;
  }
  const served = new Map<string, Set<number>>();
  for (const { request, counted, midnights } of steps)
    for (const { kind, from, to, metres } of request.legs) {
      if (kind !== 'feeder' && kind !== 'outflow') continue;
      const place = `${metres} ${from} ${to}`;
      if (!served.has(place)) served.set(place, new Set());
      for (const day of counted) served.get(place)!.add(day - midnights);
    }
  for (const [place, days] of served) feeders += Number.parseInt(place, 10) * days.size;
  return [network, paps, paps + feeders];
}

const orders = (items) =>
  items.length < 2 ? [items] : items.flatMap((item, i) => orders(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));

function decide(section: Section, claims) {
  claims.sort((a, b) => b.k[0] - a.k[0] || b.k[1] - a.k[1] || (b.k[2] ?? 0) - (a.k[2] ?? 0));
  let ways: Map<number, number>[] = [new Map()];
  for (const k of new Set(claims.map((claim) => claim.k.join()))) {
    const everyOrder = orders(claims.filter((claim) => claim.k.join() === k));
    ways = ways.flatMap((way) =>
      everyOrder.map((order) => {
        const trains = everyOrder.length > 1 ? new Map(way) : way;
        for (const claim of order) {
          const fits = claim.days.every((day) => (trains.get(day) ?? 0) < section.capacity);
          if (fits) for (const day of claim.days) trains.set(day, (trains.get(day) ?? 0) + 1);
          claim.outcomes.add(fits ? 'pre-booked' : 'lost');
        }
        return trains;
      }),
    );
  }
}

export function rankDayByDay(sections: readonly Section[], requests: readonly PathRequest[], scope: string) {
  const offered = new Map(sections.map((section) => [section, new Set(dayList(section.days))]));
  const paps = new Map<string, Section[]>();
  for (const section of sections) paps.set(section.pap, [...(paps.get(section.pap) ?? []), section]);
  const groups = new Map<unknown, any[]>();
  const routes = requests.map((request) => {
    const steps = walk(request, paps, offered);
    groups.set(request.linked ?? request, [...(groups.get(request.linked ?? request) ?? []), ...steps]);
    return steps;
  });
  const claims = new Map(sections.map((section) => [section, [] as any[]]));
  for (const steps of groups.values()) {
    const whole = weigh(steps);
    for (const step of steps)
      step.k = (scope === 'request' ? whole : weigh(runAround(step, steps))).slice(step.section.network ? 0 : 1);
    const ours = steps.filter((step) => step.competes && step.section.corridor === null);
    for (const [section, days] of daysWanted(ours)) {
      const here = ours.filter((step) => step.section === section);
      const claim = { k: here[0].k, days: [...days], outcomes: new Set() };
      for (const step of here) step.claim = claim;
      claims.get(section)!.push(claim);
    }
  }
  for (const [section, rivals] of claims) decide(section, rivals);
  return routes.flat().map(({ request, section: { pap, from, to }, competes, claim, k }) => {
    const outcome = !competes ? 'tailor-made' : claim?.outcomes.size === 1 ? [...claim.outcomes][0] : 'undecided';
    return { request: request.id, pap, from, to, outcome, k };
  });
}
