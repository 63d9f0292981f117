import { groupBy } from '../../domain/groups.ts';
import { type LetterRow, storeBytes } from '../../store/queries/letters.ts';
import { selectChatAccounts, selectContacts } from '../../store/queries/people.ts';
import { link } from '../../templates/notice.ts';
import type { Premises } from '../kernel/transaction.ts';
import type { Attempt } from './attempts.ts';
import { type Courier, type Letter, Undeliverable } from './courier.ts';
import type { LetterContent } from './fact.ts';

const AT_ONCE = 5;

export interface Parcel {
  readonly row: LetterRow;
  /** Null when its chat account has been unlinked. */
  readonly letter: Letter | null;
  bytes: Buffer | null;
}

/** Addresses and composes the letters, and stores their bytes. */
export async function wrap({ db }: Premises, courier: Courier, rows: readonly LetterRow[]): Promise<Parcel[]> {
  const contacts = new Map(
    (await selectContacts(db, { ids: rows.map(({ contact }) => contact) })).map((one) => [one.id, one]),
  );
  const accounts =
    courier.channel === 'mail'
      ? []
      : await selectChatAccounts(
          db,
          'id',
          rows.flatMap(({ account }) => account ?? []),
        );
  const parcels = rows.map((row): Parcel => {
    const to = contacts.get(row.contact);
    const account = accounts.find(({ id, email }) => id === row.account && email === to?.email);
    if (!to || (row.account && !account)) return { row, letter: null, bytes: null };
    const { notice, link: personal, unsubscribe = null, inReplyTo, isReply } = row.content as LetterContent;
    const actions = [...(notice.actions ?? []), ...(personal ? [link(personal.label, personal.href)] : [])];
    const { messageId, reference, writtenAt: date, bytes } = row;
    const addressed = { to: { address: to.email, name: to.name }, chat: account?.address ?? null };
    return {
      row,
      bytes,
      letter: {
        ...addressed,
        messageId,
        reference,
        date,
        notice: { ...notice, actions },
        inReplyTo,
        isReply,
        unsubscribe,
      },
    };
  });
  const composed: { id: number; bytes: Buffer }[] = [];
  for (const parcel of parcels) {
    if (!courier.compose || !parcel.letter || parcel.bytes) continue;
    // A letter that cannot be composed is left without bytes, and fails alone when it is sent.
    parcel.bytes = await courier.compose(parcel.letter).catch(() => null);
    if (parcel.bytes) composed.push({ id: parcel.row.id, bytes: parcel.bytes });
  }
  await storeBytes(db, composed);
  return parcels;
}

async function attempt(courier: Courier, { row, letter, bytes }: Parcel): Promise<Attempt> {
  if (!letter) return { row, result: 'dropped' };
  if (courier.compose && !bytes) return { row, result: 'deferred', error: 'The letter could not be composed.' };
  try {
    return { row, result: 'handed', handle: await courier.send(letter, bytes) };
  } catch (error) {
    const result = error instanceof Undeliverable ? (error.permanent ? 'refused' : 'deferred') : 'channel-down';
    return { row, result, error: (error as Error).message };
  }
}

/** One person's letters go in order; different people's go side by side. */
export async function carry(courier: Courier, parcels: readonly Parcel[]): Promise<Attempt[]> {
  const queues = groupBy(parcels, ({ row }) => row.contact);
  const [next, attempts] = [queues.values(), [] as Attempt[]];
  let down: Attempt | undefined;
  const carrier = async (): Promise<void> => {
    for (const queue of next) {
      for (const parcel of queue) {
        const made = down ? { ...down, row: parcel.row } : await attempt(courier, parcel);
        if (made.result === 'channel-down') down = made;
        attempts.push(made);
      }
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, carrier));
  return attempts;
}
