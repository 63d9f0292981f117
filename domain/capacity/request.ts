import type { Instant, TimeOfDay } from '../time/instant.ts';
import type { RunningDays } from '../time/running-days.ts';

export const LEG_KINDS = ['pap', 'feeder', 'outflow', 'tailor-made'] as const;
export const CONSTRUCTION_STARTS = ['beginning', 'middle', 'end'] as const;

export interface Leg {
  readonly kind: (typeof LEG_KINDS)[number];
  /** Set on `pap` legs only, which may span several sections. */
  readonly pap: string | null;
  readonly from: string;
  readonly to: string;
  /** Set on other legs only: a PaP leg's length comes from the catalogue. */
  readonly metres: number | null;
  /** Wished times. */
  readonly departure: TimeOfDay | null;
  readonly arrival: TimeOfDay | null;
}

/** What an applicant asks for. Null always means unknown, never zero or "no". */
export interface PathRequest {
  readonly id: string;
  /** The leading applicant's code. */
  readonly applicant: string;
  readonly coApplicants: readonly string[];
  /** In running order. Empty for a dossier known only from a PCS list. */
  readonly legs: readonly Leg[];
  /** The days of departure on the first PaP leg. */
  readonly days: RunningDays | null;
  readonly start: (typeof CONSTRUCTION_STARTS)[number] | null;
  readonly linked: string | null;
  readonly received: Instant | null;
  readonly lengthM: number | null;
  readonly weightT: number | null;
  readonly speedKmh: number | null;
  readonly dangerousGoods: boolean | null;
  readonly exceptional: boolean | null;
  /** The railway undertaking that will run the train. */
  readonly ru: string | null;
}

export const partiesOf = (request: PathRequest): string[] => [request.applicant, ...request.coApplicants];

/** Who takes the capacity: linked dossiers take it together. */
export const holderOf = (request: PathRequest): string =>
  request.linked === null ? `dossier:${request.id}` : `linked:${request.linked}`;

export function spellRoute({ legs }: PathRequest): string | null {
  const [first, last] = [legs[0], legs.at(-1)];
  return first && last ? `${first.from} to ${last.to}` : null;
}
