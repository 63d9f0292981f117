import { fold } from '../names/fold.ts';
import { wordsIn } from '../reading.ts';

/** A word that may be a dossier's id. */
export interface IdMention {
  readonly written: string;
  /** As typed, and as it may be stored. */
  readonly spellings: readonly string[];
  /** It can hardly be anything else, so finding no dossier for it matters. */
  readonly sure: boolean;
}

const MOST_MENTIONS = 20;
const TOKEN = /(?:(?<![\p{L}\p{N}])\p{Lu}{1,4} (?=\d{3}))?[\p{L}\p{N}](?:[\p{L}\p{N}_/.:-]*[\p{L}\p{N}])?/gu;
const QUANTITY =
  /^(?:tt ?\d+|x-[\d.]+|\d+(?:st|nd|rd|th|km|[ap]m|[mth])|\d+(?:[-./:]\d\d?){1,2}(?:[-./]\d{4})?(?:t[\d:]+)?|20\d\d(?:\/\d+)?)$/i;

export function idsIn(text: string): IdMention[] {
  return [...text.matchAll(TOKEN)]
    .filter(([word]) => /\d/.test(word))
    .slice(0, MOST_MENTIONS)
    .map(({ 0: written, index }) => {
      const upper = written.toUpperCase();
      const introduced = /\b(?:dossier|request|status|no|number)\W+$|#$/i.test(text.slice(0, index));
      return {
        written,
        spellings: [
          ...new Set([written, upper, upper.replace(/^(\p{L}+) ?(?=\d)/u, '$1-'), written.replace(/^\S+ /, '')]),
        ],
        sure: !QUANTITY.test(written) && (introduced || /\p{L}|\d{4}/u.test(written)),
      };
    });
}

const EVERYDAY = new Set(
  wordsIn(`
    about accept accepted allocated application applications been cancel cancelling comment cost costs could current
    does doing dossier dossiers from give happened happening have hello like list much need news next offer offers open
    path paths please register reject request requests show stand state status that there this train trains update
    want what where which will with withdraw would your north south east west border
  `),
);

/** The words that could be the name of a station. */
export const tellingWords = (text: string): string[] =>
  fold(text)
    .split(' ')
    .filter((word) => /^\p{L}{4,}$/u.test(word) && !EVERYDAY.has(word));

/** "Wien" names Wien Zvbf. */
export const namesStation = (words: readonly string[], station: string): boolean =>
  words.includes(tellingWords(station)[0] ?? '');

export const emailIn = (text: string): string | undefined =>
  /[^\s<>()[\]"',;:|*`]+@[^\s<>()[\]"',;:|*`]+\w/.exec(text)?.[0];
