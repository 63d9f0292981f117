import { fold, unaccent } from '../../names/fold.ts';
import { wordsIn } from '../../reading.ts';

const SKIPPED = new Set(wordsIn('a an the my our your their its his her'));

// Stemming would turn each of these into another word of the trade.
const KEPT = new Set(
  wordsIn(`called fines fined lots terms works lights training reserved reservation publication direction regulate regulates
    others goods customs validation note care missing station site side siding designate designated tis cis tcs`),
);
const IRREGULAR = new Map([
  ['used', 'use'],
  ['using', 'use'],
  ['ims', 'im'],
  ['rus', 'ru'],
  ['rbs', 'rb'],
]);

/** The words of a text, without accents and articles. `X-7.5` becomes the one word `x7p5`. */
export function wordsOf(text: string): string[] {
  const plain = unaccent(text)
    .replace(/\b(?:can['’`]?t|cannot)\b/g, 'can not')
    .replace(/\b(do|does|did|is|are|was|were|has|have|would|should|could)n['’`]?t\b|\bwon['’`]?t\b/g, '$1 not')
    .replace(
      /\b([xy]) ?([-+−–]|minus|plus) ?(\d+)(?:[.,](\d+))?/g,
      (_, letter, sign, whole, fraction) =>
        `${letter}${/\+|plus/.test(sign) ? 'p' : ''}${whole}${fraction ? `p${fraction}` : ''}`,
    );
  return fold(plain)
    .split(' ')
    .filter((word) => word && !SKIPPED.has(word));
}

export const isMilestoneCode = (word: string): boolean => /^[xy](p?\d+(p\d+)?)?$/.test(word);

const stems = new Map<string, string>();
const MOST_STEMS = 20_000;

/** Enough of English endings that `cancel`, `cancelled` and `cancelation` meet. */
export function stem(word: string): string {
  if (word.length <= 3 || KEPT.has(word) || IRREGULAR.has(word)) return IRREGULAR.get(word) ?? word;
  const known = stems.get(word);
  if (known) return known;
  const found = word
    .replace(/(?<=..)ie[sd]$/, 'y')
    .replace(/(?<=[^su])s$/, '')
    .replace(/(?<=..)([nptg])\1(?:ing|ed)$/, '$1')
    .replace(/(?<=...)(?:ing|ed)$|(?<=....)ion$/, '')
    .replace(/(?<=...)e$/, '')
    .replace(/(?<=....)at$/, '')
    .replace(/(?<=...)([b-df-hj-rt-z])\1$/, '$1');
  if (stems.size < MOST_STEMS) stems.set(word, found);
  return found;
}

/** A term as the vocabulary writes it, in the form in which it is compared. */
export const termOf = (written: string): string => wordsOf(written).map(stem).join('-');
