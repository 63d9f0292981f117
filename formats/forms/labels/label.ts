import { fold } from '../../../language/names/fold.ts';
import { nearest, slipsIn } from '../../../language/names/nearest.ts';
import { wordsIn } from '../../../language/reading.ts';
import { isLegPart, LABELS, LEG_LABELS, MOST_LEGS } from '../form.ts';
import { FILLERS, KEYWORDS, type Subject, VOCABULARY } from './vocabulary.ts';

export interface Label {
  readonly subject: Subject;
  /** The 2 of `PaP 2`. */
  readonly leg: number | null;
  /** As written. It may name the value's unit. */
  readonly text: string;
  /** Known only by a word in it. */
  readonly guessed?: true;
}

const LONGEST_LABEL = 90;
const fillers = new Set(wordsIn(FILLERS));
const ORDINALS = [wordsIn('1st 2nd 3rd 4th'), wordsIn('first second third fourth'), wordsIn('i ii iii iv')];
const ENUMERATION = /^\s*(?:\d\d?(?:\.\d\d?)*[.)]|\(?[a-z]\)|\d\d?\s(?=\p{L}{3})|[-*•·–])\s*/u;

function keyOf(words: readonly string[]): string {
  const telling = words.filter((word) => !fillers.has(word));
  // "Feeder km" differs from "Feeder" by a filler alone.
  return [...telling, /feeder|outflow/.test(telling.join()) && words.includes('km') ? 'km' : ''].join('');
}

const SUBJECTS = new Map(
  Object.entries(VOCABULARY)
    .flatMap(([subject, list]) =>
      list.split(',').map((label) => [keyOf(fold(label).split(' ')), subject as Subject] as const),
    )
    .filter(([key]) => key),
);
const PRINTED = Object.values({ ...LABELS, ...LEG_LABELS }).map((label) => fold(label).split(' '));

function legIn(word: string): number {
  const leg = /^\d\d?$/.test(word) ? Number(word) : Math.max(...ORDINALS.map((list) => list.indexOf(word) + 1));
  return leg <= MOST_LEGS ? leg : 0;
}

function misspelt(words: readonly string[], scanned: boolean): Subject | undefined {
  const key = keyOf(words);
  if (scanned) {
    const whole = words.join('');
    const [printed, other] = nearest(whole, PRINTED, (label) => label.join(''), slipsIn(whole));
    if (printed && !other) return SUBJECTS.get(keyOf(printed));
  }
  if (key.length < 6) return undefined;
  // A typist gets the first letter right, and "height" is no slip for "weight".
  const near = nearest(key, SUBJECTS, ([known]) => known, scanned ? slipsIn(key) : 1);
  const [subject, other] = new Set(near.filter(([known]) => scanned || known[0] === key[0]).map(([, one]) => one));
  return other ? undefined : subject;
}

function lookUp(name: string, find: (words: readonly string[]) => Subject | undefined): Omit<Label, 'text'> | null {
  const words = fold(name.replace(/(?<=\p{L})(?=\d\d?\b)|(?<=\p{Ll}{2})(?=\p{Lu}\p{Ll})/gu, ' ')).split(' ');
  const leg = words.map(legIn).find(Boolean);
  const unnumbered = words.filter((word) => !legIn(word) && !(words.length > 2 && /^(leg|section)$/.test(word)));
  const numbered = leg ? (SUBJECTS.get(keyOf(words)) ?? find(unnumbered)) : undefined;
  if (leg && numbered && (isLegPart(numbered) || numbered === 'route')) return { subject: numbered, leg };
  const subject = words.some((word) => /^\d+$/.test(word)) ? undefined : find(words);
  return subject ? { subject, leg: null } : null;
}

/** The label that this text is, whole. Remarks in brackets and a second language after a slash do not matter. */
export function labelFrom(text: string, scanned = false): Label | null {
  if (text.length > LONGEST_LABEL || text.includes('@')) return null;
  const name = text
    .replace(ENUMERATION, '')
    .replace(/[([](?:leg )?(\d\d?)[)\]]/i, ' $1')
    .replace(/\(.*?\)|\[.*?\]/g, ' ');
  const names = [name, ...(name.includes('/') ? name.split('/') : [])];
  for (const find of [
    (words: readonly string[]) => SUBJECTS.get(keyOf(words)),
    (words: readonly string[]) => misspelt(words, scanned),
  ]) {
    const found = names.map((one) => lookUp(one, find)).find(Boolean);
    if (found) return { ...found, text };
  }
  return null;
}

/** For text that stands where a label would, but is none that we know. */
export function guessLabel(text: string): Label | null {
  const words = fold(text);
  if (text.length > LONGEST_LABEL || words.split(' ').length > 10) return null;
  const subject = KEYWORDS.find(([pattern]) => pattern.test(words))?.[1];
  if (!subject) return null;
  const leg = isLegPart(subject) ? fold(text.replace(ENUMERATION, '')).split(' ').map(legIn).find(Boolean) : null;
  return { subject, leg: leg ?? null, text, guessed: true };
}

/** A label that only a space parts from its value: `Train length 600 m`. */
export function leadingLabel(text: string, scanned: boolean): { label: Label; value: string } | null {
  const words = text.split(' ');
  const splits = [5, 4, 3, 2, 1].filter((count) => count < words.length);
  for (const loosely of scanned ? [false, true] : [false]) {
    for (const count of splits) {
      const [head, last] = [words.slice(0, count).join(' '), words[count - 1] ?? ''];
      // The "no" of "Dangerous goods no" is the value.
      if (fillers.has(fold(last)) && !/^(name|number|id|address|station)$|[)\]]$/i.test(last)) continue;
      const label = head.includes('/') && !head.includes('(') ? null : labelFrom(head, loosely);
      if (label) return { label, value: words.slice(count).join(' ') };
    }
  }
  return null;
}
