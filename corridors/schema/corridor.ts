import type { ZodType } from 'zod';
import { MILESTONE_KEYS, type Milestone } from '../../domain/calendar/milestones.ts';
import type { Pack } from '../model.ts';
import { citation, day, identifier, type Known, listWithIds, words, year } from './fields.ts';
import { zod } from './libraries.ts';

// Reserve capacity is published on a schedule of its own.
const ANNUAL_ORDER: readonly Milestone[] = MILESTONE_KEYS.filter((key) => key !== 'reserveCapacity');

function isZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone }));
  } catch {
    return false;
  }
}

export const documentsSchema = (): ZodType<Pack['documents']> => zod().record(identifier(), words());

export function corridorSchema(): ZodType<Omit<Pack, 'folder' | 'calendars' | 'editions'>> {
  const z = zod();
  const im = z.strictObject({
    id: identifier(),
    name: words(),
    country: z.string().regex(/^[A-Z]{2}$/, 'is not a country code such as AT'),
    countryName: words(),
    aliases: z.array(words()).default([]),
    since: year().optional(),
  });
  return z.strictObject({
    id: identifier(),
    name: words(),
    zone: z.string().refine(isZone, 'is not a time zone such as Europe/Vienna'),
    documents: documentsSchema().default({}),
    ims: listWithIds(im),
    places: z.record(z.string(), z.array(words())).default({}),
  });
}

export function calendarsSchema(known: Known): ZodType<Pack['calendars']> {
  const z = zod();
  const calendar = z
    .strictObject({ year: year(), source: citation(known), milestones: z.record(z.enum(MILESTONE_KEYS), day()) })
    .superRefine(({ year, milestones }, context) => {
      for (const key of MILESTONE_KEYS) {
        const before = ANNUAL_ORDER[ANNUAL_ORDER.indexOf(key) - 1];
        const refuse = (message: string): void =>
          context.addIssue({ code: 'custom', path: ['milestones', key], message });
        if (!milestones[key].startsWith(`${year - 1}-`)) refuse(`must fall in ${year - 1}`);
        else if (before && milestones[key] < milestones[before]) refuse(`comes before ${before}`);
      }
    });
  return z.array(calendar).refine((all) => new Set(all.map(({ year }) => year)).size === all.length, 'repeats a year');
}
