import type { Duty } from '../kernel/duty.ts';

export const remindersDuty: Duty = { operations: [] };
