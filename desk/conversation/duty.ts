import type { Duty } from '../kernel/duty.ts';

export const conversationDuty: Duty = { operations: [] };
