import { z } from 'zod';
import type { PathRequest } from '../../domain/capacity/request.ts';
import { flawsOf } from '../../domain/checks/checks.ts';
import { changesBetween } from '../../domain/checks/correction.ts';
import type { Dossier } from '../../domain/dossier/dossier.ts';
import { isAnnual } from '../../domain/dossier/next-step.ts';
import { requirePhase } from '../../domain/dossier/possible.ts';
import { bookingsKept, rankHolds, shortened, whyNotSmaller } from '../../domain/prebooking/downsizing.ts';
import { Refusal } from '../../domain/refusal.ts';
import { spellDay } from '../../domain/time/day.ts';
import { downsizedNotice, downsizedToImNotice } from '../../templates/notices/prebooking/checks.ts';
import { calendarOf, catalogueOf, policiesOf } from '../calendar/year.ts';
import { changeDossier, getDossier } from '../dossiers/cabinet.ts';
import { tellIms } from '../dossiers/ims.ts';
import type { Context } from '../kernel/context.ts';
import * as field from '../kernel/fields.ts';
import { command } from '../kernel/operation.ts';
import { tellParties } from '../outbox/tell.ts';
import { keepWords } from '../register/record.ts';
import { changedRequest, changeFields } from './changed-request.ts';
import { findingsFor, partnersOf } from './checks/context.ts';
import { releasedConflicts } from './records.ts';
import { refer } from './referral.ts';

async function requireSeason(context: Context, dossier: Dossier): Promise<void> {
  const { id, year } = dossier;
  const { requestDeadline, draftOffer } = (await calendarOf(context, year)).milestones;
  if (!policiesOf(context, year).downsizing)
    throw new Refusal(
      'against-rules',
      `This corridor takes no downsizing in timetable ${year}. Possible instead: withdraw ${id}.`,
    );
  if (!isAnnual(dossier) || context.today <= requestDeadline || context.today > draftOffer)
    throw new Refusal(
      'against-rules',
      `Downsizing is for annual requests, after ${spellDay(requestDeadline)} and until ${spellDay(draftOffer)}.`,
    );
  requirePhase(dossier, ['submitted', 'pre-booked', 'tailor-made', 'elaboration'], 'downsize it');
}

async function whyNotTaken(context: Context, dossier: Dossier, request: PathRequest): Promise<string[]> {
  const { year } = dossier;
  const terms = { catalogue: await catalogueOf(context, year), scope: policiesOf(context, year).priorityScope };
  const flaws = flawsOf(await findingsFor(context, { ...dossier, request })).filter(
    ({ check }) => check === 'border' || check === 'corridor-offer',
  );
  const contested = (await releasedConflicts.list(context, { year })).flatMap(({ conflict }) => conflict.stretches);
  const partners = (await partnersOf(context, dossier)).map((partner) => partner.request);
  const holds = rankHolds(request, partners, contested, terms);
  return [
    ...flaws.map(({ reason }) => reason),
    ...(holds ? [] : ['It would no longer have the priority by which it was pre-booked.']),
  ];
}

export const downsize = command({
  name: 'dossier.downsize',
  title: 'Downsize a request',
  summary:
    'Takes fewer days, a shorter route or lower parameters between X-8 and X-5, if the request stays international and its rank holds.',
  roles: ['staff'],
  input: z.object({
    dossier: field.dossier,
    from: field.label.optional().meta({ title: 'New origin' }),
    to: field.label.optional().meta({ title: 'New destination' }),
    ...changeFields.shape,
    referIfMore: z
      .boolean()
      .default(false)
      .describe('If it is more than a downsizing, free its PaPs and hand it to the IMs.'),
    reason: field.reason,
  }),
  async run(action, input) {
    const dossier = await getDossier(action, input.dossier);
    await requireSeason(action, dossier);
    const catalogue = await catalogueOf(action, dossier.year);
    const changed = changedRequest(dossier, input);
    const request = input.from || input.to ? shortened(changed, input, catalogue) : changed;
    const changes = changesBetween(dossier.request, request);
    if (!changes.length) throw new Refusal('invalid-input', 'That would change nothing in the request.');

    const causes = [
      ...whyNotSmaller(dossier.request, { ...changed, legs: request.legs }, catalogue),
      ...(await whyNotTaken(action, dossier, request)),
    ];
    const why = `The change is more than a downsizing. ${causes.join(' ')}`;
    if (causes.length && !input.referIfMore)
      throw new Refusal('against-rules', `${why} If the applicant insists, refer it.`);
    changeDossier(action, dossier, {
      type: 'dossier.amended',
      particulars: { request },
      reason: keepWords(action, input.reason),
    });
    if (causes.length) {
      await refer(action, dossier, why, false);
      return { dossier: dossier.id, outcome: 'referred', changes };
    }
    if (dossier.bookings.length)
      changeDossier(action, dossier, {
        type: 'dossier.booked',
        phase: dossier.phase,
        bookings: bookingsKept(dossier.bookings, request, catalogue),
      });
    await tellParties(action, dossier, downsizedNotice(dossier.id, changes));
    if (dossier.phase === 'elaboration') await tellIms(action, dossier, downsizedToImNotice(dossier.id, changes));
    return { dossier: dossier.id, outcome: 'downsized', changes };
  },
});
