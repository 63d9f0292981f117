import { spellRoute } from '../../domain/capacity/request.ts';
import { sectionsUsed } from '../../domain/capacity/route.ts';
import type { Dossier } from '../../domain/dossier/dossier.ts';
import { daysHit } from '../../domain/restrictions/hits.ts';
import { type Block, text } from '../../templates/notice.ts';
import { APPEAL } from '../../templates/notices/phrases.ts';
import { reroutingDetails } from '../../templates/notices/prebooking/alternative.ts';
import { draftFollows } from '../../templates/notices/prebooking/results.ts';
import { calendarOf, catalogueOf } from '../calendar/year.ts';
import { changeDossier, getDossier } from '../dossiers/cabinet.ts';
import { requestFacts } from '../dossiers/particulars.ts';
import type { Context } from '../kernel/context.ts';
import type { WindowOwner } from '../kernel/duty.ts';
import { worksOf } from '../restrictions/works.ts';

/** What is proposed to a dossier's applicants, beside what they asked for. Once that is settled, the request alone. */
export async function proposedTo(context: Context, dossier: Dossier): Promise<Block[]> {
  const { year, request, alternative } = dossier;
  if (!alternative) return [requestFacts(dossier)];
  const catalogue = await catalogueOf(context, year);
  const hit = daysHit((await worksOf(context, year)).onRequest(alternative));
  const [before, after] = [sectionsUsed(request, catalogue).uses, sectionsUsed(alternative, catalogue).uses];
  return reroutingDetails({ before, after, days: [request.days, alternative.days], hit });
}

export const alternatives: WindowOwner = {
  subject: 'dossier',
  kinds: ['alternative'],
  async matter(context, { owner }) {
    const dossier = await getDossier(context, owner.id);
    const { milestones } = await calendarOf(context, dossier.year);
    const details = [...(await proposedTo(context, dossier)), text(draftFollows(milestones)), APPEAL];
    return { label: dossier.id, summary: spellRoute(dossier.request), details };
  },
  async conclude(action, { owner }, outcome) {
    const dossier = await getDossier(action, owner.id);
    changeDossier(action, dossier, { type: 'dossier.alternative-settled', taken: outcome === 'accept' });
  },
};
