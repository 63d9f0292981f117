import { keyOf } from './words.ts';

/** A compiled phrase. See `Language` for the notation. */
export type Pattern =
  { readonly word: string } | { readonly anyOf: readonly Pattern[] } | { readonly inOrder: readonly Pattern[] };

/** A set of places between the words of a clause, one bit each. So matching never backtracks. */
export type Places = number;

export const LONGEST_CLAUSE = 30;

/** A clause as a pattern sees it. */
export interface Track {
  /** The places before the words that fit. */
  readonly before: (word: string) => Places;
  /** Adds the places that are reached by stepping over asides. */
  readonly skip: (places: Places) => Places;
}

export function compile(source: string, term: (name: string) => Pattern): Pattern {
  const parts = source.match(/[()[\]|,]|[^\s()[\]|,]+/g) ?? [];
  let at = 0;
  const alternatives = (closing?: string): Pattern[] => {
    const sequences: Pattern[][] = [[]];
    for (let part = parts[at++]; part !== closing; part = parts[at++]) {
      if (part === undefined || part === ')' || part === ']') throw new Error(`Unbalanced brackets in: ${source}`);
      if (part === '|' || part === ',') sequences.push([]);
      else sequences.at(-1)?.push(element(part));
    }
    return sequences.map((inOrder) => (inOrder.length === 1 && inOrder[0] ? inOrder[0] : { inOrder }));
  };
  const element = (part: string): Pattern => {
    if (part === '(') return { anyOf: alternatives(')') };
    if (part === '[') return { anyOf: [...alternatives(']'), { inOrder: [] }] };
    return part.startsWith('$') ? term(part.slice(1)) : { word: keyOf(part) };
  };
  return { anyOf: alternatives() };
}

/** Where the pattern can end when it starts at one of the given places. */
export function advance(pattern: Pattern, from: Places, track: Track): Places {
  if ('word' in pattern) {
    const found = from & track.before(pattern.word);
    return found && track.skip(found << 1);
  }
  let places = 0;
  if ('anyOf' in pattern) {
    for (const option of pattern.anyOf) places |= advance(option, from, track);
    return places;
  }
  places = from;
  for (const next of pattern.inOrder) {
    places = advance(next, places, track);
    if (!places) break;
  }
  return places;
}
