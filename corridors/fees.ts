import { evaluateFee, type Fee, type FeeCase } from '../domain/fees/fee.ts';
import type { FeeRules } from '../domain/fees/rule.ts';
import { editionsByNearness, type Im, type Pack } from './pack.ts';

export interface CitedFee extends Fee {
  readonly source: string;
  /** The year has no rule of its own. */
  readonly outdated: boolean;
}

/** An IM's rules, and the year of the edition that states them. */
export function feeRulesFor(pack: Pack, year: number, im: Im): { rules: FeeRules; year: number } | undefined {
  const edition = editionsByNearness(pack, year).find(({ fees }) => fees?.[im.id]);
  const rules = edition?.fees?.[im.id];
  return rules && { rules, year: edition.year };
}

export const outdatedNote = (ruleYear: number, year: number): string =>
  ruleYear === year ? '' : ` This is the rule of timetable year ${ruleYear} and may be outdated for ${year}.`;

export function feeFor(pack: Pack, year: number, im: Im, feeCase: FeeCase): CitedFee {
  const found = feeRulesFor(pack, year, im);
  // A later year's rule says nothing about an earlier one.
  if (!found || found.year > year) {
    const result = `No ${feeCase.kind} rule of ${im.name} is on record for timetable year ${year} or earlier.`;
    const source = `Network statement of ${im.name}, TT ${year}`;
    return {
      amount: null,
      currency: 'EUR',
      result,
      explanation: result,
      missing: [],
      nextRise: null,
      source,
      outdated: true,
    };
  }
  const fee = evaluateFee(found.rules, feeCase, pack.zone);
  const outdated = found.year !== year;
  return {
    ...fee,
    explanation: fee.explanation + outdatedNote(found.year, year),
    source: found.rules[feeCase.kind].source,
    outdated,
  };
}
