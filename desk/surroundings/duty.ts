import type { Duty } from '../kernel/duty.ts';

export const surroundingsDuty: Duty = { operations: [] };
