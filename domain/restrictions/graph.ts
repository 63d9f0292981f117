/** For each station, the metres to its neighbours. */
export type Graph = ReadonlyMap<string, ReadonlyMap<string, number>>;

export interface Way {
  readonly stations: readonly string[];
  readonly metres: number;
}

export const hopsOf = (stations: readonly string[]): [string, string][] =>
  stations.slice(1).map((next, i) => [stations[i] ?? next, next]);

/** Dijkstra's, over hops shorter than `hopsUnder`. */
export function shortestWay(graph: Graph, from: string, to: string, hopsUnder = Number.POSITIVE_INFINITY): Way | null {
  const open = new Map<string, Way>([[from, { stations: [from], metres: 0 }]]);
  const done = new Set<string>();
  while (open.size) {
    const [station, way] = [...open].reduce((a, b) => (b[1].metres < a[1].metres ? b : a));
    if (station === to) return way;
    open.delete(station);
    done.add(station);
    for (const [next, hop] of graph.get(station) ?? []) {
      const metres = way.metres + hop;
      const shorter = metres < (open.get(next)?.metres ?? Number.POSITIVE_INFINITY);
      if (shorter && hop < hopsUnder && !done.has(next)) open.set(next, { stations: [...way.stations, next], metres });
    }
  }
  return null;
}
