import { fold, squash } from './fold.ts';

/** Words in the names of many companies and places, which give no one away. */
const COMMON =
  /^(?:rail|railways?|cargo|freight|logistics?|trans|transport|express|intermodal|terminal|port|group|company|international|and|the|gmbh|ltd|zrt|kft|srl|sro|spa|doo|ood|ead)$/;

/**
 * Takes the names of organisations out of a place as someone wrote it: "Oriole Cargo terminal Győr" loses its first
 * two words. A word that is also in a station's name stays, unless it stands within a whole name.
 */
export function nameRemover(names: readonly string[], stations: readonly string[]): (place: string) => string {
  const wordsIn = (text: string): string[] => fold(text).split(' ').filter(Boolean);
  const ofStations = new Set(stations.flatMap(wordsIn));
  const telling = (word: string): boolean => word.length > 2 && !COMMON.test(word) && !ofStations.has(word);
  const marks = new Set([
    ...names.map(squash).filter((name) => !ofStations.has(name)),
    ...names.flatMap(wordsIn).filter(telling),
  ]);
  const longest = Math.max(1, ...names.map((name) => wordsIn(name).length));

  return (place) => {
    const words = [...place.matchAll(/[\p{L}\p{N}]+/gu)];
    const hidden = words.map(() => false);
    for (const start of words.keys())
      for (let end = start + 1; end <= Math.min(words.length, start + longest); end++)
        if (marks.has(squash(words.slice(start, end).join('')))) hidden.fill(true, start, end);
    if (!hidden.includes(true)) return place;
    return words.filter((_, i) => !hidden[i]).join(' ') || '(withheld)';
  };
}
