import type { Duty } from '../kernel/duty.ts';

export const neighboursDuty: Duty = { operations: [] };
