import { advance, type Places, type Track } from './pattern.ts';
import type { Answer, Aside, Phrasebook, Remark } from './phrasebook.ts';
import type { Token } from './tokens.ts';

/** The questions that can be asked of one clause in one language. */
export interface Matcher {
  ends(name: Answer | Remark, asides: readonly Aside[]): Places;
  fits(name: Answer | Remark, asides: readonly Aside[]): boolean;
  onlyAsides(asides: readonly Aside[]): boolean;
  holds(aside: Aside): boolean;
}

/** The words as they stand, with nothing to step over. */
export function plainTrack(tokens: readonly Token[]): Track {
  const placesOf = (fits: (token: Token) => unknown): Places =>
    tokens.reduce((places, token, at) => (fits(token) ? places | (1 << at) : places), 0);
  const exact = new Map(tokens.map(({ key }) => [key, placesOf((token) => token.key === key)]));
  exact
    .set(
      '@',
      placesOf(({ name }) => name),
    )
    .set(
      '%',
      placesOf(({ own }) => own),
    );
  const before = (word: string): Places => {
    if (!word.endsWith('*') || exact.has(word)) return exact.get(word) ?? 0;
    const stem = word.slice(0, -1);
    const places = placesOf(({ key }) => key.startsWith(stem));
    exact.set(word, places);
    return places;
  };

  return { before, skip: (places) => places };
}

export function matcher(tokens: readonly Token[], { pattern }: Phrasebook): Matcher {
  const plain = plainTrack(tokens);
  const steps = new Map<Aside, Places[]>();
  const stepsOver = (aside: Aside): Places[] => {
    const known = steps.get(aside);
    if (known) return known;
    // Most clauses hold none of a kind, which one pass from every place at once shows.
    const anywhere = advance(pattern(aside), (1 << tokens.length) - 1, plain);
    const found = anywhere ? tokens.map((_, at) => advance(pattern(aside), 1 << at, plain)) : [];
    steps.set(aside, found);
    return found;
  };
  const track = (asides: readonly Aside[]): Track => {
    const over = asides.map(stepsOver);
    const skip = (start: Places): Places =>
      tokens.reduce(
        (places, _, at) => (places & (1 << at) ? over.reduce((more, step) => more | (step[at] ?? 0), places) : places),
        start,
      );
    return { ...plain, skip };
  };

  const end = 1 << tokens.length;
  const ends: Matcher['ends'] = (name, asides) => {
    const within = track(asides);
    return advance(pattern(name), within.skip(1), within);
  };
  return {
    ends,
    fits: (name, asides) => (ends(name, asides) & end) !== 0,
    onlyAsides: (asides) => (track(asides).skip(1) & end) !== 0,
    holds: (aside) => stepsOver(aside).some(Boolean),
  };
}
