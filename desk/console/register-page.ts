import { sql } from 'kysely';
import { z } from 'zod';
import * as field from '../kernel/fields.ts';
import { query } from '../kernel/operation.ts';
import { readEntries } from '../register/record.ts';
import { wholeEntries } from '../register/views.ts';
import { pageFields } from './paging.ts';

export const listEntries = query({
  name: 'register.entries',
  title: 'Register entries',
  summary: 'A page of the whole register, newest first. Without a year it also holds sign-ins, settings and contacts.',
  roles: ['staff', 'regulator'],
  input: z.object({ year: field.year.optional(), ...pageFields }),
  async run(context, { year, page, size }) {
    const all = context.db.selectFrom('register');
    const matching = year ? all.where('year', '=', year) : all;
    const { total } = await matching.select(sql<number>`count(*)::int`.as('total')).executeTakeFirstOrThrow();
    const places = await matching
      .select('seq')
      .orderBy('seq', 'desc')
      .limit(size)
      .offset((page - 1) * size)
      .execute();
    const oldest = places.at(-1);
    const entries = oldest ? await readEntries(context, { year, afterSeq: oldest.seq - 1, limit: places.length }) : [];
    return { total, entries: (await wholeEntries(context, entries)).reverse() };
  },
});
