import { sql } from 'kysely';
import { Refusal } from '../domain/refusal.ts';
import type { Database } from './database.ts';
import { desk } from './migrations/001-desk.ts';

/** A released migration never changes; the next one goes at the end. */
const MIGRATIONS: readonly string[] = [desk];
export const FORMAT_VERSION = MIGRATIONS.length;

const MIGRATION_LOCK = 0x636f7373;

/** Safe to run from several processes at once. `upTo` lets a restore rebuild an earlier format first. */
export async function migrate(db: Database, upTo = FORMAT_VERSION): Promise<void> {
  await db.transaction().execute(async (tx) => {
    await sql`select pg_advisory_xact_lock(${sql.lit(MIGRATION_LOCK)})`.execute(tx);
    await sql`create table if not exists migrations (version integer primary key)`.execute(tx);
    const { rows } = await sql<{ version: number | null }>`select max(version) as version from migrations`.execute(tx);
    const found = rows[0]?.version ?? 0;
    if (found > FORMAT_VERSION) {
      throw new Refusal(
        'invalid-input',
        `The database has format ${found}, and this release reads up to ${FORMAT_VERSION}. Upgrade coss-assistant; nothing was changed.`,
      );
    }
    for (const [offset, statements] of MIGRATIONS.slice(found, upTo).entries()) {
      await sql.raw(statements).execute(tx);
      await sql`insert into migrations values (${found + offset + 1})`.execute(tx);
    }
  });
}
