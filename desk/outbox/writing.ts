import { randomBytes, randomUUID } from 'node:crypto';
import { json } from '../../store/database.ts';
import { insertLetters } from '../../store/queries/letters.ts';
import { lettersAbout, markWritten, selectOwed, updateOwed } from '../../store/queries/outbox.ts';
import type { Channel } from '../../store/tables.ts';
import type { Action } from '../kernel/context.ts';
import { issueToken } from '../kernel/links.ts';
import type { LetterContent, OutboxRow } from './fact.ts';
import { type Draft, draftLetters, sortOut } from './wording.ts';

const CROCKFORD = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';

/** Lets a reply find its thread when its program drops the headers. A letter in the middle keeps it from looking like a code. */
function newReference(): string {
  const marks = [...randomBytes(10)].map((byte, i) => CROCKFORD[i === 5 ? 10 + (byte % 22) : byte % 32]);
  return `COSS-${marks.join('')}`;
}

function contentOf(
  action: Action,
  { notice, link, to, rows: [{ fact }] }: Draft,
  earlier: string | null,
): LetterContent {
  const unsubscribe = notice.kind === 'campaign' && issueToken(action, to.id, { purpose: 'unsubscribe' });
  return {
    notice,
    ...(link && { link: { label: link.label, href: `/${link.purpose}/${issueToken(action, to.id, link)}` } }),
    ...(unsubscribe && { unsubscribe: `/unsubscribe/${unsubscribe}` }),
    inReplyTo: fact.inReplyTo ?? earlier,
    isReply: fact.inReplyTo !== undefined,
    secret: fact.type === 'notice' && fact.secret === true,
  };
}

export async function dropRows(action: Action, stale: readonly { row: OutboxRow; because: string }[]): Promise<void> {
  for (const because of new Set(stale.map((one) => one.because))) {
    const ids = stale.filter((one) => one.because === because).map(({ row }) => row.id);
    await updateOwed(action.db, ids, { state: 'dropped', droppedBecause: because });
  }
}

/** Turns all that waits for these people into letters. From here on, a retry resends the same letter. */
export async function writeLetters(action: Action, channel: Channel, contacts: readonly number[]): Promise<void> {
  const { db, office, now } = action;
  const { fresh, stale } = await sortOut(
    action,
    (await selectOwed(db, { states: ['waiting'], channel, contacts })) as OutboxRow[],
  );
  await dropRows(action, stale);

  const drafts = await draftLetters(action, fresh);
  const threads = await lettersAbout(
    db,
    drafts.flatMap(({ windows }) => (windows.length === 1 ? windows : [])),
  );
  const firstMails = new Map(
    threads
      .toReversed()
      .flatMap((sent) => (sent.channel === 'mail' ? [[`${sent.window} ${sent.contact}`, sent.messageId]] : [])),
  );
  const letters = drafts.map((draft) => {
    const { to, rows, subjects, windows, asks, notice } = draft;
    const content = contentOf(action, draft, firstMails.get(`${windows.join()} ${to.id}`) ?? null);
    return {
      contact: to.id,
      channel,
      account: rows[0].account,
      messageId: `<${randomUUID()}@${office.mailFrom.split('@')[1]}>`,
      reference: channel === 'mail' && subjects.length && to.role !== 'staff' ? newReference() : null,
      kind: notice.kind,
      priority: rows[0].priority,
      content: json(content),
      subjects: json(subjects),
      windows: [...windows],
      asks,
      state: 'ready' as const,
      writtenAt: now,
    };
  });
  const ids = await insertLetters(db, letters);
  await markWritten(
    db,
    drafts.flatMap(({ rows }, i) => rows.map(({ id }) => ({ id, letter: ids.get(letters[i]?.messageId ?? '') ?? 0 }))),
  );
  const secrets = fresh.filter(({ fact }) => fact.type === 'notice' && fact.secret).map(({ id }) => id);
  await updateOwed(db, secrets, { fact: json({ type: 'notice', notice: { kind: 'secret', title: '', blocks: [] } }) });
}
