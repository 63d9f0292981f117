import { passageOfText } from '../documents/passage.ts';
import { findForms, SHARED } from './find.ts';
import { type Key, keysIn, type WrittenValues } from './form.ts';

const LONGEST_REPLY = 6000;
const VERB = / (?:is|are|will be|ist|beträgt|je|bude|este) /;
const BARE_VALUE = /^(?=.*\d)[\p{L}\d.,/ -]{1,24}$|^(yes|no)\.?$/iu;

function labelled(text: string, source: string): WrittenValues {
  const { forms } = findForms(passageOfText(text, source));
  return Object.fromEntries(Object.entries(forms[0]?.values ?? {}).filter(([, value]) => value?.text));
}

/** What a reply supplies: labelled lines, a sentence such as "The weight is 1750 t", or the one value asked for. */
export function valuesInReply(reply: string, source: string, asked: readonly Key[]): WrittenValues {
  const text = reply.slice(0, LONGEST_REPLY);
  const asLines = text
    .split(/\.(?:\s+(?=\p{Lu})|\s*$)|,? and (?=the )/mu)
    .map((sentence) => sentence.replace(VERB, ': '));
  const spoken = labelled(asLines.join('\n'), source);
  const [only, ...others] = asked;
  const [bare, ...more] = text.split('\n').filter((line) => BARE_VALUE.test(line.trim()));
  const guessed: WrittenValues = {
    ...(only && bare && !others.length && !more.length && { [only]: { text: bare.trim(), source } }),
    ...spoken,
  };
  const unlabelled = keysIn(guessed).filter((key) => asked.includes(key));
  const values: WrittenValues = {
    ...Object.fromEntries(
      unlabelled.map((key) => [
        key,
        { ...guessed[key], doubt: 'it was read from a sentence, not from a labelled line' },
      ]),
    ),
    ...labelled(text, source),
  };
  // A signature names a company and an address, and corrects neither.
  return Object.fromEntries(
    Object.entries(values).filter(
      ([key]) => key === 'year' || !SHARED.includes(key as Key) || asked.includes(key as Key),
    ),
  );
}
