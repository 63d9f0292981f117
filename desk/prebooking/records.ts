import type { Override } from '../../domain/priority/rank.ts';
import type { Subject } from '../../domain/subject.ts';
import type { Day } from '../../domain/time/day.ts';
import type { WordsRef } from '../../domain/words.ts';
import { shelf } from '../../store/shelf.ts';
import type { ConflictView } from './proposal/view.ts';

// What the pre-booking keeps beside the dossiers. It names competitors, so none of it is shown to an applicant.

export const aboutPrebooking = (year: number): Subject => ({ kind: 'prebooking', id: String(year), year });

export interface KeptOverride extends Override {
  readonly reason: WordsRef;
  readonly source: 'staff' | 'pcs';
}

export const keptOverrides = shelf<{ year: number; overrides: readonly KeptOverride[] }>('overrides', ({ year }) => ({
  id: String(year),
  year,
}));

/** By dossier. A null `pap` means that none is to be offered. */
export const chosenAlternatives = shelf<{ id: string; year: number; pap: string | null }>(
  'chosen-alternative',
  ({ id, year }) => ({ id, year }),
);

export interface Lot {
  readonly holder: string;
  readonly dossiers: readonly string[];
  readonly value: string | null;
}

export interface KeptLots {
  readonly id: string;
  readonly year: number;
  /** Lot 1 first. */
  readonly lots: readonly Lot[];
  /** No query gives it out before the draw. */
  readonly secret: string;
  readonly commitment: string;
  /** The last day on which a party can supply its value. */
  readonly lastDay: Day;
  readonly result: { readonly order: readonly string[]; readonly by: 'lots' | 'parties'; readonly on: Day } | null;
}

export const keptLots = shelf<KeptLots>('lots', ({ id, year }) => ({ id, year }));

export interface Consultation {
  readonly id: string;
  readonly year: number;
  readonly dossiers: readonly string[];
  readonly window: string;
}

export const consultations = shelf<Consultation>('consultation', ({ id, year }) => ({ id, year }));

/** A conflict as it stood when it was released. Afterwards its requests are no longer ranked, so this is its record. */
export interface ReleasedConflict {
  readonly id: string;
  readonly year: number;
  readonly on: Day;
  readonly conflict: ConflictView;
}

export const releasedConflicts = shelf<ReleasedConflict>('released-conflict', ({ id, year }) => ({ id, year }));

export interface Unrequested {
  readonly year: number;
  readonly on: Day;
  /** Section keys. */
  readonly returned: readonly string[];
}

export const unrequested = shelf<Unrequested>('unrequested', ({ year }) => ({ id: String(year), year }));

/** An id that sorts after those of the year's earlier records, and holds nothing of any dossier. */
export const nextId = (prefix: string, year: number, earlier: number): string =>
  `${prefix}-${year}-${String(earlier + 1).padStart(4, '0')}`;
