import { commonDays, hasNoDays } from '../../domain/time/running-days.ts';
import { runningDaysOf } from '../../formats/forms/values/consistency.ts';
import { squash } from '../../language/names/fold.ts';
import { changedKeys, type FormReading } from './reading.ts';

export type Likeness = 'copy' | 'correction' | 'other';

/**
 * How a form stands to an earlier one from the same applicant. Two trains cannot share a PaP on one day, so a form
 * that asks for that is a correction. One for another PaP or other days is another train, unless it was `announced`
 * as a correction and keeps one of the two.
 */
export function likenessOf(earlier: FormReading, later: FormReading, announced: boolean): Likeness {
  const changed = changedKeys(earlier, later).filter((key) => key !== 'applicant' || !later.scanned);
  if (later.byHand) return 'other';
  if (!changed.length) return 'copy';
  const wasOpen = (key: (typeof changed)[number]): boolean =>
    !earlier.spelt.get(key) || earlier.gaps.some((gap) => gap.key === key);
  const [before, after] = [runningDaysOf(earlier.fields), runningDaysOf(later.fields)];
  const samePap = !changed.includes('pap1') || wasOpen('pap1');
  const sameDays =
    before && after && !hasNoDays(before)
      ? !hasNoDays(commonDays(before, after))
      : !changed.includes('weekdays') || wasOpen('weekdays');
  const sameStretch = (['from1', 'to1'] as const).some((key) => !changed.includes(key) || wasOpen(key));
  return (announced ? samePap || sameDays : samePap && sameDays && sameStretch) ? 'correction' : 'other';
}

/** A fax gateway is one sender for every applicant, so its forms are told apart by the name on them. */
export const sameName = (
  { fields: { applicant: a } }: FormReading,
  { fields: { applicant: b } }: FormReading,
): boolean => a === null || squash(a) === squash(b ?? '');
