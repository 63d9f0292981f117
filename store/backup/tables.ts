import { sql } from 'kysely';
import type { Database } from '../database.ts';

export interface Table {
  readonly name: string;
  readonly holdsFiles: boolean;
  readonly identities: readonly string[];
  readonly refersTo: readonly string[];
}

/** Asks the database, so that a new table cannot be forgotten. Each comes after those that it refers to. */
export async function listTables(db: Database): Promise<Table[]> {
  const { rows } = await sql<Table>`
    select relname as name,
      exists (select from pg_attribute where attrelid = t.oid and atttypid = 'bytea'::regtype) as holds_files,
      array(select attname::text from pg_attribute where attrelid = t.oid and attidentity <> '') as identities,
      array(select confrelid::regclass::text from pg_constraint
            where conrelid = t.oid and contype = 'f' and confrelid <> t.oid) as refers_to
    from pg_class t
    where relkind = 'r' and relnamespace = current_schema()::regnamespace and relname <> 'migrations'
      and not exists (select from pg_depend where objid = t.oid and deptype = 'e')
    order by relname`.execute(db);
  const ordered = new Set<Table>();
  const place = (table: Table): void => {
    rows.filter(({ name }) => table.refersTo.includes(name)).forEach(place);
    ordered.add(table);
  };
  rows.forEach(place);
  return [...ordered];
}
