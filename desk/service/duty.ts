import type { Duty } from '../kernel/duty.ts';

export const serviceDuty: Duty = { operations: [] };
