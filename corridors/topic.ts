import { MILESTONE_KEYS } from '../domain/calendar/milestones.ts';
import { FEE_KINDS } from '../domain/fees/rule.ts';
import type { Policies } from '../domain/policies.ts';

/** Answers that are worked out from a pack's tables. */
export const LOOKUPS = [
  ...FEE_KINDS,
  'fees',
  'contacts',
  'regulators',
  'licensing',
  'ims',
  'nomination',
  'invoicing',
  'distance',
  'sections',
  'borders',
  'terminals',
  'calendar',
  'priority',
] as const;
export type LookupName = (typeof LOOKUPS)[number];

/** What a topic's text may hold in braces. */
export const PLACEHOLDERS = [
  ...MILESTONE_KEYS,
  'lateRequestsStart',
  'lateAllocationStart',
  'observationsStart',
  'lastDay',
  'year',
  'zone',
] as const;
export type Placeholder = (typeof PLACEHOLDERS)[number];
export const PLACEHOLDER = /\{(\w+)\}/g;

export interface Passage {
  readonly text: string;
  /** Said only under these policies. */
  readonly if?: Partial<Policies>;
}

export interface Topic {
  readonly id: string;
  /** Without one, the entry adds to the topic of the same id. */
  readonly title?: string;
  /** A question that holds all the words of one key is about this topic. `a/b c` is `a c` or `b c`. */
  readonly keys: readonly string[];
  /** A question that holds one of these is about something else. */
  readonly unless: readonly string[];
  readonly text: readonly Passage[];
  readonly lookup?: LookupName;
  /** The IM to look up when the question names none. */
  readonly im?: string;
  /** The text is no answer: the question goes to a person. */
  readonly handoff: boolean;
  readonly source: readonly string[];
}

export interface Vocabulary {
  /** Terms, and the phrases that are read as them. */
  readonly synonyms: Readonly<Record<string, readonly string[]>>;
  readonly trade: readonly string[];
  readonly general: readonly string[];
  readonly plain: readonly string[];
  readonly filler: readonly string[];
  readonly elsewhere: readonly string[];
  readonly abroad: readonly string[];
}

export interface Knowledge {
  readonly vocabulary: Vocabulary;
  readonly common: readonly Topic[];
  /** The pack's own topics and additions, by the year of their edition. */
  readonly own: Readonly<Record<number, readonly Topic[]>>;
}
