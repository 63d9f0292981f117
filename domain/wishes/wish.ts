import type { TimeOfDay } from '../time/instant.ts';
import type { RunningDays } from '../time/running-days.ts';

/** Trains that an applicant would like to find in the next catalogue. Null is not stated. */
export interface Wish {
  readonly from: string;
  readonly to: string;
  readonly via: string | null;
  readonly days: RunningDays;
  /** On each of the days. */
  readonly trains: number;
  readonly departure: TimeOfDay | null;
  readonly arrival: TimeOfDay | null;
  readonly lengthM: number | null;
  readonly weightT: number | null;
  readonly speedKmh: number | null;
  readonly dangerousGoods: boolean | null;
  /** For the C-OSS alone: free words give their writer away. */
  readonly remarks: string | null;
}

export const spellRelation = ({ from, to, via }: Pick<Wish, 'from' | 'to' | 'via'>): string =>
  `${from} to ${to}${via ? ` via ${via}` : ''}`;
