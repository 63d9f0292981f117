import { z } from 'zod';
import { partiesOf } from '../../domain/capacity/request.ts';
import type { Dossier } from '../../domain/dossier/dossier.ts';
import { requirePhase } from '../../domain/dossier/possible.ts';
import { proposeResolution } from '../../domain/prebooking/consultation.ts';
import { PENDING } from '../../domain/prebooking/plan.ts';
import { Refusal } from '../../domain/refusal.ts';
import { spellDay } from '../../domain/time/day.ts';
import { type Block, heading } from '../../templates/notice.ts';
import { agreedNotice } from '../../templates/notices/prebooking/results.ts';
import { calendarOf } from '../calendar/year.ts';
import { changeDossier, findDossiers, getDossier } from '../dossiers/cabinet.ts';
import { requestFacts } from '../dossiers/particulars.ts';
import type { Action, Context } from '../kernel/context.ts';
import type { WindowOwner } from '../kernel/duty.ts';
import * as field from '../kernel/fields.ts';
import { command } from '../kernel/operation.ts';
import { tellParties } from '../outbox/tell.ts';
import { keepWords } from '../register/record.ts';
import { getWindow } from '../windows/cabinet.ts';
import { endWindow, openWindow } from '../windows/opening.ts';
import { proposedTo } from './alternatives.ts';
import { proposalFor, runningConsultations } from './proposal/situation.ts';
import { consultations, nextId } from './records.ts';

export const openConsultation = command({
  name: 'consultation.open',
  title: 'Start a consultation',
  summary:
    'Proposes to everyone in a conflict a way to serve them all, and holds that capacity. None learns who the others are.',
  roles: ['staff'],
  input: z.object({
    conflict: field.dossier.meta({ title: 'Conflict', description: 'Any one of its dossiers.' }),
    lastDay: field.day.describe('X-7.5 at the latest.'),
    givingWay: z
      .array(
        z.object({
          dossier: field.dossier,
          pap: field.label.optional().meta({ title: 'PaP', description: 'The nearest, unless given.' }),
        }),
      )
      .max(100)
      .default([])
      .describe('Who is asked to take an alternative. Unless named, those whom the ranking does not serve.'),
  }),
  async run(action, { lastDay, givingWay, ...input }) {
    const first = await getDossier(action, input.conflict);
    requirePhase(first, PENDING, 'start a consultation');
    const { year } = first;
    const { situation, conflicts } = await proposalFor(action, year, { alternatives: false });
    const { requestDeadline, prebooking } = situation.milestones;
    if (!situation.policies.consultation)
      throw new Refusal('against-rules', `This corridor has no consultation in timetable ${year}.`);
    if (action.today <= requestDeadline)
      throw new Refusal('against-rules', `Requests can still arrive until the end of ${spellDay(requestDeadline)}.`);
    if (lastDay <= action.today || lastDay > prebooking)
      throw new Refusal(
        'against-rules',
        `The last day must be after today, and ${spellDay(prebooking)} at the latest.`,
      );
    const conflict = conflicts.find(({ dossiers }) => dossiers.includes(first.id));
    if (!conflict) throw new Refusal('not-found', `${first.id} is in no conflict.`);
    if (
      situation.candidates.some(
        ({ dossier, awaits }) => awaits === 'consultation' && conflict.dossiers.includes(dossier.id),
      )
    )
      throw new Refusal('wrong-phase', 'A consultation is already running in this conflict. End it first.');

    const proposed = proposeResolution(conflict, givingWay, situation);
    for (const { dossier, alternative, holds } of proposed)
      changeDossier(action, dossier, { type: 'dossier.consulted', alternative, holds });
    const id = nextId('consultation', year, (await consultations.list(action, { year })).length);
    const parties = [...new Set(proposed.flatMap(({ dossier }) => partiesOf(dossier.request)))];
    const window = await openWindow(action, {
      kind: 'consultation',
      owner: { kind: 'conflict', id, year },
      lead: 'desk',
      parties,
      lastDay,
    });
    await consultations.put(action, { id, year, dossiers: conflict.dossiers, window: window.id });
    const requests = proposed.map(({ dossier, holds }) => ({
      dossier: dossier.id,
      paps: [...new Set(holds.map(({ pap }) => pap))].join(', '),
    }));
    return { consultation: id, requests };
  },
});

export async function applyAgreement(action: Action, dossier: Dossier): Promise<void> {
  const { bookings } = changeDossier(action, dossier, { type: 'dossier.alternative-settled', taken: true });
  const booked = changeDossier(action, dossier, { type: 'dossier.booked', phase: 'pre-booked', bookings });
  const { milestones } = await calendarOf(action, dossier.year);
  await tellParties(action, booked, agreedNotice(booked.id, milestones, requestFacts(booked)));
}

async function dossiersIn(context: Context, id: string): Promise<Dossier[]> {
  return findDossiers(context, { ids: (await consultations.get(context, id))?.dossiers ?? [] });
}

/** A PCS-led dossier keeps its holds until staff release the agreement, since only they move its phase. */
async function settle(action: Action, id: string, agreed: boolean): Promise<void> {
  for (const dossier of await dossiersIn(action, id)) {
    if (dossier.phase !== 'conflict' || !dossier.alternative) continue;
    changeDossier(action, dossier, { type: 'dossier.consultation-ended', agreed });
    if (agreed && dossier.lead === 'desk') await applyAgreement(action, dossier);
  }
}

export const endConsultation = command({
  name: 'consultation.end',
  title: 'End a consultation',
  summary: 'Frees what it holds, so that the priority rule decides. The parties hear of it with their results.',
  roles: ['staff'],
  input: z.object({
    conflict: field.dossier.meta({ title: 'Conflict', description: 'Any one of its dossiers.' }),
    reason: field.reason,
  }),
  async run(action, { conflict, reason }) {
    const { year } = await getDossier(action, conflict);
    const running = (await runningConsultations(action, year)).find(({ dossiers }) => dossiers.includes(conflict));
    if (!running) throw new Refusal('wrong-phase', `No consultation is running for ${conflict}.`);
    endWindow(action, await getWindow(action, running.window), keepWords(action, reason));
    await settle(action, running.id, false);
    return { consultation: running.id };
  },
});

export const consulting: WindowOwner = {
  subject: 'conflict',
  kinds: ['consultation'],
  async matter(context, { owner }, party) {
    const own = (await dossiersIn(context, owner.id)).filter(({ request }) => partiesOf(request).includes(party));
    const details: Block[] = [];
    for (const dossier of own)
      details.push(...(own.length > 1 ? [heading(dossier.id)] : []), ...(await proposedTo(context, dossier)));
    return { label: own.map(({ id }) => id).join(', '), summary: null, details };
  },
  conclude: (action, { owner }, outcome) => settle(action, owner.id, outcome === 'accept'),
};
