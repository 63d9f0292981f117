import { z } from 'zod';
import { Refusal } from '../../domain/refusal.ts';
import { readMail } from '../../formats/mail/read.ts';
import { insertMessages, type MessageRow, selectMessages, selectRaw } from '../../store/queries/messages.ts';
import type { Context } from '../kernel/context.ts';
import * as field from '../kernel/fields.ts';
import { command, query } from '../kernel/operation.ts';
import type { Review } from './holding.ts';

export type MessageView = Omit<MessageRow, 'review' | 'digest' | 'fingerprint'> & { readonly review: Review | null };

const viewOf = ({ digest, fingerprint, review, ...message }: MessageRow): MessageView => ({
  ...message,
  review: review as Review | null,
});
export const message = field.id.meta({ title: 'Message' });

export async function getMessage({ db }: Context, id: number): Promise<MessageRow> {
  const [found] = await selectMessages(db, { ids: [id] });
  if (!found) throw new Refusal('not-found', `There is no message ${id}.`);
  return found;
}

export const receiveMail = command({
  name: 'mail.receive',
  title: 'Take in a message',
  summary: 'Handles a saved message (.eml) as if it had come to the mailbox.',
  roles: ['staff'],
  input: z.object({
    file: field.file,
    received: field.instant.optional().describe('When it reached us. Now, if left empty.'),
  }),
  async run(action, { file, received = action.now }) {
    const raw = field.bytesOf(file);
    if (!raw.length) throw new Refusal('invalid-input', 'The message is empty.');
    if (received > action.now)
      throw new Refusal('invalid-input', `"received" lies in the future: it is now ${action.now}.`);
    const [id = null] = await insertMessages(action.db, [{ raw, arrival: received, oversize: false }]);
    action.work.wakes.add('sweep');
    return { message: id, duplicate: id === null };
  },
});

export const listReview = query({
  name: 'review.list',
  title: 'Mail to review',
  summary: 'The messages that wait for a person, oldest first, each with the suggested reading and why it was held.',
  roles: ['staff'],
  input: field.nothing,
  run: async ({ db }) => (await selectMessages(db, { state: 'review' })).map(viewOf),
});

export const showMessage = query({
  name: 'message.show',
  title: 'A received message',
  summary: 'Its words, its whole text and the names of its attachments.',
  roles: ['staff'],
  input: z.object({ message }),
  async run(context, input) {
    const found = await getMessage(context, input.message);
    const raw = await selectRaw(context.db, found.id);
    const mail = raw && (await readMail(raw));
    return {
      ...viewOf(found),
      fullText: mail?.fullText ?? null,
      attachments: mail?.attachments.map(({ filename }) => filename) ?? [],
    };
  },
});

export const downloadMessage = query({
  name: 'message.original',
  title: 'A message as it came',
  summary: 'The .eml file, with its attachments.',
  roles: ['staff'],
  input: z.object({ message }),
  async run({ db }, { message: id }) {
    const raw = await selectRaw(db, id);
    if (!raw) throw new Refusal('not-found', `The original of message ${id} is not kept.`);
    return { filename: `message-${id}.eml`, contentType: 'message/rfc822', base64: raw.toString('base64') };
  },
});
