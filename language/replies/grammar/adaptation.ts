import { inAnyLanguage, isCondition, mentionsYesOrNo } from '../vocabulary.ts';
import { afterAdaptation } from './clause.ts';
import { readSentence, type Sentence } from './sentence.ts';
import { splitAt, type Token } from './tokens.ts';

const isTimetableWord = inAnyLanguage('timetable');
const isNot = inAnyLanguage('not');

/** A request for adaptation and the comment that follows it in the same sentence. */
export function readAdaptation(tokens: readonly Token[]): { sentence: Sentence; comment: readonly Token[] } | null {
  const commas = tokens.flatMap(({ key }, at) => (key === ',' ? [at] : [])).slice(0, 6);
  for (const at of commas.toReversed()) {
    const sentence = readSentence(tokens.slice(0, at));
    if (sentence?.statements.at(-1)?.decision === 'adapt') return { sentence, comment: tokens.slice(at) };
  }
  for (const at of [-1, ...commas]) {
    const before = readSentence(tokens.slice(0, at + 1));
    const comment = tokens.slice(at + 1);
    const rest = afterAdaptation(splitAt(comment, (key) => key === ',')[0] ?? []);
    if (before?.statements.length === 0 && rest && namesAChange(rest)) {
      const dossiers = comment.flatMap((token) => token.dossiers ?? []);
      if (dossiers.length > 1) return null;
      const sentence = { clauses: before.clauses, statements: [{ decision: 'adapt' as const, dossiers }] };
      return { sentence, comment: comment.filter(({ key }) => key !== '§') };
    }
  }
  return null;
}

/** "… of the departure from Kúty". With no comma to end the request, other words could still turn it round. */
const namesAChange = (tokens: readonly Token[]): boolean =>
  tokens.some(({ key }) => key === '#') ||
  tokens.every(({ key, name }) => name || isTimetableWord(key) || /^(?:.{1,3}|from)$/.test(key));

/** A comment about the timetable, with no question, condition or second answer in it. */
export function isWish(tokens: readonly Token[]): boolean {
  const keys = tokens.map(({ key }) => key);
  const open = keys.some((key) => key === '?' || key === '§' || isCondition(key) || mentionsYesOrNo(key));
  const takenBack = splitAt(tokens, (key) => key === ',').some(
    ([first, second]) => first && !second && isNot(first.key),
  );
  return !open && !takenBack && keys.some(isTimetableWord);
}
