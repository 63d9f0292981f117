import { contactsFor } from '../../../corridors/contacts.ts';
import { placesOf } from '../../../corridors/distances.ts';
import { editionFor, namesOfIm, type Pack } from '../../../corridors/pack.ts';
import type { Vocabulary } from '../../../corridors/topic.ts';
import { nearest } from '../../names/nearest.ts';
import { isMilestoneCode, stem, termOf, wordsOf } from './words.ts';

/** What a word or phrase stands for. */
export interface Meaning {
  readonly terms: readonly string[];
  readonly im?: string;
  /** More than one when stations share a name. */
  readonly places?: readonly string[];
  /** A country or IM outside the corridor. */
  readonly abroad?: string;
  /** A subject outside the corridor's documents. */
  readonly elsewhere?: boolean;
}

export interface Lexicon {
  /** By their stems, joined with hyphens. */
  readonly phrases: ReadonlyMap<string, Meaning>;
  /** The beginnings of phrases. */
  readonly openings: ReadonlySet<string>;
  /** The words that a misspelt one may be taken for. */
  readonly spellings: Set<string>;
  /** Stems of all words met, which are never taken for misspellings. */
  readonly known: Set<string>;
  readonly general: ReadonlySet<string>;
  readonly filler: ReadonlySet<string>;
}

function namesInPack(pack: Pack, year: number): [string, Meaning][] {
  const { ims, distances, borders, terminals } = editionFor(pack, year);
  const [national, place] = [termOf('national'), termOf('place')];
  const stations = placesOf(distances?.sections ?? []);
  const namesOf = (station: string): string[] => [station, ...(pack.places[station] ?? [])];
  const others = [
    ...(borders?.list ?? []).flatMap(({ name }) => name.replace(/ \(.*/, '').split(' – ')),
    ...(terminals?.list ?? []).map(({ handover }) => handover),
  ];
  const offices = contactsFor(pack, year).filter(({ role }) => role === 'regulator');
  return [
    ...others.map((name): [string, Meaning] => [name, { terms: [place], places: [name] }]),
    ...stations.flatMap(namesOf).map((name): [string, Meaning] => {
      const places = stations.includes(name) ? [name] : stations.filter((one) => namesOf(one).includes(name));
      return [name, { terms: [place], places }];
    }),
    ...offices.flatMap(({ name, im }) =>
      name.split(/[()]| GmbH/).map((part): [string, Meaning] => [part, { terms: [termOf('regulator'), national], im }]),
    ),
    ...ims.flatMap((im) => namesOfIm(im).map((name): [string, Meaning] => [name, { terms: [national], im: im.id }])),
    [pack.name, { terms: [termOf('corridor')] }],
  ];
}

export function buildLexicon(pack: Pack, year: number, vocabulary: Vocabulary): Lexicon {
  // Where two entries share a phrase, the later one holds.
  const entries: [string, Meaning][] = [
    ...vocabulary.elsewhere.map((phrase): [string, Meaning] => [phrase, { terms: [termOf(phrase)], elsewhere: true }]),
    ...vocabulary.abroad.map((name): [string, Meaning] => [name, { terms: ['abroad'], abroad: name }]),
    ...Object.entries(vocabulary.synonyms).flatMap(([written, phrases]) => {
      const meaning = { terms: written.split(' ').map(termOf) };
      return [written.split(' ')[0] ?? '', ...phrases].map((phrase): [string, Meaning] => [phrase, meaning]);
    }),
    ...namesInPack(pack, year),
  ];
  const [phrases, openings] = [new Map<string, Meaning>(), new Set<string>()];
  const spellings = new Set([...vocabulary.general, ...vocabulary.filler]);
  for (const [phrase, meaning] of entries) {
    const words = wordsOf(phrase);
    const stems = words.map(stem);
    phrases.set(stems.join('-'), meaning);
    for (const [index, word] of words.entries()) {
      openings.add(stems.slice(0, index + 1).join('-'));
      spellings.add(word);
    }
  }
  const [general, filler] = [new Set(vocabulary.general.map(termOf)), new Set(vocabulary.filler.map(termOf))];
  return { phrases, openings, spellings, known: new Set([...spellings].map(stem)), general, filler };
}

/** The longest phrase wins; a word outside any phrase is its own term. */
export function meaningsOf({ phrases, openings }: Lexicon, words: readonly string[]): Meaning[] {
  const stems = words.map(stem);
  const meanings: Meaning[] = [];
  for (let start = 0; start < stems.length; ) {
    let [meaning, next]: [Meaning, number] = [{ terms: stems.slice(start, start + 1) }, start + 1];
    for (let end = start + 1; end <= stems.length; end++) {
      const phrase = stems.slice(start, end).join('-');
      if (!openings.has(phrase)) break;
      const found = phrases.get(phrase);
      if (found) [meaning, next] = [found, end];
    }
    meanings.push(meaning);
    start = next;
  }
  return meanings;
}

const lettersOf = (word: string): string => [...word].sort().join('');

/** The known word that was meant. A short word can lose or swap a letter, but not change one: that makes another word. */
export function respell({ known, spellings }: Lexicon, word: string): string {
  if (word.length < 3 || /\d/.test(word) || known.has(stem(word))) return word;
  const plausible = (one: string): boolean =>
    one[0] === word[0] && (word.length > 5 || one.length !== word.length || lettersOf(one) === lettersOf(word));
  const [meant = word] = nearest(word, [...spellings].filter(plausible), (one) => one, word.length >= 9 ? 2 : 1).sort(
    (a, b) => b.length - a.length,
  );
  return meant;
}

export type Rank = 'specific' | 'general' | 'filler';

export function rankOf({ general, filler }: Lexicon, term: string): Rank {
  if (general.has(term) || isMilestoneCode(term)) return 'general';
  return filler.has(term) || /^\d/.test(term) ? 'filler' : 'specific';
}
