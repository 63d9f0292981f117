import type { Process } from '../dossier/phase.ts';
import type { Policies } from '../policies.ts';
import { type Day, daysBetween, spellDay } from '../time/day.ts';
import { hasNoDays, spellDays, withoutDays } from '../time/running-days.ts';
import { freeDays, type Ledger } from './ledger.ts';
import { holderOf, type PathRequest } from './request.ts';
import type { SectionUse } from './route.ts';
import type { Booking } from './section.ts';

export const RESERVE_NOTICE_DAYS = 30;

export interface Arrival {
  readonly request: PathRequest;
  readonly process: Exclude<Process, 'annual'>;
  /** The day on which it reached us. */
  readonly arrived: Day;
  /** The sections that it competes for. */
  readonly uses: readonly SectionUse[];
}

export type Service =
  | { readonly outcome: 'booked'; readonly bookings: readonly Booking[] }
  | {
      readonly outcome: 'referred';
      readonly ground: 'no-late-requests' | 'short-notice' | 'not-offered' | 'sold-out';
      /** For the applicant: it says what is taken, never by whom. */
      readonly reason: string;
    };

export const bookingOf = ({ section: { pap, from, to }, counted }: SectionUse): Booking => ({
  pap,
  from,
  to,
  days: counted,
  kind: 'booked',
});

/** Requests that reached us at the same instant keep the order in which they are given. */
export const byArrival = (a: PathRequest, b: PathRequest): number =>
  Number((a.received ?? '~') > (b.received ?? '~')) - Number((a.received ?? '~') < (b.received ?? '~'));

/** Serves a late or ad-hoc request from what is free now: all of our sections on all its days, or none. */
export function serveFirstCome(
  { request, process, arrived, uses }: Arrival,
  ledger: Ledger,
  policies: Policies,
): Service {
  if (process === 'late' && !policies.lateRequests) {
    const reason = 'It arrived after the deadline for annual requests, and this corridor takes no late requests.';
    return { outcome: 'referred', ground: 'no-late-requests', reason };
  }
  const firstRun = request.days?.first;
  if (process === 'ad-hoc' && firstRun && daysBetween(arrived, firstRun) < RESERVE_NOTICE_DAYS) {
    const reason = `Reserve capacity must be requested at least ${RESERVE_NOTICE_DAYS} days before the first running day. The request arrived on ${spellDay(arrived)}, for a first run on ${spellDay(firstRun)}.`;
    return { outcome: 'referred', ground: 'short-notice', reason };
  }
  const ours = uses.filter(({ section, counted }) => section.corridor === null && !hasNoDays(counted));
  const slot = ours.find(({ section }) => section.product === 'slot');
  if (slot && policies.reserveCapacity === 'paps')
    return {
      outcome: 'referred',
      ground: 'not-offered',
      reason: `${slot.section.pap} is a slot, and this corridor offers none.`,
    };
  for (const { section, counted } of ours) {
    const taken = withoutDays(counted, freeDays(ledger, section, holderOf(request)));
    if (hasNoDays(taken)) continue;
    const reason = `${section.pap} is sold out from ${section.from} to ${section.to}: ${spellDays(taken)}.`;
    return { outcome: 'referred', ground: 'sold-out', reason };
  }
  return { outcome: 'booked', bookings: ours.map(bookingOf) };
}
