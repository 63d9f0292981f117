import type { Milestones } from '../domain/calendar/milestones.ts';
import type { FeeRules } from '../domain/fees/rule.ts';
import type { Policies } from '../domain/policies.ts';
import type { Zone } from '../domain/time/instant.ts';

/** One corridor. Every `source` in it is a full citation: document, timetable year and section. */
export interface Pack {
  readonly id: string;
  readonly name: string;
  readonly zone: Zone;
  readonly folder: string;
  /** Titles, by the key that the pack's files cite them with. */
  readonly documents: Readonly<Record<string, string>>;
  readonly ims: readonly Im[];
  /** Other names of places in the tables of distances. */
  readonly places: Readonly<Record<string, readonly string[]>>;
  readonly calendars: readonly { readonly year: number; readonly milestones: Milestones; readonly source: string }[];
  /** Oldest first, and never none. */
  readonly editions: readonly [EditionFiles, ...EditionFiles[]];
}

export interface Im {
  readonly id: string;
  readonly name: string;
  /** ISO 3166 code. */
  readonly country: string;
  readonly countryName: string;
  /** Codes, old names and the country's other names. */
  readonly aliases: readonly string[];
  /** The first timetable year in which it belongs to the corridor. */
  readonly since?: number;
}

/** The source of a policy on which the documents are silent. */
export const OWN_DEFAULT = 'own default';

/** What a year's folder states. What it leaves out comes from another year. */
export interface EditionFiles {
  readonly year: number;
  readonly policies: Policies;
  readonly policySources: Readonly<Record<keyof Policies, string>>;
  readonly restrictions?: RestrictionRules;
  readonly nomination?: ByIm<Nomination>;
  readonly invoicing?: ByIm<string>;
  readonly distances?: { readonly sections: readonly Distance[]; readonly source: string };
  readonly terminals?: { readonly list: readonly Terminal[]; readonly source: string };
  readonly borders?: { readonly list: readonly Border[]; readonly source: string };
  readonly contacts?: readonly Contact[];
  readonly fees?: Readonly<Record<string, FeeRules>>;
}

export interface ByIm<Value> {
  readonly ims: Readonly<Record<string, Value>>;
  readonly source: string;
}

/** When a non-RU applicant must name its RU for a feeder or outflow leg. */
export interface Nomination {
  /** Null: together with the request. */
  readonly daysBefore: number | null;
  readonly note?: string;
}

export interface RestrictionRules {
  /** Gravest first: a restriction belongs to the first class of which it meets one criterion. */
  readonly classes: readonly RestrictionClass[];
  readonly source: string;
}

export interface RestrictionClass {
  readonly name: string;
  readonly criteria: readonly RestrictionCriterion[];
  /** Months before the timetable change at which it is published: 11 is X-11. */
  readonly publishedMonthsBefore: readonly number[];
}

/** Days are consecutive days; per cent is the share of traffic hit. */
export interface RestrictionCriterion {
  readonly overDays?: number;
  readonly maxDays?: number;
  readonly overPercent?: number;
  readonly minPercent?: number;
}

export interface Distance {
  readonly im: string;
  readonly from: string;
  readonly to: string;
  readonly metres: number;
}

export interface Terminal {
  readonly im: string;
  readonly name: string;
  readonly handover: string;
  readonly web?: string;
}

export interface Border {
  readonly name: string;
  readonly ims: readonly string[];
}

export const CONTACT_ROLES = ['coss', 'oss', 'im', 'regulator', 'licensing'] as const;
export const CONTACT_DETAILS = ['email', 'phone', 'fax', 'address', 'web'] as const;
export type ContactDetails = { readonly [Detail in (typeof CONTACT_DETAILS)[number]]?: string };

/** An office, never a person. For answers only: no mail is started to a published address. */
export interface Contact extends ContactDetails {
  readonly id: string;
  readonly role: (typeof CONTACT_ROLES)[number];
  readonly name: string;
  readonly im?: string;
  readonly source: string;
}
