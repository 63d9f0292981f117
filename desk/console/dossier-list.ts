import { type Expression, type SqlBool, sql } from 'kysely';
import { z } from 'zod';
import { partiesOf, spellRoute } from '../../domain/capacity/request.ts';
import { nextSteps } from '../../domain/dossier/next-step.ts';
import { LEADS, PHASES } from '../../domain/dossier/phase.ts';
import { countDays } from '../../domain/time/running-days.ts';
import { fold } from '../../language/names/fold.ts';
import { overlaps } from '../../store/database.ts';
import type { Applicant } from '../../store/tables.ts';
import { calendarOf } from '../calendar/year.ts';
import { viewOfWindow } from '../dossiers/view.ts';
import * as field from '../kernel/fields.ts';
import { query } from '../kernel/operation.ts';
import { applicantsByCode } from '../people/directory.ts';
import { openWindowsOf } from '../windows/cabinet.ts';
import { pageFields } from './paging.ts';

/** Whatever the case and the accents. */
function mentions(word: string, applicants: readonly Applicant[]): Expression<SqlBool> {
  const named = applicants
    .filter(({ code, name }) => fold(`${code} ${name}`).includes(fold(word)))
    .map(({ code }) => code);
  const legs = ['pap', 'from', 'to'].map(
    (key) => sql`jsonb_path_query_array(state, ${sql.lit(`$.request.legs[*].${key} ? (@ != null)`)})`,
  );
  const plain = (text: Expression<unknown>): Expression<unknown> =>
    sql`lower(regexp_replace(normalize(${text}, nfd), ${'[\u0300-\u036f]'}, '', 'g'))`;
  const own = sql`concat_ws(' ', id, state->>'pcs', ${sql.join(legs)})`;
  return sql`(${overlaps('parties', named)} or strpos(${plain(own)}, ${plain(sql`${word}::text`)}) > 0)`;
}

export const listDossiers = query({
  name: 'dossiers.list',
  title: 'Dossiers',
  summary: 'A page of the dossiers that match, with how many there are in each phase.',
  roles: ['staff', 'regulator'],
  input: z.object({
    search: field.label
      .optional()
      .describe('Parts of an id, a PCS number, an applicant, a PaP or a station. All must match.'),
    year: field.year.optional(),
    phase: z.enum(PHASES).optional(),
    lead: z.enum(LEADS).optional(),
    applicant: field.applicant.optional(),
    ...pageFields,
  }),
  async run(context, { search, year, phase, lead, applicant, page, size }) {
    const applicants = await applicantsByCode(context);
    let matching = context.db.selectFrom('dossiers');
    if (year) matching = matching.where('year', '=', year);
    if (lead) matching = matching.where('lead', '=', lead);
    if (applicant) matching = matching.where(overlaps('parties', [applicant]));
    for (const word of search?.split(/\s+/).slice(0, 6) ?? [])
      matching = matching.where(mentions(word, [...applicants.values()]));

    const counts = await matching
      .select(['phase', sql<number>`count(*)::int`.as('count')])
      .groupBy('phase')
      .execute();
    if (phase) matching = matching.where('phase', '=', phase);
    const rows = await matching
      .select('state')
      .orderBy('year', 'desc')
      .orderBy('id')
      .limit(size)
      .offset((page - 1) * size)
      .execute();
    const windows = await openWindowsOf(
      context,
      rows.map(({ state }) => state.id),
    );

    const dossiers = [];
    for (const { state: dossier } of rows) {
      const { id, request } = dossier;
      const window = windows.get(id);
      dossiers.push({
        ...{ id, year: dossier.year, phase: dossier.phase, lead: dossier.lead, pcs: dossier.pcs },
        applicants: partiesOf(request).map((code) => ({ code, name: applicants.get(code)?.name ?? code })),
        route: spellRoute(request),
        runningDays: request.days && countDays(request.days),
        next: nextSteps(dossier, (await calendarOf(context, dossier.year)).milestones, context.zone)[0] ?? null,
        window: window ? viewOfWindow(window) : null,
      });
    }
    const total = counts.filter((each) => !phase || each.phase === phase).reduce((sum, { count }) => sum + count, 0);
    return { total, phases: counts.sort((a, b) => PHASES.indexOf(a.phase) - PHASES.indexOf(b.phase)), dossiers };
  },
});
