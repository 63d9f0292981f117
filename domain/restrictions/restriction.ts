import type { RunningDays } from '../time/running-days.ts';

/** A temporary capacity restriction: planned works on a stretch, in both directions. */
export interface Restriction {
  readonly id: string;
  readonly from: string;
  readonly to: string;
  readonly days: RunningDays;
  /** Per cent of the stretch's traffic that is cancelled, re-routed or replaced. */
  readonly trafficHit: number;
  readonly im: string | null;
  readonly reason: string | null;
}

/** The longest run of days without a gap, by which restrictions are classed. */
export const consecutiveDays = ({ bits }: RunningDays): number =>
  Math.max(
    ...BigInt(`0x${bits}`)
      .toString(2)
      .split('0')
      .map((run) => run.length),
  );

export const spellStretch = ({ from, to }: Pick<Restriction, 'from' | 'to'>): string =>
  from === to ? from : `${from} – ${to}`;
