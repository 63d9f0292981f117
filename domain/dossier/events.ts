import type { Booking } from '../capacity/section.ts';
import type { WordsRef } from '../words.ts';
import type { BookingEvent } from './booking.ts';
import type { Cancellation } from './changes.ts';
import type { Dossier, Particulars } from './dossier.ts';
import type { ImPart, Observation } from './elaboration.ts';
import type { Phase } from './phase.ts';

export interface DossierOpened {
  type: 'dossier.opened';
  year: number;
  phase: Phase;
  particulars: Particulars;
  source: 'import' | 'application';
}

export type DossierEvent =
  | BookingEvent
  /** With a reason it was decided at the desk; without, it came from an import. */
  | { type: 'dossier.amended'; particulars: Partial<Particulars>; reason: WordsRef | null }
  | { type: 'dossier.moved'; phase: Phase; reason: WordsRef | null }
  /** PCS shows this phase, so nothing is owed to PCS for it. */
  | { type: 'dossier.confirmed'; phase: Phase }
  /** The capacity that an imported phase implies. */
  | { type: 'dossier.bookings-imported'; bookings: readonly Booking[] }
  | { type: 'dossier.forwarded'; ims: readonly string[] }
  | { type: 'dossier.im-answered'; part: ImPart }
  | { type: 'dossier.drafted'; note: WordsRef | null }
  | { type: 'dossier.draft-accepted'; party: string }
  | { type: 'dossier.observed'; observation: Observation }
  | { type: 'dossier.observations-answered'; reply: WordsRef }
  | { type: 'dossier.offered'; note: WordsRef | null; imsConfirmed: boolean }
  | { type: 'dossier.adaptation-asked' }
  | { type: 'dossier.cancelled'; cancellation: Cancellation; bookings: readonly Booking[]; whole: boolean }
  | { type: 'dossier.ru-named'; ru: string }
  | { type: 'dossier.coordinator-changed'; coordinator: string | null }
  | { type: 'dossier.entered-in-pcs'; pcs: string | null }
  /** Undoes what a misread answer did. */
  | {
      type: 'dossier.restored';
      state: Pick<Dossier, 'phase' | 'request' | 'bookings' | 'alternative' | 'ims' | 'adapted'>;
    }
  /** Worth registering, but changes nothing: a document, an incident, a refused wish. */
  | { type: 'dossier.noted'; what: string; words: WordsRef | null; document?: string };
