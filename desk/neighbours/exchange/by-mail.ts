import { z } from 'zod';
import { Refusal } from '../../../domain/refusal.ts';
import { THE_DESK } from '../../../domain/subject.ts';
import type { Instant } from '../../../domain/time/instant.ts';
import { headerValue } from '../../../formats/mail/headers.ts';
import { shelf } from '../../../store/shelf.ts';
import { CORRIDOR_NOTICE } from '../../../templates/notices/neighbours/corridors.ts';
import type { Incoming } from '../../inbox/incoming.ts';
import type { Context } from '../../kernel/context.ts';
import * as field from '../../kernel/fields.ts';
import { command, type Step } from '../../kernel/operation.ts';
import { keepDocument } from '../../register/documents.ts';
import { keepWords, record } from '../../register/record.ts';

export interface WaitingTable {
  readonly document: string;
  readonly name: string;
  readonly corridor: string;
  readonly at: Instant;
  readonly message: number;
}

export const waitingTables = shelf<WaitingTable>('corridor-table', ({ document }) => ({ id: document }));

/** Puts the table that another installation mailed before staff. It is not even opened until they take it in. */
export async function claimTable(
  _: Context,
  { id, mail, senders, trusted, arrivedAt }: Incoming,
): Promise<Step<void> | null> {
  const coss = senders.find(({ role }) => role === 'coss');
  const files = mail.attachments.filter(({ inline }) => !inline);
  if (!coss || !trusted || !files.length || headerValue(mail.headers, 'coss-notice').trim() !== CORRIDOR_NOTICE)
    return null;
  return async (action) => {
    for (const { filename: name, contentType, bytes } of files) {
      const document = await keepDocument(action, { name, contentType, bytes });
      await waitingTables.put(action, { document, name, corridor: coss.organisation, at: arrivedAt, message: id });
    }
  };
}

export const setTableAside = command({
  name: 'corridor.set-aside',
  title: "Set another C-OSS's table aside",
  summary: 'Takes it off the list without importing it.',
  roles: ['staff'],
  input: z.object({ document: field.label.meta({ title: 'Table' }), reason: field.reason }),
  async run(action, { document, reason }) {
    const table = await waitingTables.get(action, document);
    if (!table) throw new Refusal('not-found', 'No such table is waiting.');
    await waitingTables.remove(action, document);
    record(action, THE_DESK, { type: 'corridor.table-set-aside', document, reason: keepWords(action, reason) });
    return { setAside: table.name };
  },
});
