/** A reader for each kind of value. Only on a scan may one mend what OCR typically gets wrong. */
import { CONSTRUCTION_STARTS } from '../../../domain/capacity/request.ts';
import { addDays, type Day, spellDay } from '../../../domain/time/day.ts';
import { type DateHints, readDate } from '../../../language/dates/date.ts';
import { readWeekdays } from '../../../language/dates/weekdays.ts';
import { fold } from '../../../language/names/fold.ts';
import { nearest } from '../../../language/names/nearest.ts';
import { type Quantity, readQuantity, readYesNo } from '../../../language/quantities.ts';
import { quoted, unclear, understood, wordsIn } from '../../../language/reading.ts';
import type { Fields } from './fields.ts';
import type { Read } from './settle.ts';

const UNDECIDED =
  /^(tb[acd]|to be \w+|unknown|not (yet )?known|see (above|below|attach\w+)|as (above|before|last year)|x{2,}|follows)$/;
const DIGITS: Readonly<Record<string, string>> = {
  O: '0',
  o: '0',
  Q: '0',
  D: '0',
  l: '1',
  I: '1',
  '|': '1',
  S: '5',
  B: '8',
  Z: '2',
};

const withoutSpecks = (text: string): string =>
  text.replace(/^(?:[^\p{L}\p{N}]+)|(?:\s+[^\p{L}\p{N}\s]+)+$|[,:;'‘’"_|~-]+$/gu, '');
const withDigits = (text: string): string =>
  text.replace(/[\dOoQDlI|SBZ.,/-]{2,}/g, (run) =>
    /\d/.test(run) ? run.replace(/[A-Za-z|]/g, (letter) => DIGITS[letter] ?? letter) : run,
  );

/** Each word that lies one slip from exactly one of `words` becomes that word. */
const respelt = (text: string, words: readonly string[]): string =>
  text.replace(/[\p{L}0]{2,}/gu, (word) => {
    const [only, other] = nearest(fold(word), words, String, 1);
    return only && !other ? only : word;
  });

function mending<T>(read: Read<T>, ...repairs: readonly ((text: string) => string)[]): Read<T> {
  return (written, scanned) => {
    const first = read(written, scanned);
    let [text, reading] = [written, first];
    for (const repair of scanned ? [withoutSpecks, ...repairs] : []) {
      if (reading.ok) break;
      text = repair(text);
      reading = read(text, scanned);
    }
    return reading.ok ? reading : first;
  };
}

export const freeText: Read<string> = (text, scanned) => understood(scanned ? withoutSpecks(text) : text);

export const name: Read<string> = (written, scanned) => {
  const text = written.replace(/\s*\((non-)?RU\)$/i, '');
  if (UNDECIDED.test(fold(text)) || !/\p{L}.*\p{L}/u.test(text)) return unclear(`${quoted(text)} is not a name`);
  const odd = /[@?:;]|\d{3}|\bor\b|\s\/\s|\(|,(?!\s*(\p{L}\.\s?){2})/u.test(text) || text.length > 70;
  return {
    ...freeText(scanned ? text.replace(/ L[il1u]d\b/, ' Ltd') : text, scanned),
    doubt: odd ? `${quoted(text)} holds more than one name would` : undefined,
  };
};

export const names: Read<string[]> = (text) =>
  understood(text.split(/\s*(?:;|,(?!\s*(?:\p{L}\.\s?){2}|\s*(?:ltd|spol)\b))\s*/iu).filter(Boolean));

export const email: Read<string> = mending(
  (text, scanned) => {
    const found =
      text.toLowerCase().match(/[\p{L}\d][\p{L}\d._%+'-]*@[\p{L}\d-]+(?:\.[\p{L}\d-]+)*\.\p{L}{2,}/gu) ?? [];
    const [address, other] = new Set(found);
    if (!address || (scanned && (address.length < text.length - 2 || /\P{ASCII}/u.test(address))))
      return unclear(`${quoted(text)} is not an e-mail address`);
    const whole = !other && !/[\p{L}\d._-] [^\s<(]+@/u.test(text);
    return { ...understood(address), doubt: whole ? undefined : `${quoted(text)} holds more than this address` };
  },
  (text) => text.replaceAll(' ', '').replace(/[,.]+/g, '.'),
  (text) => text.replace(/\(?[©®]|\([a-z]\)?/i, '@'),
);

export const year: Read<number> = mending((written) => {
  // Its period may be spelt out: 2028 (12 Dec 2027 - 9 Dec 2028).
  const text = written.replace(/(?<=\b(20\d\d))\s*\(.*\b20\d\d\b.*\1\)$/, '');
  const [, first, second] =
    /^\D{0,20}?(20\d\d)(?:\.?\s*[/–-]\s*((?:20)?\d\d))?\D{0,12}$/.exec(text) ??
    /^(?:tt)?\s?(?:2[,. ]0)?([2-9]\d)$/i.exec(text) ??
    [];
  const [from, to] = [first, second ?? first].map((figures) => 2000 + (Number(figures) % 100));
  // 2027/28 is the timetable that starts in December 2027.
  if (from && to && to - from === Number(Boolean(second))) return understood(to);
  return unclear(`${quoted(written)} is not a timetable year`);
}, withDigits);

export const weekdays: Read<number[]> = mending(
  readWeekdays,
  (text) =>
    respelt(
      text,
      wordsIn('mon tue wed thu fri sat sun daily monday tuesday wednesday thursday friday saturday sunday'),
    ),
  withDigits,
);

export const yesNo: Read<boolean> = mending(
  (text) =>
    /^(☐|\[ ?\])$/.test(text)
      ? { ...understood(false), doubt: 'its box is not ticked, which was taken as no' }
      : readYesNo(text),
  (text) => respelt(text, ['yes', 'no']),
);

const RID_CODE = /^(rid\W+)?(class(es)?|klasse|trida|un|rid) ?\d/;

/** To name a class of dangerous goods is to declare them. */
export const dangerousGoods: Read<boolean> = (text, scanned) =>
  RID_CODE.test(fold(text)) ? { ...understood(true), doubt: `${quoted(text)} was taken as yes` } : yesNo(text, scanned);

export const quantity = (kind: Quantity): Read<number> =>
  mending(
    (text) => readQuantity(text, kind),
    withDigits,
    (text) => text.replace(/(?<=\d)\s*[^\d\s]{1,5}$/, ''),
  );

const WHOLE_YEAR =
  /^((the )?(whole|entire|full|all) (timetable )?(year|period|timetable)|(start|beginning|end) of (the )?timetable( year| period)?|timetable change)$/;

/** `bound` is what "the whole timetable year" means for this end of the period. */
export function day(hints: DateHints, bound: Day): Read<Day> {
  const read: Read<Day> = (text) => {
    if (WHOLE_YEAR.test(fold(text)))
      return { ...understood(bound), doubt: `${quoted(text)} was taken as ${spellDay(bound)}` };
    // A spreadsheet's date that has lost its format counts the days since 1900.
    const serial = /^[45]\d{4}$/.test(text) && addDays('1899-12-30', Number(text));
    if (serial) return { ...understood(serial), doubt: `${quoted(text)} was taken as ${spellDay(serial)}` };
    const plain = readDate(text, { within: hints.within });
    const ordered = plain.ok || !plain.candidates.length ? plain : readDate(text, hints);
    if (plain.ok || !ordered.ok) return plain;
    return { ...ordered, doubt: `${plain.cause}; the form's other dates make it ${spellDay(ordered.value)}` };
  };
  return mending(read, withDigits, (text) => text.replace(/(?<=\d)\s*[,:]\s*(?=\d)/g, '.'));
}

export const constructionStart: Read<NonNullable<Fields['start']>> = (text) => {
  const [start, other] = CONSTRUCTION_STARTS.filter((one) =>
    fold(text)
      .replace(/start|origin/, 'beginning')
      .split(' ')
      .includes(one),
  );
  return start && !other ? understood(start) : unclear(`${quoted(text)} is not beginning, middle or end`);
};
