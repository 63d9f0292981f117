import type { SectionRef } from '../capacity/section.ts';
import type { Instant } from '../time/instant.ts';
import type { RunningDays } from '../time/running-days.ts';

export interface Cancellation {
  readonly at: Instant;
  /** Days of departure on the first PaP leg. */
  readonly days: RunningDays;
  /** Null for the whole route. */
  readonly sections: readonly SectionRef[] | null;
}
