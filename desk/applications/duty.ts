import type { Duty } from '../kernel/duty.ts';

export const applicationsDuty: Duty = { operations: [] };
