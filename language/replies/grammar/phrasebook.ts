import type { Language } from '../language.ts';
import type { Matter } from '../reading.ts';
import { LANGUAGES, wordsOf } from '../vocabulary.ts';
import { compile, type Pattern } from './pattern.ts';
import { type WordTest, wordTest } from './words.ts';

export type Answer = keyof Language['answers'];
export type Aside = keyof Language['asides'];
export type Remark = keyof Language['remarks'];

/** A language made ready for matching. Its patterns are compiled when a message first needs them. */
export interface Phrasebook {
  readonly knows: WordTest;
  readonly misleading: Pattern | null;
  readonly isAnd: WordTest;
  readonly isBut: WordTest;
  readonly matters: readonly (readonly [Matter, WordTest])[];
  readonly pattern: (name: Answer | Aside | Remark) => Pattern;
}

const SHARED = {
  date: '# [# #], [#] [#] $month [#] [#]',
  names: '@ [@] [@]',
  us: '% [%|@] [%|@] [%|@]',
};

function phrasebookOf({ terms, answers, misleading, asides, remarks, words }: Language): Phrasebook {
  const sources: Record<string, string> = {
    ...SHARED,
    month: words.months.trim().replace(/\s+/g, '|'),
    ...terms,
    ...answers,
    ...asides,
    ...remarks,
    plain: `§, $object, ${asides.plain}`,
  };
  const compiled = new Map<string, Pattern>();
  const pattern = (name: string): Pattern => {
    const source = sources[name];
    if (source === undefined) throw new Error(`No term is named ${name}.`);
    const result = compiled.get(name) ?? compile(source, pattern);
    compiled.set(name, result);
    return result;
  };
  const { and, but, months } = words;
  return {
    knows: wordsOf(terms, answers, asides, remarks, { and, but, months, signs: '§ # &' }),
    misleading: misleading ? compile(misleading, pattern) : null,
    isAnd: wordTest(and, '&'),
    isBut: wordTest(but),
    // "The alternative offer" is an alternative, so the plain offer comes last.
    matters: (['draft', 'alternative', 'correction', 'offer'] as const).map((name) => [name, wordTest(words[name])]),
    pattern,
  };
}

export const PHRASEBOOKS: readonly Phrasebook[] = LANGUAGES.map(phrasebookOf);
