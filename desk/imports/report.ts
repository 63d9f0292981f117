import type { Problem } from '../../domain/refusal.ts';

/** What an import did, by id. */
export interface Report {
  readonly added: string[];
  readonly changed: string[];
  readonly unchanged: string[];
  readonly warnings: Problem[];
}

export const newReport = (): Report => ({ added: [], changed: [], unchanged: [], warnings: [] });
