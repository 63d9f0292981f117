import { book, openLedger } from '../../domain/capacity/ledger.ts';
import { findSection } from '../../domain/capacity/route.ts';
import { Refusal } from '../../domain/refusal.ts';
import type { AnswerWindow } from '../../domain/window/window.ts';
import { ledgerLinesOf } from '../../store/queries/dossiers.ts';
import { catalogueOf } from '../calendar/year.ts';
import { changeDossier, getDossier, ledgerLines } from '../dossiers/cabinet.ts';
import { stateAfter } from '../dossiers/history.ts';
import type { Action } from '../kernel/context.ts';
import { readEntries } from '../register/record.ts';
import { changeWindow } from './cabinet.ts';

/** Puts a dossier back as it was before its window closed, if nothing has been built on that since. */
export async function undoClosing(action: Action, window: AnswerWindow): Promise<void> {
  const { owner, outcome } = window;
  if (owner.kind !== 'dossier' || outcome === 'ended') {
    throw new Refusal(
      'wrong-phase',
      'This window cannot be opened again: it was ended by staff, or belongs to no single dossier.',
    );
  }
  const entries = await readEntries(action, { subject: owner });
  const closing = entries.findLast(({ event }) => event.type === 'window.closed' && event.window === window.id);
  const before = stateAfter(entries.filter(({ seq }) => seq < (closing?.seq ?? 0)));
  const after = stateAfter(
    entries.filter((entry) => entry.seq < (closing?.seq ?? 0) || entry.action === closing?.action),
  );
  const dossier = await getDossier(action, owner.id);
  if (!before || after?.phase !== dossier.phase || after.cancellations.length !== dossier.cancellations.length) {
    throw new Refusal('wrong-phase', `${owner.id} has moved on since its window closed, so that cannot be undone.`);
  }
  // The capacity may have been freed and sold meanwhile; `book` refuses then.
  const ledger = openLedger((await ledgerLines(action, dossier.year)).filter((line) => line.dossier !== dossier.id));
  const catalogue = await catalogueOf(action, dossier.year);
  for (const line of ledgerLinesOf(before)) {
    const section = findSection(catalogue, line);
    if (section) book(ledger, section, line);
  }
  const { phase, bookings, alternative, ims, adapted } = before;
  const request = { ...before.request, ru: dossier.request.ru };
  changeDossier(action, dossier, {
    type: 'dossier.restored',
    state: { phase, request, bookings, alternative, ims, adapted },
  });
}

/** Takes a default back, so that an answer which had reached us in time can count. */
export async function revive(action: Action, window: AnswerWindow): Promise<AnswerWindow> {
  await undoClosing(action, window);
  action.work.wakes.add('sweep');
  return changeWindow(action, window, { type: 'window.revived' });
}
