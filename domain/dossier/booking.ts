import type { Leg } from '../capacity/request.ts';
import type { Booking } from '../capacity/section.ts';
import type { Dossier } from './dossier.ts';
import type { Phase } from './phase.ts';

export interface BookingState {
  /** The dossier's lines in the capacity ledger. */
  readonly bookings: readonly Booking[];
  /** The legs that the request would have if the alternative on offer were taken. */
  readonly alternative: { readonly legs: readonly Leg[] } | null;
}

export const NOT_BOOKED: BookingState = { bookings: [], alternative: null };

export type BookingEvent =
  | { type: 'dossier.booked'; phase: Phase; bookings: readonly Booking[] }
  | { type: 'dossier.alternative-offered'; legs: readonly Leg[]; holds: readonly Booking[] }
  | { type: 'dossier.alternative-settled'; taken: boolean };

export function settleAlternative(dossier: Dossier, taken: boolean): Dossier {
  if (!dossier.alternative) return dossier;
  if (!taken)
    return { ...dossier, alternative: null, bookings: dossier.bookings.filter(({ kind }) => kind !== 'held') };
  return {
    ...dossier,
    alternative: null,
    request: { ...dossier.request, legs: dossier.alternative.legs },
    bookings: dossier.bookings.map((booking) => ({ ...booking, kind: 'booked' })),
  };
}

export function evolveBooking(dossier: Dossier, event: BookingEvent): Dossier {
  switch (event.type) {
    case 'dossier.booked':
      return { ...dossier, phase: event.phase, bookings: event.bookings };
    case 'dossier.alternative-offered':
      return {
        ...dossier,
        phase: 'alternative-offered',
        alternative: { legs: event.legs },
        bookings: [...dossier.bookings, ...event.holds],
      };
    case 'dossier.alternative-settled':
      return { ...settleAlternative(dossier, event.taken), phase: event.taken ? 'pre-booked' : 'tailor-made' };
  }
}
