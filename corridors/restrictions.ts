import type { RestrictionClass, RestrictionRules } from './model.ts';

/** Undefined for a restriction too slight for any class. */
export function classOfRestriction(
  rules: RestrictionRules | undefined,
  consecutiveDays: number,
  percentHit: number,
): RestrictionClass | undefined {
  return rules?.classes.find(({ criteria }) =>
    criteria.some(
      ({ overDays = 0, maxDays = Infinity, overPercent = -1, minPercent = 0 }) =>
        consecutiveDays > overDays &&
        consecutiveDays <= maxDays &&
        percentHit > overPercent &&
        percentHit >= minPercent,
    ),
  );
}
