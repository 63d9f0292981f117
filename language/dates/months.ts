import { fold } from '../names/fold.ts';
import { wordsIn } from '../reading.ts';

const LOCALES = wordsIn('de cs sk hu ro bg el sl hr sr sr-Latn pl fr it nl de-AT');
const ROMAN = wordsIn('i ii iii iv v vi vii viii ix x xi xii');

function namesIn(locale: string): [name: string, month: number][] {
  // Beside a day, many languages put the month in the genitive.
  const formats = [{}, { day: 'numeric' } as const].map(
    (withDay) => new Intl.DateTimeFormat(locale, { month: 'long', timeZone: 'UTC', ...withDay }),
  );
  return ROMAN.flatMap((_, index) =>
    formats.map((format): [string, number] => {
      const name = format.formatToParts(Date.UTC(2024, index, 15)).find(({ type }) => type === 'month');
      return [fold(name?.value ?? ''), index + 1];
    }),
  );
}

let english: [string, number][] | undefined;
let others: [string, number][] | undefined;

function lookUp(word: string, names: readonly [string, number][]): number[] {
  const whole = names.filter(([name]) => name === word);
  const found = whole.length || word.length < 3 ? whole : names.filter(([name]) => name.startsWith(word));
  return [...new Set(found.map(([, month]) => month))];
}

/** The months a folded word can name. There may be two: `listopad` is November in Czech and October in Croatian. */
export function monthsNamed(word: string): number[] {
  if (ROMAN.includes(word)) return [ROMAN.indexOf(word) + 1];
  english ??= namesIn('en');
  const found = lookUp(word, english);
  if (found.length) return found;
  others ??= [...LOCALES.flatMap(namesIn), ['mrz', 3], ['feber', 2], ['noi', 11]];
  return lookUp(word, others);
}
