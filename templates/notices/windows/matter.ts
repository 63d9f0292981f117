import type { Lead } from '../../../domain/dossier/phase.ts';
import type { Day } from '../../../domain/time/day.ts';
import type { Zone } from '../../../domain/time/instant.ts';
import type { Choice, Outcome, WindowKind } from '../../../domain/window/kinds.ts';
import type { Block } from '../../notice.ts';

/** What a window asks about, as one party may see it. */
export interface Matter {
  /** The party's own dossier or draft. */
  readonly label: string;
  /** A few words that tell it from the others, such as the route. */
  readonly summary: string | null;
  readonly details: readonly Block[];
}

/** One window as one party may see it. Mails, cards and the answer page are all drawn from this. */
export interface Question extends Matter {
  readonly window: string;
  readonly kind: WindowKind;
  readonly lead: Lead;
  readonly choices: readonly Choice[];
  readonly zone: Zone;
  /** Null when the offer's date in PCS is unknown. */
  readonly lastDay: Day | null;
  readonly closingDay: Day | null;
  readonly state: 'open' | 'overdue' | 'run-out' | 'closed';
  readonly outcome: Outcome | null;
  /** The dossier's phase in plain words, once staff have ended the window. */
  readonly status?: string;
  readonly own: Choice | null;
  /** Co-applicants and their answers; never competitors. */
  readonly others: readonly { readonly name: string; readonly choice: Choice | null }[];
}
