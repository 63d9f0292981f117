import { wordsIn } from '../reading.ts';
import { fold, squash } from './fold.ts';
import { type Match, matchOf, nearest, slipsIn } from './nearest.ts';

const IN_OWN_LANGUAGE = new Map(
  wordsIn(`
    prague:praha prag:praha vienna:wien viden:wien becs:wien belgrade:beograd belgrad:beograd bucharest:bucuresti
    bukarest:bucuresti athens:athina munich:munchen pressburg:bratislava pozsony:bratislava brunn:brno sofiya:sofia
    salonika:thessaloniki laibach:ljubljana lundenburg:breclav parkany:sturovo kurtos:curtici temesvar:timisoara
  `).map((pair) => pair.split(':') as [string, string]),
);
const FILLERS = new Set(wordsIn('station stn st zst bahnhof bf allomas gara statia border'));

function wordsOf(name: string): string[] {
  return fold(name.replace(/\((?:[A-Z]{1,3})\)/g, ''))
    .split(' ')
    .filter((word) => word && !FILLERS.has(word))
    .map((word) => IN_OWN_LANGUAGE.get(word) ?? word);
}

/** `Břeclav` for `Břeclav pred`, `Budapest-Ferencváros` for `Ferencváros`, `Vidin tov.` for `Vidin tovarna`. */
function overlaps(written: readonly string[], known: readonly string[]): boolean {
  const abbreviates = (a: string, b: string): boolean => a.startsWith(b) || b.startsWith(a);
  const [short, long] = written.length <= known.length ? [written, known] : [known, written];
  if (!short.some((word) => word.length >= 3 && long.includes(word))) return false;
  return short.every((word) => long.some((other) => abbreviates(word, other)));
}

/** The station that was meant, spelt as in `stations`. OCR may get half the letters of an accented name wrong. */
export function matchStation(written: string, stations: Iterable<string>, scanned = false): Match<string> {
  const known = [...new Set(stations)];
  if (known.includes(written)) return { kind: 'exact', value: written };
  const words = wordsOf(written);
  const key = words.join('');
  const keyOf = (station: string): string => wordsOf(station).join('');
  const where = (test: (station: string) => boolean): string[] => (key ? known.filter(test) : []);
  return (
    matchOf(
      'exact',
      where((station) => squash(station) === squash(written)),
    ) ??
    matchOf(
      'near',
      where((station) => keyOf(station) === key || overlaps(words, wordsOf(station))),
    ) ??
    matchOf('near', nearest(key, known, keyOf, scanned ? Math.floor(key.length / 2) : slipsIn(key))) ??
    matchOf(
      'near',
      where((station) => nearest(key, wordsOf(station), String, slipsIn(key) - 1).length > 0),
    ) ?? { kind: 'none' }
  );
}
