import { type Catalogue, sameName } from '../capacity/route.ts';
import { hopsOf, shortestWay } from './graph.ts';

/** A piece of line between two stations, in either direction. */
export interface Link {
  readonly from: string;
  readonly to: string;
  readonly metres: number;
}

/** Which pieces of line lie between two stations, as far as the catalogue and the table of distances show. */
export interface Network {
  knows(station: string): boolean;
  /** The finest known pieces of one section, and the stations on it. */
  partsOf(from: string, to: string): ReadonlySet<string>;
  /** The pieces between two stations, or the station itself if both are one. */
  stretch(from: string, to: string): ReadonlySet<string>;
}

/** A way by other stations that is as long as a section, to within this share, is that section in more detail. */
const SAME_LINE = 0.03;

const piecesOf = (stations: readonly string[]): string[] => hopsOf(stations).map((ends) => ends.sort().join('|'));

function remembered<T>(compute: (key: string) => T): (key: string) => T {
  const known = new Map<string, T>();
  return (key) => {
    const value = known.get(key) ?? compute(key);
    known.set(key, value);
    return value;
  };
}

export function networkOf(catalogue: Catalogue, distances: readonly Link[]): Network {
  const graph = new Map<string, Map<string, number>>();
  const spelling = remembered((name) => [...graph.keys()].find((known) => sameName(known, name)) ?? name);
  for (const link of [...distances, ...catalogue.sections]) {
    const [from, to] = [spelling(link.from), spelling(link.to)];
    graph.set(from, (graph.get(from) ?? new Map()).set(to, link.metres));
    graph.set(to, (graph.get(to) ?? new Map()).set(from, link.metres));
  }

  /** The stations after `from`, up to `to`. Each step down takes shorter hops only, so it ends. */
  const stationsAfter = remembered((from) =>
    remembered((to): string[] => {
      const direct = graph.get(from)?.get(to) ?? 0;
      const other = shortestWay(graph, from, to, direct);
      return other && Math.abs(other.metres - direct) <= direct * SAME_LINE ? inDetail(other.stations).slice(1) : [to];
    }),
  );
  const inDetail = (stations: readonly string[]): string[] => [
    ...stations.slice(0, 1),
    ...hopsOf(stations).flatMap(([from, to]) => stationsAfter(from)(to)),
  ];

  const routes = new Map<string, string[]>();
  for (const sections of catalogue.paps.values()) {
    const stations = sections
      .flatMap(({ from, to }, i) => (from === sections[i - 1]?.to ? [to] : [from, to]))
      .map(spelling);
    if (!routes.has(stations.join('|'))) routes.set(stations.join('|'), inDetail(stations));
  }

  return {
    knows: (station) => graph.has(spelling(station)),
    partsOf(from, to) {
      const stations = inDetail([spelling(from), spelling(to)]);
      return new Set([...stations, ...piecesOf(stations)]);
    },
    stretch(from, to) {
      const [a, b] = [spelling(from), spelling(to)];
      if (a === b) return new Set([a]);
      // Where PaPs take different lines between the two, all count as hit: a needless notice is the lesser harm.
      const along = [...routes.values()].flatMap((route) => {
        const [i, j] = [route.indexOf(a), route.indexOf(b)];
        return i < 0 || j < 0 ? [] : piecesOf(route.slice(Math.min(i, j), Math.max(i, j) + 1));
      });
      return new Set(along.length ? along : piecesOf(inDetail(shortestWay(graph, a, b)?.stations ?? [])));
    },
  };
}
