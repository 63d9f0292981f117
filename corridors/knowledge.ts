import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Policies } from '../domain/policies.ts';
import type { Problem } from '../domain/refusal.ts';
import { OWN_DEFAULT } from './model.ts';
import { editionFor, editionsByNearness, type Pack } from './pack.ts';
import { type Compilable, readCompiled } from './reading/compiled.ts';
import { COMMON, faultyPack, namesIn, readOptional, readYaml } from './reading/files.ts';
import { packSource } from './reading/load.ts';
import { topicsSchema, vocabularySchema } from './schema/topics.ts';
import type { Knowledge, Passage, Topic, Vocabulary } from './topic.ts';

const commonTopicFiles = (): string[] =>
  namesIn(join(COMMON, 'topics'), /\.yaml$/).map((name) => join(COMMON, 'topics', name));
const vocabularyFiles = (pack: Pack): string[] =>
  [COMMON, pack.folder].map((folder) => join(folder, 'vocabulary.yaml'));
const topicFile = (pack: Pack, year: number): string => join(pack.folder, String(year), 'topics.yaml');

function joined(vocabularies: readonly Vocabulary[]): Vocabulary {
  const synonyms: Record<string, string[]> = {};
  for (const [terms, phrases] of vocabularies.flatMap((one) => Object.entries(one.synonyms))) {
    synonyms[terms] = [...(synonyms[terms] ?? []), ...phrases];
  }
  const all = (list: Exclude<keyof Vocabulary, 'synonyms'>): string[] => vocabularies.flatMap((one) => one[list]);
  return {
    synonyms,
    trade: all('trade'),
    general: all('general'),
    plain: all('plain'),
    filler: all('filler'),
    elsewhere: all('elsewhere'),
    abroad: all('abroad'),
  };
}

function readKnowledge(pack: Pack): Knowledge {
  const problems: Problem[] = [];
  const vocabulary = joined(
    vocabularyFiles(pack).flatMap((file) => readOptional(file, vocabularySchema(), problems) ?? []),
  );
  const common = commonTopicFiles().flatMap((file) => readYaml(file, topicsSchema(pack, []), problems) ?? []);
  const schema = topicsSchema(
    pack,
    common.map(({ id }) => id),
  );
  const own = pack.editions.map(({ year }) => [year, readOptional(topicFile(pack, year), schema, problems) ?? []]);
  if (problems.length) throw faultyPack(pack.folder, problems);
  return { vocabulary, common, own: Object.fromEntries(own) };
}

export function knowledgeSource(pack: Pack): Compilable<Knowledge> {
  const own = [...vocabularyFiles(pack), ...pack.editions.map(({ year }) => topicFile(pack, year))].filter(existsSync);
  return { files: [...packSource(pack.folder).files, ...commonTopicFiles(), ...own], read: () => readKnowledge(pack) };
}

/** Apart from `loadPack`, because only questions need it. */
export const loadKnowledge = (pack: Pack): Knowledge => readCompiled(knowledgeSource(pack));

/** The topics as they hold in a year: with the nearest edition's additions, and only what its policies allow. */
export function topicsFor(pack: Pack, { common, own }: Knowledge, year: number): Topic[] {
  const edition = editionFor(pack, year);
  // A later edition may bring a topic of its own, but must not rewrite an earlier year's answer.
  const entries = editionsByNearness(pack, year).flatMap((one) =>
    (own[one.year] ?? []).filter(({ id }) => one.year <= edition.year || !common.some((topic) => topic.id === id)),
  );
  const topics = new Map(common.map((topic) => [topic.id, topic]));
  for (const entry of entries.filter((one) => entries.find(({ id }) => id === one.id) === one)) {
    const base = entry.title ? undefined : topics.get(entry.id);
    const both = <Field extends 'keys' | 'text' | 'source'>(field: Field): Topic[Field][number][] => [
      ...(base?.[field] ?? []),
      ...entry[field],
    ];
    topics.set(entry.id, { ...(base ?? entry), keys: both('keys'), text: both('text'), source: both('source') });
  }
  const policiesOf = (passage: Passage): (keyof Policies)[] => Object.keys(passage.if ?? {}) as (keyof Policies)[];
  return [...topics.values()].map((topic) => {
    const text = topic.text.filter((one) => policiesOf(one).every((name) => one.if?.[name] === edition.policies[name]));
    const cited = text.flatMap(policiesOf).map((name) => edition.policySources[name]);
    return { ...topic, text, source: [...cited.filter((source) => source !== OWN_DEFAULT), ...topic.source] };
  });
}
