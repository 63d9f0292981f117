/** What somebody's words came to: a value, or why there is none. A `cause` is a clause that quotes the words. */
export type Reading<T> =
  | { readonly ok: true; readonly value: T }
  | { readonly ok: false; readonly cause: string; readonly candidates: readonly T[] };

export const understood = <T>(value: T): Reading<T> => ({ ok: true, value });

/** With `candidates` the words are ambiguous; without, they mean nothing to us. */
export const unclear = <T>(cause: string, candidates: readonly T[] = []): Reading<T> => ({
  ok: false,
  cause,
  candidates,
});

export const quoted = (words: string): string => `"${words.length > 60 ? `${words.slice(0, 59)}…` : words}"`;

export const wordsIn = (list: string): string[] => list.trim().split(/\s+/);
