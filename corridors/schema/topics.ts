import type { ZodType } from 'zod';
import { LOOKUPS, PLACEHOLDER, PLACEHOLDERS, type Topic, type Vocabulary } from '../topic.ts';
import { policyValues } from './edition.ts';
import { citation, identifier, imId, type Known, listWithIds, words } from './fields.ts';
import { zod } from './libraries.ts';

const separated = (separator: RegExp): ZodType<string[]> =>
  words()
    .transform((list) => list.split(separator).filter(Boolean))
    .default([]);
const phrases = (): ZodType<string[]> => separated(/\s*,\s*/);

const oneOrMore = <Item>(item: ZodType<Item>): ZodType<Item[]> =>
  zod().preprocess((given) => (typeof given === 'string' ? [given] : given), zod().array(item));

/** With `common`, an entry that has no title must add to one of those topics. */
export function topicsSchema(known: Known, common: readonly string[]): ZodType<Topic[]> {
  const z = zod();
  const text = words().superRefine((written, context) => {
    for (const [whole, name] of written.matchAll(PLACEHOLDER)) {
      if (!PLACEHOLDERS.some((placeholder) => placeholder === name)) context.addIssue(`${whole} is no placeholder`);
    }
  });
  const passage = z.preprocess(
    (given) => (typeof given === 'string' ? { text: given } : given),
    z.strictObject({ text, if: z.strictObject(policyValues()).partial().optional() }),
  );
  const topic = z
    .strictObject({
      id: identifier(),
      title: words().optional(),
      keys: phrases(),
      unless: phrases(),
      text: oneOrMore(passage).default([]),
      lookup: z.enum(LOOKUPS).optional(),
      im: imId(known).optional(),
      handoff: z.boolean().default(false),
      source: oneOrMore(citation(known)),
    })
    .refine(({ id, title }) => title || common.includes(id), 'adds to no common topic, so it needs a title')
    .refine(({ title, keys }) => !title || keys.length, 'needs keys, or no question will find it')
    .refine(({ text, lookup }) => text.length || lookup, 'needs a text');
  return listWithIds(topic);
}

export function vocabularySchema(): ZodType<Vocabulary> {
  return zod().strictObject({
    synonyms: zod().record(zod().string(), phrases()).default({}),
    trade: separated(/\s+/),
    general: separated(/\s+/),
    plain: separated(/\s+/),
    filler: separated(/\s+/),
    elsewhere: phrases(),
    abroad: phrases(),
  });
}
