import { z } from 'zod';
import { partiesOf } from '../../domain/capacity/request.ts';
import { Refusal } from '../../domain/refusal.ts';
import { THE_DESK } from '../../domain/subject.ts';
import { CHOICES } from '../../domain/window/kinds.ts';
import type { AnswerWindow } from '../../domain/window/window.ts';
import { fileMessages, type MessageRow } from '../../store/queries/messages.ts';
import { staffReplyNotice } from '../../templates/notices/mail.ts';
import { getDossier } from '../dossiers/cabinet.ts';
import type { Action } from '../kernel/context.ts';
import * as field from '../kernel/fields.ts';
import { command } from '../kernel/operation.ts';
import { observe } from '../offers/observations.ts';
import { tell } from '../outbox/tell.ts';
import { contactsAt } from '../people/directory.ts';
import { keepWords, record } from '../register/record.ts';
import { type AnswerResult, takeAnswer } from '../windows/answering.ts';
import { getWindow, windowsOf } from '../windows/cabinet.ts';
import { reconsider } from '../windows/sweep.ts';
import { getMessage, message } from './messages.ts';
import { correspondent } from './replying.ts';

async function takeFromQueue(action: Action, id: number, as: string, reason: string): Promise<MessageRow> {
  const found = await getMessage(action, id);
  if (found.state !== 'review') throw new Refusal('stale', `Message ${id} is not waiting for review any more.`);
  await fileMessages(action.db, [{ ...found, state: 'done' }]);
  const event = { type: 'mail.reviewed', message: id, as, reason: keepWords(action, reason) };
  for (const dossier of found.dossiers)
    record(action, { kind: 'dossier', id: dossier, year: (await getDossier(action, dossier)).year }, event);
  if (!found.dossiers.length) record(action, THE_DESK, event);
  await reconsider(action, 'mail-in-review', found.parties);
  return found;
}

async function windowsMeant(
  action: Action,
  found: MessageRow,
  dossiers: readonly string[] | undefined,
): Promise<AnswerWindow[]> {
  if (!dossiers && found.windows.length !== 1)
    throw new Refusal('invalid-input', 'Name the dossiers that this message answers.');
  if (!dossiers) {
    const window = await getWindow(action, found.windows[0] ?? '');
    if ((await windowsOf(action, window.owner)).at(-1)?.id === window.id) return [window];
    throw new Refusal(
      'invalid-input',
      `It replies to an earlier question on ${window.owner.id}. Name that dossier if it answers the latest one.`,
    );
  }
  const windows: AnswerWindow[] = [];
  for (const id of new Set(dossiers)) {
    const latest = (await windowsOf(action, { kind: 'dossier', id })).at(-1);
    if (!latest) throw new Refusal('wrong-phase', `Nothing was asked on dossier ${id}.`);
    windows.push(latest);
  }
  return windows;
}

function partyFor(found: MessageRow, parties: readonly string[], named: string | undefined): string {
  const [party, ...others] = named ? [named] : parties.filter((one) => found.parties.includes(one));
  if (!party || others.length)
    throw new Refusal('invalid-input', `Say for which applicant this message speaks: ${parties.join(' or ')}.`);
  return party;
}

export const settleReview = command({
  name: 'review.settle',
  title: 'Settle a message',
  summary: 'Says what a held message means. An answer counts from when the message reached us.',
  roles: ['staff'],
  input: z.object({
    message,
    as: z.enum([...CHOICES, 'observation', 'no-answer']).meta({ title: 'It means' }),
    dossiers: field.dossiers.optional().describe('Needed when the message is not about exactly one.'),
    applicant: field.applicant.optional().describe('Needed when the sender is not a contact of one.'),
    reason: field.reason.optional(),
    reply: field.words.optional().meta({ title: 'Reply to the sender', format: 'textarea' }),
  }),
  async run(action, { as, dossiers, applicant, reason = 'Read by staff.', reply, ...input }) {
    const found = await takeFromQueue(action, input.message, as, reason);
    const { id, messageId, sender, words, arrivedAt: at } = found;
    const results: { dossier: string; result: AnswerResult }[] = [];
    if (as === 'observation') {
      if (!dossiers && found.dossiers.length !== 1)
        throw new Refusal('invalid-input', 'Name the dossiers that this message comments on.');
      for (const one of dossiers ?? found.dossiers) {
        const dossier = await getDossier(action, one);
        const party = partyFor(found, partiesOf(dossier.request), applicant);
        await observe(action, dossier, { party, words: words || reason, at });
        results.push({ dossier: one, result: 'recorded' });
      }
    } else if (as !== 'no-answer') {
      for (const window of await windowsMeant(action, found, dossiers)) {
        const party = partyFor(found, window.parties, applicant);
        const from =
          (await contactsAt(action, sender ?? '')).find(({ organisation }) => organisation === party) ?? null;
        const comment = as === 'adapt' || as === 'supply' ? words || reason : null;
        const given = {
          party,
          choice: as,
          from,
          via: 'mail',
          at,
          comment,
          message: { id, messageId },
          reason: keepWords(action, reason),
        };
        results.push({ dossier: window.owner.id, result: await takeAnswer(action, window, given) });
      }
    }
    if (reply && !sender) throw new Refusal('invalid-input', 'This message has no single sender to reply to.');
    if (reply && sender)
      tell(action, [await correspondent(action, sender)], staffReplyNotice(found.subject ?? '', reply), {
        inReplyTo: messageId,
      });
    return { message: id, as, results };
  },
});

export const dismissReview = command({
  name: 'review.dismiss',
  title: 'Dismiss messages',
  summary: 'Takes messages that answer nothing out of the queue. They are kept, and nobody is told.',
  roles: ['staff'],
  input: z.object({ messages: z.array(field.id).min(1) }),
  async run(action, { messages }) {
    for (const id of new Set(messages)) await takeFromQueue(action, id, 'no-answer', 'Dismissed.');
    return { dismissed: messages.length };
  },
});
