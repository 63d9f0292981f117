import { THE_DESK } from '../../domain/subject.ts';
import { type Filing, fileMessages, selectMessages } from '../../store/queries/messages.ts';
import { loadDossiers } from '../dossiers/cabinet.ts';
import { SYSTEM } from '../kernel/actor.ts';
import type { Action } from '../kernel/context.ts';
import { act, look, type Premises } from '../kernel/transaction.ts';
import { record } from '../register/record.ts';
import { loadWindows } from '../windows/cabinet.ts';
import { type Arrived, recognise } from './incoming.ts';
import { type Plan, plan, planForFault } from './planning.ts';

const LONGEST_KEPT_WORDS = 20_000;

async function carryOut(action: Action, plans: readonly Plan[]): Promise<void> {
  const { db } = action;
  const unread = new Set(
    (await selectMessages(db, { ids: plans.map(({ incoming }) => incoming.id), state: 'new' })).map(({ id }) => id),
  );
  const earlier = await selectMessages(db, { fingerprints: plans.map(({ incoming }) => incoming.mail.fingerprint) });
  const seen = new Set(earlier.map(({ fingerprint }) => fingerprint));
  await loadWindows(
    action,
    plans.flatMap(({ windows }) => windows),
  );
  await loadDossiers(
    action,
    plans.flatMap(({ subjects }) => subjects.flatMap(({ kind, id }) => (kind === 'dossier' ? id : []))),
  );

  const filings: Filing[] = [];
  for (const { incoming, contact, subjects, parties, windows, step } of plans.filter((one) =>
    unread.has(one.incoming.id),
  )) {
    const { id, mail, verdict, digest, arrivedAt } = incoming;
    const duplicate = seen.has(mail.fingerprint);
    seen.add(mail.fingerprint);
    const event = {
      type: 'mail.received',
      message: id,
      kind: mail.kind,
      arrivedAt,
      contact,
      digest,
      dmarc: verdict.dmarc,
    };
    for (const subject of duplicate ? [] : subjects.length ? subjects : [THE_DESK]) record(action, subject, event);
    const review = duplicate ? null : await step(action);
    filings.push({
      ...{
        id,
        review,
        fingerprint: mail.fingerprint,
        kind: mail.kind,
        subject: mail.subject,
        messageId: mail.messageId,
      },
      state: duplicate ? 'duplicate' : review ? 'review' : 'done',
      sender: mail.from?.address ?? null,
      words: mail.text.slice(0, LONGEST_KEPT_WORDS),
      parties: [...parties],
      windows: [...windows],
      dossiers: duplicate ? [] : subjects.flatMap((subject) => (subject.kind === 'dossier' ? subject.id : [])),
    });
  }
  await fileMessages(db, filings);
}

/** Acts on stored messages, oldest first. One that fails is left to a person and never blocks the rest. */
export async function takeIn(
  premises: Premises,
  batch: readonly Arrived[],
  onFault: (error: unknown) => void,
): Promise<void> {
  const [first] = batch;
  if (!first) return;
  const context = await look(premises, SYSTEM);
  try {
    const plans: Plan[] = [];
    for (const incoming of await recognise(context, batch)) plans.push(await plan(context, incoming));
    await act(premises, { ...SYSTEM, via: 'mail' }, (action) => carryOut(action, plans));
  } catch (error) {
    if (batch.length > 1) {
      for (const one of batch) await takeIn(premises, [one], onFault);
      return;
    }
    onFault(error);
    const fallback = await planForFault(context, first);
    await act(premises, { ...SYSTEM, via: 'mail' }, (action) => carryOut(action, [fallback]));
  }
}
