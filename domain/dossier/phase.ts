export const PHASES = [
  'submitted',
  'checking',
  'conflict',
  'alternative-offered',
  'pre-booked',
  'tailor-made',
  'elaboration',
  'draft-offer',
  'post-processing',
  'offered',
  'allocated',
  'withdrawn',
  'rejected',
  'closed',
  'cancelled',
  'referred',
] as const;
export type Phase = (typeof PHASES)[number];

const ENDS: readonly Phase[] = ['withdrawn', 'rejected', 'closed', 'cancelled', 'referred'];
export const hasEnded = (phase: Phase): boolean => ENDS.includes(phase);

/** Where the binding answer is given: at our desk, or in PCS. */
export const LEADS = ['desk', 'pcs'] as const;
export type Lead = (typeof LEADS)[number];

export type Process = 'annual' | 'late' | 'ad-hoc';
