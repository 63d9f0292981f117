import { Refusal } from '../refusal.ts';
import type { Dossier } from './dossier.ts';
import type { Phase } from './phase.ts';

const BEFORE_BOOKING = 'check it, pre-book it, withdraw it or reject it';
const FORWARD = 'forward it to the IMs, or withdraw it';
const NOTHING = 'nothing more, since it has ended';

const POSSIBLE: Readonly<Record<Phase, string>> = {
  submitted: BEFORE_BOOKING,
  checking: BEFORE_BOOKING,
  conflict: 'consult, draw lots, release the pre-booking, or withdraw it',
  'alternative-offered': 'accept or reject the alternative, extend its window, or withdraw it',
  'pre-booked': FORWARD,
  'tailor-made': FORWARD,
  elaboration: "record the IMs' results, send the draft offer, reject it or withdraw it",
  'draft-offer': 'accept the draft, make or answer an observation, or send the final offer',
  'post-processing': 'answer the observations, or send the final offer',
  offered: 'accept or reject the offer, or extend its window',
  allocated: 'name an RU, or cancel days or sections',
  withdrawn: NOTHING,
  rejected: NOTHING,
  closed: NOTHING,
  cancelled: NOTHING,
  referred: 'nothing here, since the IMs have it',
};

/** `what` completes "… so you cannot". */
export function requirePhase({ id, phase }: Dossier, phases: readonly Phase[], what: string): void {
  if (phases.includes(phase)) return;
  throw new Refusal(
    'wrong-phase',
    `${id} is in the phase "${phase}", so you cannot ${what}. Possible now: ${POSSIBLE[phase]}.`,
  );
}
