import { nearest } from '../../names/nearest.ts';
import type { Lexicon } from './lexicon.ts';
import { stem } from './words.ts';

const lettersOf = (word: string): string => [...word].sort().join('');

/** A short word can lose or swap a letter, but not change one: that makes it another word. */
function mayBeSlip(word: string, meant: string): boolean {
  if (meant[0] !== word[0] || Math.abs(meant.length - word.length) > 2) return false;
  if (word.length > 5 || meant.length > word.length) return true;
  return lettersOf(meant) === lettersOf(word) || (word.length === 5 && meant.length === 4 && /(.)\1/.test(word));
}

/** The known word that was meant, or the word itself. */
export function respell({ known, spellings }: Lexicon, word: string): string {
  if (word.length < 3 || word.length > 30 || /\d/.test(word) || known.has(stem(word))) return word;
  const candidates = [...spellings].filter((meant) => mayBeSlip(word, meant));
  const found = nearest(word, candidates, String, word.length >= 9 ? 2 : 1);
  // A slip in a word with an ending: "cancled" is nearer to "cancel" by their stems.
  const [meant = word] = found.length || word.length < 7 ? found : nearest(stem(word), candidates, stem, 1);
  return meant;
}
