import type { PathRequest } from '../capacity/request.ts';
import { sectionsUsed } from '../capacity/route.ts';
import {
  CHECK_KEYS,
  type Check,
  type CheckContext,
  type Checker,
  CONSEQUENCES,
  type Consequence,
  type Finding,
  passed,
} from './finding.ts';
import { checkRightToApply, checkTerms } from './parties.ts';
import { checkBorder, checkContinuity, checkCorridorOffer, checkRunningDays } from './route.ts';
import { checkDangerousGoods, checkExceptional, checkParameters, checkTimes } from './train.ts';

const CHECKERS: Readonly<Record<Check, Checker>> = {
  'right-to-apply': checkRightToApply,
  terms: checkTerms,
  'corridor-offer': checkCorridorOffer,
  border: checkBorder,
  continuity: checkContinuity,
  'running-days': checkRunningDays,
  parameters: checkParameters,
  times: checkTimes,
  'dangerous-goods': checkDangerousGoods,
  exceptional: checkExceptional,
};

export function runChecks(request: PathRequest, context: CheckContext): Finding[] {
  const route = sectionsUsed(request, context.catalogue);
  return CHECK_KEYS.map((check) => {
    const verdict = CHECKERS[check](request, route, context);
    const isWaived = verdict.result === 'failed' && context.waived?.includes(check);
    return { check, ...(isWaived ? passed(`${verdict.reason} This was allowed as an exception.`) : verdict) };
  });
}

export const flawsOf = (findings: readonly Finding[]): Finding[] =>
  findings.filter(({ result }) => result === 'failed');

/** What happens to the request next. Null when nothing stands in its way. */
export const consequenceOf = (findings: readonly Finding[]): Consequence | null =>
  CONSEQUENCES.find((follows) => findings.some((f) => f.result === 'failed' && f.follows === follows)) ?? null;
