import { isDeepStrictEqual } from 'node:util';
import type { Dossier } from '../../domain/dossier/dossier.ts';
import { isAnnual } from '../../domain/dossier/next-step.ts';
import type { Phase } from '../../domain/dossier/phase.ts';
import type { Day } from '../../domain/time/day.ts';
import { closeIfAgreed, start } from '../../domain/window/decide.ts';
import type { WindowKind } from '../../domain/window/kinds.ts';
import type { AnswerWindow } from '../../domain/window/window.ts';
import type { Action } from '../kernel/context.ts';
import { conclude } from '../windows/answering.ts';
import { changeWindow } from '../windows/cabinet.ts';
import { endWindow, openDossierWindow, termsFrom } from '../windows/opening.ts';
import { changeDossier } from './cabinet.ts';

export const offerKindOf = (dossier: Dossier): WindowKind => (isAnnual(dossier) ? 'final' : 'late');

/** Keeps an open window in step with its dossier's lead, applicants and contacts. */
export async function alignWindow(action: Action, dossier: Dossier, window: AnswerWindow): Promise<AnswerWindow> {
  const terms = await termsFrom(action, dossier, window.kind);
  return isDeepStrictEqual({ ...window, ...terms }, window)
    ? window
    : changeWindow(action, window, { type: 'window.terms-changed', terms });
}

/** Answers that were only stated decide once the desk leads. */
export async function closeIfNowAgreed(action: Action, window: AnswerWindow): Promise<void> {
  await conclude(action, changeWindow(action, window, ...closeIfAgreed(window)));
}

/**
 * Takes over a phase that was reached elsewhere. It ends a window that this makes moot, starts one for an
 * open offer, and mails no one.
 */
export async function takeOverPhase(
  action: Action,
  before: Dossier,
  open: AnswerWindow | undefined,
  { phase, offerDate }: { phase: Phase; offerDate: Day | null },
): Promise<Dossier> {
  const moves = phase !== before.phase;
  const dossier = moves ? changeDossier(action, before, { type: 'dossier.confirmed', phase }) : before;
  if (open && moves) endWindow(action, open, null);
  const kind = phase === 'offered' ? offerKindOf(dossier) : phase === 'alternative-offered' ? 'alternative' : null;
  if (open && !moves) {
    const redated = kind && offerDate && offerDate !== open.issuedOn && (dossier.lead === 'pcs' || !open.issuedOn);
    await alignWindow(action, dossier, redated ? changeWindow(action, open, start(offerDate, null)) : open);
  } else if (kind) {
    await openDossierWindow(action, dossier, kind, { issuedOn: offerDate, announce: false });
  }
  return dossier;
}
