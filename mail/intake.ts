import type { Arrived } from '../desk/inbox/incoming.ts';
import type { Inbox } from '../desk/inbox/mailbox.ts';
import { readMail } from '../formats/mail/read.ts';
import { checkSender, type SenderCheckOptions } from './in/sender-check.ts';

const NOT_FETCHED =
  'Only its header could be fetched, because it is too large or the server would not hand it over. Open it in your mail program.';

export interface IntakeOptions extends SenderCheckOptions {
  onFault(error: unknown): void;
  stopping?(): boolean;
}

/** Reads the stored messages and hands them to the desk, oldest first, until none is left. */
export async function readStoredMail(inbox: Inbox, options: IntakeOptions): Promise<void> {
  while (!options.stopping?.()) {
    const stored = await inbox.unread();
    if (!stored.length) return;
    const batch = stored.map(async ({ id, arrivedAt, digest, oversize, raw }): Promise<Arrived> => {
      const bytes = raw ?? Buffer.alloc(0);
      const read = await readMail(bytes);
      const mail = oversize ? { ...read, refused: NOT_FETCHED } : read;
      const verdict =
        mail.kind === 'human' && !oversize
          ? await checkSender(bytes, options)
          : ({ dmarc: 'unchecked', by: 'not needed' } as const);
      return { id, arrivedAt, digest, mail, verdict };
    });
    await inbox.takeIn(await Promise.all(batch), options.onFault);
  }
}
