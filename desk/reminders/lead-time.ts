import { type Day, daysBetween } from '../../domain/time/day.ts';
import type { Action } from '../kernel/context.ts';
import { firstTime } from '../kernel/marks.ts';

/** True once for each lead time before a day. After downtime, only the latest that has come is used. */
export async function isTimeToRemind(
  action: Action,
  key: string,
  day: Day,
  leadDays: readonly number[],
): Promise<boolean> {
  const left = daysBetween(action.today, day);
  const reached = leadDays.filter((lead) => lead >= left);
  return left >= 0 && reached.length > 0 && firstTime(action, `remind ${key} ${day} ${Math.min(...reached)}`);
}
