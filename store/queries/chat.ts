import { sql } from 'kysely';
import type { Dossier } from '../../domain/dossier/dossier.ts';
import { hasEnded, PHASES, type Phase } from '../../domain/dossier/phase.ts';
import { type Database, isAmong, json, overlaps } from '../database.ts';
import type { Contact, Row } from '../tables.ts';

export async function saveChatAccount(db: Database, account: Row<'chatAccounts'>): Promise<void> {
  const row = { ...account, address: json(account.address ?? null) };
  await db
    .insertInto('chatAccounts')
    .values(row)
    .onConflict((conflict) => conflict.column('id').doUpdateSet(row))
    .execute();
}

/** Gives the number of accounts that went. */
export async function deleteChatAccounts(db: Database, by: 'id' | 'email', values: readonly string[]): Promise<number> {
  const { numDeletedRows } = await db.deleteFrom('chatAccounts').where(isAmong(by, values)).executeTakeFirstOrThrow();
  return Number(numDeletedRows);
}

/** Read at every message, so that a removed contact loses access at once. */
export function selectLinkedContacts(db: Database, account: string): Promise<Contact[]> {
  return db
    .selectFrom('chatAccounts')
    .innerJoin('contacts', 'contacts.email', 'chatAccounts.email')
    .selectAll('contacts')
    .where('chatAccounts.id', '=', account)
    .where('contacts.active', '=', true)
    .orderBy('contacts.id')
    .execute();
}

const ASKED: readonly Phase[] = ['offered', 'alternative-offered', 'draft-offer'];
const DONE = PHASES.filter((phase) => phase === 'allocated' || hasEnded(phase));

/** Some of these applicants' dossiers: first those that wait for them, last those that are done with. */
export async function selectDossierPage(
  db: Database,
  parties: readonly string[],
  { offset, limit }: { offset: number; limit: number },
): Promise<{ dossiers: Dossier[]; total: number }> {
  const rows = await db
    .selectFrom('dossiers')
    .select(['state', sql<number>`count(*) over ()::integer`.as('total')])
    .where(overlaps('parties', parties))
    .orderBy(sql`${isAmong('phase', ASKED)} desc, ${isAmong('phase', DONE)}, phase <> 'allocated', year desc, id`)
    .offset(offset)
    .limit(limit)
    .execute();
  return { dossiers: rows.map(({ state }) => state), total: rows[0]?.total ?? 0 };
}
