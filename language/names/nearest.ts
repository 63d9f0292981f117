/** `exact` differs in case, accents and spacing at most. `near` is our best reading, for a person to confirm. */
export type Match<T> =
  | { readonly kind: 'exact' | 'near'; readonly value: T }
  | { readonly kind: 'tie'; readonly candidates: readonly T[] }
  | { readonly kind: 'none' };

/** Letters added, dropped, changed or swapped with their neighbour. */
export function editDistance(a: string, b: string): number {
  let before: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const changed = (above[j - 1] ?? 0) + Number(a[i - 1] !== b[j - 1]);
      const swapped = j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? (before[j - 2] ?? 0) + 1 : changed;
      row.push(Math.min(changed, swapped, (above[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1));
    }
    [before, above] = [above, row];
  }
  return above[b.length] ?? 0;
}

/** Null when nothing was found, so that attempts chain with `??`. */
export function matchOf<T>(kind: 'exact' | 'near', found: readonly T[]): Match<T> | null {
  const [value, ...others] = new Set(found);
  if (value === undefined) return null;
  return others.length ? { kind: 'tie', candidates: [value, ...others] } : { kind, value };
}

/** All that lie equally near to `key`, if that is within `slips` edits. */
export function nearest<T>(key: string, known: Iterable<T>, keyOf: (one: T) => string, slips: number): T[] {
  let found: T[] = [];
  let best = slips;
  for (const one of known) {
    const other = keyOf(one);
    if (Math.abs(other.length - key.length) > best) continue;
    const distance = editDistance(key, other);
    if (distance < best) [best, found] = [distance, []];
    if (distance === best) found.push(one);
  }
  return found;
}

/** How many slips a name of this length can take and still be itself. */
export const slipsIn = (key: string): number => Math.min(3, Math.floor(key.length / 4));
