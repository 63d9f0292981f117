import MiniSearch from 'minisearch';
import { loadKnowledge, topicsFor } from '../../corridors/knowledge.ts';
import { editionFor, type Pack } from '../../corridors/pack.ts';
import { PLACEHOLDER, type Topic } from '../../corridors/topic.ts';
import { buildLexicon, type Lexicon, meaningsOf } from './reading/lexicon.ts';
import { stem, wordsOf } from './reading/words.ts';

export interface Entry {
  readonly topic: Topic;
  /** Each key, as the terms that a question must all hold. */
  readonly keys: readonly (readonly string[])[];
  readonly unless: readonly (readonly string[])[];
}

/** One edition's topics, ready to be searched. */
export interface Library {
  readonly lexicon: Lexicon;
  readonly entries: ReadonlyMap<string, Entry>;
  readonly index: MiniSearch;
}

/** `a/b c` is `a c` and `b c`. */
const spellOut = (key: string): string[][] =>
  key
    .split(' ')
    .reduce<string[][]>((heads, part) => heads.flatMap((head) => part.split('/').map((one) => [...head, one])), [[]]);

function buildLibrary(pack: Pack, year: number): Library {
  const knowledge = loadKnowledge(pack);
  const lexicon = buildLexicon(pack, year, knowledge.vocabulary);
  const termsIn = (text: string): string[] => {
    const words = wordsOf(text);
    for (const word of words) {
      lexicon.known.add(stem(word));
      lexicon.spellings.add(word);
    }
    return meaningsOf(lexicon, words).flatMap(({ terms }) => terms);
  };
  const parts = new Map<string, string[]>();
  const termsOfPart = (part: string): string[] => parts.get(part) ?? parts.set(part, termsIn(part)).get(part) ?? [];
  const termsOfKeys = (keys: readonly string[]): string[][] =>
    keys.flatMap(spellOut).map((key) => key.flatMap(termsOfPart));

  const entries = new Map<string, Entry>();
  const index = new MiniSearch({ fields: ['terms'], tokenize: (text) => text.split(' '), processTerm: (term) => term });
  for (const topic of topicsFor(pack, knowledge, year)) {
    const keys = termsOfKeys(topic.keys);
    const text = [topic.title, ...topic.text.map((passage) => passage.text)].join(' ').replace(PLACEHOLDER, '');
    entries.set(topic.id, { topic, keys, unless: termsOfKeys(topic.unless) });
    index.add({ id: topic.id, terms: [...new Set(keys.flat()), ...termsIn(text)].join(' ') });
  }
  return { lexicon, entries, index };
}

const built = new WeakMap<Pack, Map<string, Library>>();

/** Built once for each edition of a pack. */
export function libraryOf(pack: Pack, year: number): Library {
  const edition = editionFor(pack, year);
  const key = `${edition.year} ${edition.ims.length}`;
  const libraries = built.get(pack) ?? new Map<string, Library>();
  const library = libraries.get(key) ?? buildLibrary(pack, year);
  built.set(pack, libraries.set(key, library));
  return library;
}
