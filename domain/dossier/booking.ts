import type { PathRequest } from '../capacity/request.ts';
import type { Booking } from '../capacity/section.ts';
import type { Check, Finding } from '../checks/finding.ts';
import type { WordsRef } from '../words.ts';
import type { Dossier } from './dossier.ts';
import type { Phase } from './phase.ts';

/** The legs and days that the request would have if an alternative were taken. */
export type Rerouting = Pick<PathRequest, 'legs' | 'days'>;

export type Correction = Pick<PathRequest, 'legs' | 'days' | 'lengthM' | 'weightT' | 'speedKmh'>;

/** What we last asked the applicant about its request. */
export interface Inquiry {
  readonly flaws: readonly Finding[];
  readonly correction: Correction | null;
  readonly note: WordsRef | null;
}

export interface BookingState {
  /** The dossier's lines in the capacity ledger. */
  readonly bookings: readonly Booking[];
  /** On offer, or proposed in a consultation. `agreed` there, it waits for staff because PCS leads. */
  readonly alternative: (Rerouting & { readonly agreed?: true }) | null;
  /** This and the next outlast the dossier's end, since a misread answer can be reversed. */
  readonly inquiry?: Inquiry;
  /** Checks that staff have set aside. */
  readonly waived?: readonly Check[];
}

export const NOT_BOOKED: BookingState = { bookings: [], alternative: null };

export type BookingEvent =
  | { type: 'dossier.inquired'; inquiry: Inquiry }
  | { type: 'dossier.check-waived'; check: Check; reason: WordsRef }
  | { type: 'dossier.booked'; phase: Phase; bookings: readonly Booking[] }
  | { type: 'dossier.alternative-offered'; alternative: Rerouting; holds: readonly Booking[] }
  | { type: 'dossier.alternative-settled'; taken: boolean }
  /** All that the proposal would give it is held until the consultation ends. */
  | { type: 'dossier.consulted'; alternative: Rerouting; holds: readonly Booking[] }
  | { type: 'dossier.consultation-ended'; agreed: boolean };

export function settleAlternative(dossier: Dossier, taken: boolean): Dossier {
  if (!dossier.alternative) return dossier;
  if (!taken)
    return { ...dossier, alternative: null, bookings: dossier.bookings.filter(({ kind }) => kind !== 'held') };
  const { legs, days } = dossier.alternative;
  return {
    ...dossier,
    alternative: null,
    request: { ...dossier.request, legs, days },
    bookings: dossier.bookings.map((booking) => ({ ...booking, kind: 'booked' })),
  };
}

export function evolveBooking(dossier: Dossier, event: BookingEvent): Dossier {
  switch (event.type) {
    case 'dossier.inquired':
      return { ...dossier, phase: 'checking', inquiry: event.inquiry };
    case 'dossier.check-waived':
      return { ...dossier, waived: [...(dossier.waived ?? []), event.check] };
    case 'dossier.booked':
      return { ...dossier, phase: event.phase, bookings: event.bookings, alternative: null };
    case 'dossier.alternative-offered': {
      const bookings = [...dossier.bookings, ...event.holds];
      return { ...dossier, phase: 'alternative-offered', alternative: event.alternative, bookings };
    }
    case 'dossier.alternative-settled':
      return { ...settleAlternative(dossier, event.taken), phase: event.taken ? 'pre-booked' : 'tailor-made' };
    case 'dossier.consulted':
      return { ...dossier, phase: 'conflict', alternative: event.alternative, bookings: event.holds };
    case 'dossier.consultation-ended':
      if (!event.agreed || !dossier.alternative) return settleAlternative(dossier, false);
      return { ...dossier, alternative: { ...dossier.alternative, agreed: true } };
  }
}
