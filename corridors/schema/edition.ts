import type { ZodType } from 'zod';
import type { Policies } from '../../domain/policies.ts';
import { type ByIm, CONTACT_ROLES, type EditionFiles, OWN_DEFAULT } from '../model.ts';
import { citation, identifier, imId, type Known, listWithIds, words } from './fields.ts';
import { zod } from './libraries.ts';

type Rules = Pick<EditionFiles, 'policies' | 'policySources' | 'restrictions' | 'nomination' | 'invoicing'>;
type Network = Pick<EditionFiles, 'distances' | 'terminals' | 'borders'>;

export function policyValues(): { [Name in keyof Policies]: ZodType<Policies[Name]> } {
  const z = zod();
  return {
    paperApplications: z.boolean(),
    adaptation: z.boolean(),
    consultation: z.boolean(),
    lateRequests: z.boolean(),
    unrequestedPaps: z.enum(['kept', 'returned']),
    reserveCapacity: z.enum(['paps', 'paps-and-slots']),
    downsizing: z.boolean(),
    graceDays: z.int().min(0).max(30),
    priorityScope: z.enum(['request', 'contested-pap']),
    partialOffers: z.boolean(),
    withdrawalUntil: z.enum(['draft-offer', 'final-offer', 'allocation']),
    cancellation: z.enum(['coss', 'ims']),
  };
}

function policiesSchema(known: Known): ZodType<Record<string, { value: unknown; source: string }>> {
  const z = zod();
  const source = z.union(
    [z.literal(OWN_DEFAULT), citation(known)],
    `must be a document and section, or "${OWN_DEFAULT}"`,
  );
  const sourced = Object.entries(policyValues()).map(
    ([name, value]) => [name, z.strictObject({ value, source })] as const,
  );
  return z.strictObject(Object.fromEntries(sourced));
}

export function rulesSchema(known: Known): ZodType<Rules> {
  const z = zod();
  const source = citation(known);
  const byIm = <Value>(value: ZodType<Value>): ZodType<ByIm<Value>> =>
    z.strictObject({ source, ims: z.record(imId(known), value) });
  const [days, percent] = [z.int().min(0).optional(), z.number().min(0).max(100).optional()];
  const restrictionClass = z.strictObject({
    name: words(),
    criteria: z.array(z.strictObject({ overDays: days, maxDays: days, overPercent: percent, minPercent: percent })),
    publishedMonthsBefore: z.array(z.number().positive()),
  });
  return z
    .strictObject({
      policies: policiesSchema(known),
      restrictions: z.strictObject({ source, classes: z.array(restrictionClass) }).optional(),
      nomination: byIm(z.strictObject({ daysBefore: z.int().min(0).nullable(), note: words().optional() })).optional(),
      invoicing: byIm(words()).optional(),
    })
    .transform(({ policies, ...rest }) => {
      const column = <Column>(field: 'value' | 'source'): Column =>
        Object.fromEntries(Object.entries(policies).map(([name, policy]) => [name, policy[field]])) as Column;
      return { ...rest, policies: column<Policies>('value'), policySources: column<Rules['policySources']>('source') };
    });
}

export function networkSchema(known: Known): ZodType<Network> {
  const z = zod();
  const [source, im] = [citation(known), imId(known)];
  const section = z
    .tuple([im, words(), words(), z.number().positive()])
    .transform(([im, from, to, km]) => ({ im, from, to, metres: Math.round(km * 1000) }));
  const terminal = z.strictObject({ im, name: words(), handover: words(), web: words().optional() });
  return z.strictObject({
    distances: z.strictObject({ source, sections: z.array(section) }).optional(),
    terminals: z.strictObject({ source, list: z.array(terminal) }).optional(),
    borders: z.strictObject({ source, list: z.array(z.strictObject({ name: words(), ims: z.array(im) })) }).optional(),
  });
}

export function contactsSchema(known: Known): ZodType<NonNullable<EditionFiles['contacts']>> {
  const z = zod();
  const detail = words().optional();
  return listWithIds(
    z
      .strictObject({
        id: identifier(),
        role: z.enum(CONTACT_ROLES),
        name: words(),
        im: imId(known).optional(),
        email: z.email().optional(),
        phone: detail,
        fax: detail,
        address: detail,
        web: detail,
        source: citation(known),
      })
      .refine(({ role, im }) => role === 'coss' || im, { path: ['im'], message: 'is missing' }),
  );
}
