import type { Distance, Pack } from './model.ts';
import { editionFor } from './pack.ts';
import { nameKey } from './spelling.ts';

export const metresOf = (route: readonly Distance[]): number => route.reduce((sum, { metres }) => sum + metres, 0);

export const placesOf = (sections: readonly Distance[]): string[] => [
  ...new Set(sections.flatMap(({ from, to }) => [from, to])),
];

/** The table's own row if it has one, else the shortest chain of rows. Places are spelt as in the table. */
export function routeBetween(sections: readonly Distance[], start: string, end: string): Distance[] | null {
  // A row holds in both directions, unless the way back has a row of its own.
  const back = sections
    .filter((row) => !sections.some(({ from, to }) => from === row.to && to === row.from))
    .map((row) => ({ ...row, from: row.to, to: row.from }));
  const rows = [...sections, ...back];
  const direct = rows.find(({ from, to }) => from === start && to === end);
  if (direct) return [direct];
  const routes = new Map<string, Distance[]>([[start, []]]);
  const queue = [start];
  for (const place of queue) {
    for (const row of rows.filter(({ from }) => from === place)) {
      const [route, known] = [[...(routes.get(place) ?? []), row], routes.get(row.to)];
      if (known && metresOf(known) <= metresOf(route)) continue;
      routes.set(row.to, route);
      queue.push(row.to);
    }
  }
  return routes.get(end) ?? null;
}

/** In metres. Null when the table of distances lacks a place or does not join the two. */
export function distanceBetween(pack: Pack, year: number, from: string, to: string): number | null {
  const sections = editionFor(pack, year).distances?.sections ?? [];
  const [start, end] = [from, to].map((name) =>
    placesOf(sections).find((place) =>
      [place, ...(pack.places[place] ?? [])].some((known) => nameKey(known) === nameKey(name)),
    ),
  );
  const route = start && end ? routeBetween(sections, start, end) : null;
  return route && metresOf(route);
}
