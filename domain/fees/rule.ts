import type { Day } from '../time/day.ts';

export const FEE_KINDS = ['withdrawal', 'cancellation', 'non-use'] as const;
export type FeeKind = (typeof FEE_KINDS)[number];

/** The last moment at which a cancellation still falls into a band, counted from the train's departure. */
export type Limit =
  | { readonly daysBefore: number }
  | { readonly monthsBefore: number }
  | { readonly dayOfPreviousMonth: number }
  | { readonly hoursBefore: number }
  | { readonly overHoursBefore: number }
  | { readonly hoursAfter: number };

/** What one running day costs. A band with no figure and no `needs` is free. */
export interface Band {
  /** Departure, when not stated. */
  readonly until?: Limit;
  readonly perKm?: number;
  /** An older price, for trains up to a day. */
  readonly formerly?: { readonly perKm: number; readonly lastDay: Day };
  /** Share of the path's charge, which the applicant supplies. */
  readonly percent?: number;
  /** Added once to an ad-hoc path. */
  readonly adHocFee?: number;
  /** The most that all days in this band cost together. */
  readonly cap?: number;
  readonly approximate?: boolean;
  /** What the amount depends on that only the IM knows. */
  readonly needs?: string;
}

export interface FeeRule {
  /** The rule in words. */
  readonly text: string;
  readonly currency: string;
  /** The IM's name for the charge that `percent` is taken of. */
  readonly basis: string;
  /** Earliest and cheapest first. None when the IM has published nothing. */
  readonly bands: readonly Band[];
  readonly source: string;
}

export type FeeRules = Readonly<Record<FeeKind, FeeRule>>;

/** Whether it matters how long before departure the path is given up. */
export const goesByTiming = ({ bands }: FeeRule): boolean =>
  bands.filter(({ until = {} }) => !('hoursAfter' in until)).length > 1;
