import type { ZodType } from 'zod';
import { FEE_KINDS, type FeeRules } from '../../domain/fees/rule.ts';
import { citation, day, imId, type Known, words } from './fields.ts';
import { zod } from './libraries.ts';

const LIMITS = 'must be one of daysBefore, monthsBefore, dayOfPreviousMonth, hoursBefore, overHoursBefore, hoursAfter';

export function feesSchema(known: Known): ZodType<Record<string, FeeRules>> {
  const z = zod();
  const [count, amount] = [z.int().min(0), z.number().min(0).max(1e9)];
  const limit = z.union(
    [
      z.strictObject({ daysBefore: count }),
      z.strictObject({ monthsBefore: count }),
      z.strictObject({ dayOfPreviousMonth: count.min(1).max(31) }),
      z.strictObject({ hoursBefore: count }),
      z.strictObject({ overHoursBefore: count }),
      z.strictObject({ hoursAfter: count }),
    ],
    LIMITS,
  );
  const band = z.strictObject({
    until: limit.optional(),
    perKm: amount.optional(),
    formerly: z.strictObject({ perKm: amount, lastDay: day() }).optional(),
    percent: amount.optional(),
    adHocFee: amount.optional(),
    cap: amount.optional(),
    approximate: z.boolean().optional(),
    needs: words().optional(),
  });
  const rule = z.strictObject({
    text: words(),
    currency: z
      .string()
      .regex(/^[A-Z]{3}$/, 'is not a currency code such as EUR')
      .default('EUR'),
    basis: words().default('path charge'),
    bands: z
      .array(band)
      .refine((all) => all.slice(0, -1).every(({ until }) => until), 'only the last band can do without `until`'),
    source: citation(known),
  });
  return z.record(imId(known), z.record(z.enum(FEE_KINDS), rule));
}
