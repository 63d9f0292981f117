import { catalogueDuty } from '../catalogue/duty.ts';
import { indicatorsDuty } from '../indicators/duty.ts';
import { combine } from '../kernel/combine.ts';
import type { Duty } from '../kernel/duty.ts';
import { restrictionsDuty } from '../restrictions/duty.ts';

export const surroundingsDuty: Duty = combine(catalogueDuty, restrictionsDuty, indicatorsDuty);
