import type { Duty } from '../kernel/duty.ts';

export const prebookingDuty: Duty = { operations: [] };
