import type { Leg } from '../../domain/capacity/request.ts';
import type { Phase } from '../../domain/dossier/phase.ts';

export const PHASE_WORDS: Readonly<Record<Phase, string>> = {
  submitted: 'Received, and waiting to be checked',
  checking: 'Being checked',
  conflict: 'In conflict with another request',
  'alternative-offered': 'An alternative is on offer',
  'pre-booked': 'Pre-booked',
  'tailor-made': 'To be built as a tailor-made path',
  elaboration: 'With the infrastructure managers, who build the timetable',
  'draft-offer': 'The draft offer is out',
  'post-processing': 'The final offer is being prepared',
  offered: 'The offer is out',
  allocated: 'Allocated',
  withdrawn: 'Withdrawn',
  rejected: 'Rejected',
  closed: 'Closed without allocation',
  cancelled: 'Cancelled',
  referred: 'Handed to the infrastructure managers',
};

export const spellLeg = ({ kind, pap, from, to }: Leg): string => `${pap ?? kind}, ${from} to ${to}`;
