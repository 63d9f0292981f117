import type { PathRequest } from '../capacity/request.ts';
import type { Catalogue, Route } from '../capacity/route.ts';
import type { Lead, Process } from '../dossier/phase.ts';

export const CHECKS = {
  'right-to-apply': 'Right to apply',
  terms: 'Terms and conditions',
  'corridor-offer': 'Published offer',
  border: 'Border crossing',
  continuity: 'Legs join up',
  'running-days': 'Running days',
  parameters: 'Length, weight and speed',
  times: 'Times',
  'dangerous-goods': 'Dangerous goods',
  exceptional: 'Exceptional consignment',
} as const;
export type Check = keyof typeof CHECKS;
export const CHECK_KEYS = Object.keys(CHECKS) as Check[];

/** What a failed check leads to. Where several fail, the earliest in this list comes first. */
export const CONSEQUENCES = ['missing-data', 'rejection', 'referral', 'correction'] as const;
export type Consequence = (typeof CONSEQUENCES)[number];

/** A `reason` is written for the applicant, and never mentions another. */
export type Verdict =
  | { readonly result: 'passed' | 'not-checked'; readonly reason: string }
  | { readonly result: 'failed'; readonly reason: string; readonly follows: Consequence };

export type Finding = Verdict & { readonly check: Check };

export const passed = (reason: string): Verdict => ({ result: 'passed', reason });
export const notChecked = (reason: string): Verdict => ({ result: 'not-checked', reason });
export const failed = (follows: Consequence, reason: string): Verdict => ({ result: 'failed', reason, follows });

/** Null is unknown. */
export interface Party {
  readonly name: string;
  readonly mayApply: boolean | null;
  readonly termsAccepted: boolean | null;
}

export interface CheckContext {
  readonly year: number;
  readonly process: Process | null;
  readonly lead: Lead;
  readonly catalogue: Catalogue;
  readonly partyOf: (code: string) => Party;
  readonly countryOf: (im: string) => string | null;
  /** A border section belongs to one IM, so the IMs alone do not show that it ends abroad. */
  readonly borderStations: readonly { readonly name: string; readonly country: string }[];
  /** The other dossiers of a linked request. */
  readonly partners?: readonly PathRequest[];
  /** Checks that staff have set aside, such as a length that the IM allows. */
  readonly waived?: readonly Check[];
}

export type Checker = (request: PathRequest, route: Route, context: CheckContext) => Verdict;
