import { squash } from './fold.ts';
import { type Match, matchOf, nearest } from './nearest.ts';

const LOOKS_LIKE: Readonly<Record<string, string>> = { o: '0', q: '0', i: '1', l: '1', s: '5', z: '2', b: '8' };

/** Typed on a Bulgarian, Serbian or Greek keyboard, an id has that alphabet's letters of the same shape. */
const [FOREIGN, LATIN] = ['АВЕКМНОРСТХΑΒΕΖΗΙΚΜΝΟΡΤΥΧ', 'ABEKMHOPCTXABEZHIKMNOPTYX'];

const inLatin = (id: string): string =>
  id.toUpperCase().replace(/\P{ASCII}/gu, (letter) => LATIN[FOREIGN.indexOf(letter)] ?? letter);
const shapeOf = (id: string): string =>
  squash(inLatin(id)).replace(/[oqilszb]/g, (letter) => LOOKS_LIKE[letter] ?? letter);
const withoutPadding = (id: string): string => shapeOf(id).replace(/(?<!\d)0+/g, '');

/**
 * The PaP that was meant. Neighbouring ids differ by one digit, so a typed id may differ only by look-alike letters
 * and leading zeros; `slips` allows more, for a scan.
 */
export function matchPap(written: string, paps: Iterable<string>, slips = 0): Match<string> {
  const known = [...new Set(paps)];
  const sameBy = (key: (id: string) => string): string[] => known.filter((id) => key(id) === key(written));
  return (
    matchOf('exact', sameBy(squash)) ??
    matchOf('near', sameBy(shapeOf)) ??
    matchOf('near', sameBy(withoutPadding)) ??
    matchOf('near', nearest(shapeOf(written), known, shapeOf, slips)) ?? { kind: 'none' }
  );
}
