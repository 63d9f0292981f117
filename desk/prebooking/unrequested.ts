import { z } from 'zod';
import { findIm } from '../../corridors/pack.ts';
import { passagesOf, sameName } from '../../domain/capacity/route.ts';
import { type Section, sectionKey } from '../../domain/capacity/section.ts';
import { isAnnual } from '../../domain/dossier/next-step.ts';
import { PENDING } from '../../domain/prebooking/plan.ts';
import { Refusal } from '../../domain/refusal.ts';
import { spellDay } from '../../domain/time/day.ts';
import { returnedNotice } from '../../templates/notices/prebooking/referral.ts';
import { calendarOf, catalogueOf, policiesOf, sectionsOf } from '../calendar/year.ts';
import { findDossiers, ledgerLines } from '../dossiers/cabinet.ts';
import type { Context } from '../kernel/context.ts';
import * as field from '../kernel/fields.ts';
import { command } from '../kernel/operation.ts';
import { tellIm } from '../outbox/tell.ts';
import { keepWords, record } from '../register/record.ts';
import { aboutPrebooking, unrequested } from './records.ts';

/** The sections that went back to the IMs. One that is published again as reserve capacity is ours again. */
export async function returnedSections(context: Context, year: number): Promise<Set<Section>> {
  const keys = new Set((await unrequested.get(context, String(year)))?.returned);
  const sections = keys.size ? await sectionsOf(context, year) : [];
  return new Set(sections.filter((section) => section.product === 'PaP' && keys.has(sectionKey(section))));
}

/** Our PaP sections that no one has booked, holds, or still waits for as an annual request. */
async function idleSections(context: Context, year: number): Promise<Section[]> {
  const catalogue = await catalogueOf(context, year);
  const waiting = (await findDossiers(context, { year, phases: PENDING })).filter(isAnnual);
  const wanted = waiting.flatMap(({ request }) =>
    passagesOf(request.legs, catalogue).uses.map(({ section }) => section),
  );
  const used = new Set([...wanted, ...(await ledgerLines(context, year))].map(sectionKey));
  return catalogue.sections.filter(
    (one) => one.corridor === null && one.product === 'PaP' && !used.has(sectionKey(one)),
  );
}

export const settleUnrequested = command({
  name: 'prebooking.unrequested',
  title: 'Record what becomes of unrequested PaPs',
  summary:
    "The Management Board's or the IMs' decision at X-7.5. Returned sections are no longer booked here. It replaces an earlier decision.",
  roles: ['staff'],
  input: z.object({
    year: field.year,
    decision: z.enum(['returned', 'kept']).optional().describe("The corridor's policy, unless given."),
    except: z.array(field.label).max(1000).default([]).meta({ title: 'PaPs for which the opposite holds' }),
    reason: field.reason.meta({ title: 'Who decided, and when', format: 'textarea' }),
  }),
  async run(action, { year, except, reason, decision = policiesOf(action, year).unrequestedPaps }) {
    const { prebooking } = (await calendarOf(action, year)).milestones;
    if (action.today < prebooking)
      throw new Refusal(
        'against-rules',
        `Unrequested PaPs may be needed as alternatives until ${spellDay(prebooking)}.`,
      );
    const idle = await idleSections(action, year);
    const unknown = except.find((name) => !idle.some(({ pap }) => sameName(pap, name)));
    if (unknown) throw new Refusal('invalid-input', `${unknown} is no PaP of ours with an unrequested section.`);
    const returned = idle.filter(({ pap }) => (decision === 'returned') !== except.some((name) => sameName(pap, name)));

    const before = await returnedSections(action, year);
    await unrequested.put(action, { year, on: action.today, returned: returned.map(sectionKey) });
    const counts = { returned: returned.length, kept: idle.length - returned.length };
    record(action, aboutPrebooking(year), {
      type: 'prebooking.unrequested',
      ...counts,
      sections: returned.map(sectionKey),
      reason: keepWords(action, reason),
    });
    const news = returned.filter((section) => !before.has(section));
    for (const im of new Set(news.flatMap((section) => section.im ?? [])))
      await tellIm(
        action,
        findIm(action.pack, year, im)?.id ?? im,
        returnedNotice(
          year,
          news.filter((section) => section.im === im),
        ),
      );
    return {
      sectionsReturned: counts.returned,
      sectionsKept: counts.kept,
      papsReturned: [...new Set(returned.map(({ pap }) => pap))],
    };
  },
});
