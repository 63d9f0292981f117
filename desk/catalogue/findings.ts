import { distanceBetween } from '../../corridors/distances.ts';
import type { Catalogue } from '../../domain/capacity/route.ts';
import { type CatalogueFinding, checkCatalogue } from '../../domain/catalogue/checks.ts';
import type { Context } from '../kernel/context.ts';

export function findingsOf({ pack }: Context, year: number, catalogue: Catalogue): CatalogueFinding[] {
  // Hundreds of PaPs share a few dozen sections.
  const known = new Map<string, number | null>();
  return checkCatalogue(catalogue, (from, to) => {
    const key = `${from}|${to}`;
    if (!known.has(key)) known.set(key, distanceBetween(pack, year, from, to));
    return known.get(key) ?? null;
  });
}
