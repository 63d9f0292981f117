import { z } from 'zod';
import { isDay } from '../../domain/time/day.ts';
import { toInstant } from '../../domain/time/instant.ts';

// The inputs that operations share. `format` tells the console which control to draw.

const MAX_WORDS = 4000;
const MAX_DOSSIERS = 10_000;

export const year = z.coerce.number().int().min(2000).max(2999).meta({ title: 'Timetable year' });
export const id = z.coerce.number().int().min(1).max(2_147_483_647);
export const label = z
  .string()
  .trim()
  .min(1)
  .max(200)
  .regex(/^\P{Cc}*$/u, 'must be one line of text');
export const dossier = label.meta({ title: 'Dossier' });
export const dossiers = z.array(label).min(1).max(MAX_DOSSIERS).meta({ title: 'Dossiers' });
export const applicant = label.meta({ title: "Applicant's code" });
export const email = z
  .string()
  .trim()
  .toLowerCase()
  .max(254)
  .pipe(z.email())
  .meta({ title: 'E-mail', format: 'email' });
export const day = z.string().refine(isDay, 'must be a date such as 2024-08-24').meta({ format: 'date' });
export const time = z
  .string()
  .regex(/^([01]\d|2[0-3]):[0-5]\d$/, 'must be a time such as 07:45')
  .meta({ format: 'time' });
export const instant = z.iso
  .datetime({ offset: true, error: 'must be a moment with its offset, such as 2024-08-19T09:30:00+02:00' })
  .transform(toInstant);
export const words = z.string().trim().min(1).max(MAX_WORDS).meta({ format: 'textarea' });
export const reason = words.meta({ title: 'Reason', format: 'textarea', description: 'Kept in the register.' });

export const file = z.object({ name: label, base64: z.string() }).meta({ title: 'File', format: 'file' });
export const bytesOf = (upload: z.output<typeof file>): Buffer => Buffer.from(upload.base64, 'base64');
export const nothing = z.object({});
