import type { ZodType } from 'zod';
import { isDay } from '../../domain/time/day.ts';
import { zod } from './libraries.ts';

/** What a pack's other files may refer to. */
export interface Known {
  readonly documents: Readonly<Record<string, string>>;
  readonly ims: readonly { readonly id: string }[];
}

export const words = (): ZodType<string> => zod().string().trim().min(1, 'is empty');
export const day = (): ZodType<string> => zod().string().refine(isDay, 'is not a date such as 2025-04-14');
export const year = (): ZodType<number> => zod().int().min(2000).max(2999);
export const identifier = (): ZodType<string> =>
  zod()
    .string()
    .regex(/^[a-z][a-z0-9-]*$/, 'must be lower-case letters, digits and hyphens');

export function imId({ ims }: Known): ZodType<string> {
  const ids = ims.map(({ id }) => id);
  return zod()
    .string()
    .refine((id) => ids.includes(id), `is not an IM of this pack (${ids.join(', ')})`);
}

/** `cid 3.2` becomes the title of the document `cid`, then "section 3.2". */
export function citation({ documents }: Pick<Known, 'documents'>): ZodType<string> {
  return zod()
    .string()
    .transform((text, context) => {
      const [, key = '', section = ''] = /^(\S+) +(\S.*)$/.exec(text) ?? [];
      if (Object.hasOwn(documents, key)) return `${documents[key]}, ${/^\d/.test(section) ? 'section ' : ''}${section}`;
      context.addIssue(`"${text}" must be a document (${Object.keys(documents).join(', ')}), then a section`);
      return text;
    });
}

export function listWithIds<Item extends { id: string }>(item: ZodType<Item>): ZodType<Item[]> {
  return zod()
    .array(item)
    .superRefine((items, context) => {
      for (const [index, { id }] of items.entries()) {
        if (items.findIndex((other) => other.id === id) === index) continue;
        context.addIssue({ code: 'custom', path: [index, 'id'], message: `"${id}" is used twice` });
      }
    });
}
