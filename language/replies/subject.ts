import { keysOf } from './grammar/words.ts';
import type { Decision, Matter, ReplyContext } from './reading.ts';
import { inAnyLanguage, isCondition, isTelling, mentionsAnswer } from './vocabulary.ts';

const MENTIONS = { accept: inAnyLanguage('accept'), reject: inAnyLanguage('reject'), adapt: inAnyLanguage('adapt') };
const isNot = inAnyLanguage('not');
const PREFIXES = /^(?:\s*(?:\[[^\]]{0,30}\]|\p{L}{1,6}\.?(?:\[\d+\])? ?:))*/u;

export const decisionsMentioned = (keys: readonly string[]): Decision[] =>
  (['accept', 'reject', 'adapt'] as const).filter((decision) => keys.some(MENTIONS[decision]));

export const isNegated = (keys: readonly string[]): boolean => keys.some(isNot);

export const subjectNames = (subject: string, matter: Matter): boolean => keysOf(subject).some(inAnyLanguage(matter));

/** Whether the subject line says something that the words do not: another answer, a condition or a question. */
export function subjectDiffers({ subject = '', sentSubject }: ReplyContext, decisions: readonly Decision[]): boolean {
  const ours = new Set(keysOf(sentSubject ?? ''));
  const added = keysOf(subject).filter((key) => !ours.has(key));
  const mentioned = decisionsMentioned(added);
  if (subject.includes('?') && !sentSubject?.includes('?')) return true;
  if (sentSubject === undefined) {
    // Our own subjects may hold any ordinary word, and may offer both answers.
    const contrary = mentioned.length === 1 && (isNegated(added) || !mentioned.every((one) => decisions.includes(one)));
    return contrary || added.some((key) => isCondition(key) && !(key === 'or' && mentioned.length > 1));
  }
  const beyondPrefixes = keysOf(subject.replace(PREFIXES, '')).filter((key) => !ours.has(key));
  const contrary = !mentioned.every((one) => decisions.includes(one));
  return contrary || added.some(isCondition) || beyondPrefixes.some((key) => isTelling(key) && !mentionsAnswer(key));
}
