import { type Instant, toInstant } from '../../domain/time/instant.ts';
import {
  closeLetters,
  countTriedSince,
  type LetterRow,
  leaseLetters,
  storeBytes,
  updateLetters,
} from '../../store/queries/letters.ts';
import { nextRecipients, selectOwed } from '../../store/queries/outbox.ts';
import { selectChatAccounts, selectContacts } from '../../store/queries/people.ts';
import { link } from '../../templates/notice.ts';
import { SYSTEM } from '../kernel/actor.ts';
import { act, look, type Premises } from '../kernel/transaction.ts';
import { type Attempt, recordAttempts } from './attempts.ts';
import { refreshCards } from './cards.ts';
import { type Courier, type Letter, Undeliverable } from './courier.ts';
import type { LetterContent, OutboxRow } from './fact.ts';
import { sortOut } from './wording.ts';
import { writeLetters } from './writing.ts';

const LETTERS_A_ROUND = 200;
const AT_ONCE = 5;
/** Short, so that a killed process's letters are soon taken over. It is renewed while they are being sent. */
const LEASE_MS = 8000;

const inMs = (ms: number): Instant => toInstant(Date.now() + ms);

async function allowance({ db, office }: Premises, { channel }: Courier): Promise<number> {
  if (channel !== 'mail' || office.mailPerMinute === null) return LETTERS_A_ROUND;
  return Math.min(LETTERS_A_ROUND, office.mailPerMinute - (await countTriedSince(db, channel, inMs(-60_000))));
}

/** A letter that had to wait for a retry may have become pointless meanwhile. */
async function stillWanted(premises: Premises, rows: readonly LetterRow[]): Promise<LetterRow[]> {
  const context = await look(premises, SYSTEM);
  const waited = rows.filter(
    ({ attempts, writtenAt }) => attempts > 1 || Date.parse(context.now) - Date.parse(writtenAt) > LEASE_MS,
  );
  if (!waited.length) return [...rows];
  const owed = await selectOwed(premises.db, { letters: waited.map(({ id }) => id) });
  const wanted = new Set((await sortOut(context, owed as OutboxRow[])).fresh.map(({ letter }) => letter));
  const pointless = waited.filter(({ id }) => !wanted.has(id));
  await closeLetters(
    premises.db,
    pointless.map(({ id }) => id),
    { state: 'dropped' },
  );
  return rows.filter((row) => !pointless.includes(row));
}

interface Parcel {
  readonly row: LetterRow;
  /** Null when its chat account has been unlinked. */
  readonly letter: Letter | null;
  bytes: Buffer | null;
}

async function wrap({ db }: Premises, courier: Courier, rows: readonly LetterRow[]): Promise<Parcel[]> {
  const contacts = await selectContacts(db, { ids: rows.map(({ contact }) => contact) });
  const accounts =
    courier.channel === 'mail'
      ? []
      : await selectChatAccounts(
          db,
          'id',
          rows.flatMap(({ account }) => account ?? []),
        );
  const parcels = rows.map((row): Parcel => {
    const to = contacts.find(({ id }) => id === row.contact);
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
async function carry(courier: Courier, parcels: readonly Parcel[]): Promise<Attempt[]> {
  const queues = new Map<number, Parcel[]>();
  for (const parcel of parcels) queues.set(parcel.row.contact, [...(queues.get(parcel.row.contact) ?? []), parcel]);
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

/** False when there is nothing more to do for now. */
async function round(premises: Premises, courier: Courier): Promise<boolean> {
  const { db } = premises;
  const limit = await allowance(premises, courier);
  if (limit <= 0) return false;
  const recipients = await nextRecipients(db, courier.channel, limit);
  if (recipients.length) await act(premises, SYSTEM, (action) => writeLetters(action, courier.channel, recipients));
  const leased = await leaseLetters(db, courier.channel, { limit, now: inMs(0), until: inMs(LEASE_MS) });
  if (!leased.length) return recipients.length > 0;

  let renewing: Promise<unknown> = Promise.resolve();
  const renewal = setInterval(() => {
    // A missed renewal risks a repeat, never a loss.
    renewing = updateLetters(
      db,
      leased.map(({ id }) => id),
      { notBefore: inMs(LEASE_MS) },
    ).catch(() => undefined);
  }, LEASE_MS / 3);
  let attempts: Attempt[];
  try {
    attempts = await carry(courier, await wrap(premises, courier, await stillWanted(premises, leased)));
  } finally {
    clearInterval(renewal);
    await renewing;
  }
  await act(premises, SYSTEM, (action) => recordAttempts(action, attempts));
  return attempts.every(({ result }) => result !== 'channel-down');
}

/** Sends what waits, channel beside channel, until it is done, the rate is used up or `stopping` says so. */
export async function deliver(
  premises: Premises,
  couriers: readonly Courier[],
  stopping = (): boolean => false,
): Promise<void> {
  const results = await Promise.allSettled(
    couriers.map(async (courier) => {
      while (!stopping() && (await round(premises, courier)));
      await refreshCards(premises, courier);
    }),
  );
  for (const result of results) if (result.status === 'rejected') throw result.reason;
}
