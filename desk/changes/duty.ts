import type { Duty } from '../kernel/duty.ts';

export const changesDuty: Duty = { operations: [] };
