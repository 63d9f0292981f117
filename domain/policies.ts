/** Where corridors and years differ. Each pack states every one, with its source. */
export interface Policies {
  readonly paperApplications: boolean;
  readonly adaptation: boolean;
  readonly consultation: boolean;
  readonly lateRequests: boolean;
  readonly unrequestedPaps: 'kept' | 'returned';
  readonly reserveCapacity: 'paps' | 'paps-and-slots';
  readonly downsizing: boolean;
  readonly graceDays: number;
  readonly priorityScope: 'request' | 'contested-pap';
  readonly partialOffers: boolean;
  /** How long an annual request can be withdrawn. */
  readonly withdrawalUntil: 'draft-offer' | 'final-offer' | 'allocation';
  /** `coss`: through us until 30 days before the run. `ims`: only with the IMs, and we record it. */
  readonly cancellation: 'coss' | 'ims';
}
