import type { PathRequest } from '../capacity/request.ts';
import type { WordsRef } from '../words.ts';
import { type BookingState, NOT_BOOKED } from './booking.ts';
import type { Cancellation } from './changes.ts';
import { type ElaborationState, NOT_ELABORATED } from './elaboration.ts';
import type { Lead, Phase, Process } from './phase.ts';

/** What an import or a confirmed application says about a dossier. */
export interface Particulars {
  readonly lead: Lead;
  /** Null while the time of arrival is unknown. */
  readonly process: Process | null;
  readonly request: PathRequest;
  readonly pcs: string | null;
  /** Which of the applicants' people are written to; null for all. */
  readonly contacts: readonly number[] | null;
}

export interface Dossier extends Particulars, BookingState, ElaborationState {
  readonly id: string;
  readonly year: number;
  readonly phase: Phase;
  /** The C-OSS's remark on the latest draft or offer. */
  readonly note: WordsRef | null;
  readonly cancellations: readonly Cancellation[];
  /** The corridor whose C-OSS sends the draft and final offers; null for ours. */
  readonly coordinator: string | null;
  /** What happened at the desk and is still to be entered in PCS. */
  readonly owedToPcs: readonly string[];
}

export function newDossier(year: number, phase: Phase, particulars: Particulars): Dossier {
  const blank = { note: null, cancellations: [], coordinator: null, owedToPcs: [] };
  return { id: particulars.request.id, year, phase, ...particulars, ...NOT_BOOKED, ...NOT_ELABORATED, ...blank };
}
