import { nextSteps, WORKING_PHASES } from '../../domain/dossier/next-step.ts';
import { addDays, spellDay } from '../../domain/time/day.ts';
import { counted } from '../../templates/notice.ts';
import { calendarOf } from '../calendar/year.ts';
import type { Context } from '../kernel/context.ts';
import { type AgendaLine, dossierPage, someIds } from '../kernel/duty.ts';
import { findDossiers } from './cabinet.ts';

/** What the C-OSS owes comes into the digest this long before it is due. */
const LOOK_AHEAD_DAYS = 21;

async function owedLines(context: Context): Promise<AgendaLine[]> {
  const { today, zone } = context;
  const groups = new Map<string, { what: string; due: string | null; phase: string; ids: string[] }>();
  for (const dossier of await findDossiers(context, { phases: WORKING_PHASES })) {
    for (const { who, what, due } of nextSteps(dossier, (await calendarOf(context, dossier.year)).milestones, zone)) {
      const chase = who === 'ims' && due !== null && due < today;
      if (!chase && (who !== 'coss' || (due && due > addDays(today, LOOK_AHEAD_DAYS)))) continue;
      const group = groups.get(`${what} ${due}`) ?? {
        what: chase ? "Chase the IMs' timetable" : what,
        due,
        phase: dossier.phase,
        ids: [],
      };
      group.ids.push(dossier.id);
      groups.set(`${what} ${due}`, group);
    }
  }
  return [...groups.values()].map(({ what, due, phase, ids }) => ({
    section: 'owed',
    text: `${what}${due ? `, ${due < today ? 'overdue since' : 'by'} ${spellDay(due)}` : ''}: ${someIds(ids)}`,
    href: ids.length === 1 ? dossierPage(ids[0] ?? '') : `/dossiers?phase=${phase}`,
    due,
  }));
}

export async function agenda(context: Context): Promise<AgendaLine[]> {
  const owing = (await findDossiers(context, { owesPcs: true })).map(({ id }) => id);
  const pcs: AgendaLine = {
    section: 'pcs',
    text: `${counted(owing.length, 'dossier')}: ${someIds(owing)}`,
    href: '/pcs',
  };
  return [...(await owedLines(context)), ...(owing.length ? [pcs] : [])];
}
