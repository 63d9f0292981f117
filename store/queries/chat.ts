import { sql } from 'kysely';
import type { Calendar } from '../../domain/calendar/milestones.ts';
import type { Dossier } from '../../domain/dossier/dossier.ts';
import { PHASES, type Phase } from '../../domain/dossier/phase.ts';
import type { AnswerWindow } from '../../domain/window/window.ts';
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

// A status takes two statements, since each further one costs a good part of the whole answer's time.

type Caller = Row<'head'> & { contacts: Contact[]; calendars: Calendar[] };

/** The head, the entered calendars and the contacts that an account is linked to. */
export async function selectCaller(db: Database, account: string): Promise<Caller> {
  const contacts = sql<Contact[]>`(
    select coalesce(json_agg(c order by c.id), '[]') from contacts c
    where c.active and c.email = (select email from chat_accounts where id = ${account}))`;
  const calendars = sql<Calendar[]>`(select coalesce(json_agg(state), '[]') from records where kind = 'calendar')`;
  return db
    .selectFrom('head')
    .selectAll()
    .select([contacts.as('contacts'), calendars.as('calendars')])
    .executeTakeFirstOrThrow();
}

export interface Standing {
  readonly dossier: Dossier;
  /** The open one. */
  readonly window: AnswerWindow | null;
}

const STANDING = sql`d.state as dossier,
  (select state from windows where owner_kind = 'dossier' and owner_id = d.id and open limit 1) as "window"`;

export async function selectStandings(db: Database, ids: readonly string[]): Promise<Standing[]> {
  return (await sql<Standing>`select ${STANDING} from dossiers d where ${isAmong('id', ids)}`.execute(db)).rows;
}

const ASKED: readonly Phase[] = ['offered', 'alternative-offered', 'draft-offer'];
const IN_ORDER = [...ASKED, ...PHASES.filter((phase) => !ASKED.includes(phase))];

/**
 * Some of these applicants' dossiers: first those that wait for them, last those that are done with.
 * Each row also counts all their dossiers and all their open windows.
 */
export async function selectStandingPage(
  db: Database,
  parties: readonly string[],
  { offset, limit }: { offset: number; limit: number },
): Promise<(Standing & { total: number; windows: number })[]> {
  const theirs = overlaps('parties', parties);
  const { rows } = await sql<Standing & { total: number; windows: number }>`
    select ${STANDING}, total, (select count(*)::integer from windows where open and ${theirs}) as windows
    from (
      select id, state, year, array_position(${IN_ORDER}::text[], phase) as place, count(*) over ()::integer as total
      from dossiers where ${theirs} order by place, year desc, id offset ${offset} limit ${limit}
    ) d order by place, year desc, id`.execute(db);
  return rows;
}
