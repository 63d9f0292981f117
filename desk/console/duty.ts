import type { Duty } from '../kernel/duty.ts';

export const consoleDuty: Duty = { operations: [] };
