import type { Milestones } from '../calendar/milestones.ts';
import type { Product } from '../capacity/section.ts';
import type { Day } from '../time/day.ts';
import type { Process } from './phase.ts';

/** The process follows from the day of arrival. Where late and ad-hoc overlap, the product requested decides. */
export function processOf(received: Day, milestones: Milestones, product: Product | null): Process {
  if (received <= milestones.requestDeadline) return 'annual';
  if (received < milestones.reserveCapacity && received <= milestones.lateRequestsEnd) return 'late';
  if (received > milestones.lateRequestsEnd) return 'ad-hoc';
  return product === 'RC' || product === 'slot' ? 'ad-hoc' : 'late';
}
