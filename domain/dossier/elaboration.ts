import type { Instant, TimeOfDay } from '../time/instant.ts';
import type { WordsRef } from '../words.ts';

export const INDICATORS = ['green', 'yellow', 'red'] as const;
export type Indicator = (typeof INDICATORS)[number];

export interface Stop {
  readonly place: string;
  readonly arrival: TimeOfDay | null;
  readonly departure: TimeOfDay | null;
}

/** One IM's part of the path. `indicator` is null until the IM has answered. */
export interface ImPart {
  readonly im: string;
  readonly indicator: Indicator | null;
  readonly trainNumber: string | null;
  readonly stops: readonly Stop[];
  /** The times may still move after allocation. */
  readonly flexible: boolean;
}

export interface Observation {
  readonly party: string;
  readonly at: Instant;
  readonly words: WordsRef;
  /** The C-OSS's reply; an observation without one is open. */
  readonly reply: WordsRef | null;
}

export interface ElaborationState {
  /** In running order. */
  readonly ims: readonly ImPart[];
  readonly observations: readonly Observation[];
  readonly draftAcceptedBy: readonly string[];
  /** An offer came back with a request for adaptation. */
  readonly adapted: boolean;
}

export const NOT_ELABORATED: ElaborationState = { ims: [], observations: [], draftAcceptedBy: [], adapted: false };

export const awaitedPart = (im: string): ImPart => ({
  im,
  indicator: null,
  trainNumber: null,
  stops: [],
  flexible: false,
});

export const openObservations = ({ observations }: ElaborationState): Observation[] =>
  observations.filter(({ reply }) => reply === null);
