import { z } from 'zod';
import { LOT_VALUE } from '../../../domain/priority/lots.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { aboutDossier } from '../../../domain/subject.ts';
import { spellDay } from '../../../domain/time/day.ts';
import { drawnNotice, suppliedNotice } from '../../../templates/notices/prebooking/lots.ts';
import { getDossier } from '../../dossiers/cabinet.ts';
import { actorOf } from '../../kernel/actor.ts';
import { type Action, actingAs, type Context } from '../../kernel/context.ts';
import * as field from '../../kernel/fields.ts';
import { followLink } from '../../kernel/links.ts';
import { command, query } from '../../kernel/operation.ts';
import { tellParties } from '../../outbox/tell.ts';
import { keepAnyWords, record } from '../../register/record.ts';
import { aboutPrebooking, type KeptLots, keptLots } from '../records.ts';
import { isSealed, type LotsView, proofOf, viewOfLots } from './view.ts';

const value = z.coerce
  .string()
  .trim()
  .regex(LOT_VALUE, 'must be a number of up to 20 digits')
  .meta({ title: 'Number' });

const lotOf = ({ lots }: KeptLots, dossier: string): number =>
  lots.findIndex(({ dossiers }) => dossiers.includes(dossier));

/** The latest lots that a dossier is in, if they are still to be drawn. */
async function openLotsOf(context: Context, id: string): Promise<KeptLots> {
  const { year } = await getDossier(context, id);
  const found = (await keptLots.list(context, { year })).findLast((kept) => lotOf(kept, id) >= 0);
  if (!found)
    throw new Refusal('wrong-phase', `No lots are announced for ${id}. Releasing a tied conflict announces them.`);
  if (found.result)
    throw new Refusal('wrong-phase', `The tie of ${id} was decided on ${spellDay(found.result.on)}, and that stands.`);
  return found;
}

async function supply(action: Action, id: string, number: string): Promise<{ message: string }> {
  const kept = await openLotsOf(action, id);
  const index = lotOf(kept, id);
  const earlier = kept.lots[index]?.value;
  const message = `The number ${number} is in the draw for ${id}.`;
  if (earlier === number) return { message };
  if (earlier) throw new Refusal('against-rules', `A number for ${id} is already in the draw, and cannot be changed.`);
  if (isSealed(action, kept))
    throw new Refusal('against-rules', `Numbers could be supplied until ${spellDay(kept.lastDay)}.`);
  await keptLots.put(action, {
    ...kept,
    lots: kept.lots.map((lot, i) => (i === index ? { ...lot, value: number } : lot)),
  });
  const dossier = await getDossier(action, id);
  record(action, aboutDossier(dossier), { type: 'lots.supplied', lots: kept.id });
  await tellParties(action, dossier, suppliedNotice(id, number));
  return { message };
}

export const supplyValue = command({
  name: 'lots.supply',
  title: 'Supply a number for the lots',
  summary: "Puts a party's own number into the draw. It can be given once.",
  roles: ['staff', 'applicant'],
  input: z.object({ dossier: field.dossier, value }),
  run: (action, input) => supply(action, input.dossier, input.value),
});

/** The link's lots, and the scope in which its contact sees only its own dossiers. */
async function byLink<Scope extends Context>(
  scope: Scope,
  token: string,
): Promise<{ own: Scope; kept: KeptLots; dossier: string }> {
  const { contact, subjects } = await followLink(scope, 'lots', token);
  const own = actingAs(scope, actorOf(contact, 'page'));
  const [kept, dossier] = [await keptLots.get(own, subjects[0] ?? ''), await getDossier(own, subjects[1] ?? '')];
  if (!kept) throw new Refusal('not-found', 'There are no such lots.');
  return { own, kept, dossier: dossier.id };
}

export const showLotsLink = query({
  name: 'lots-link.show',
  title: 'Open a link to the lots',
  summary: 'The lots as the party for whom the link was made may see them.',
  roles: ['public'],
  input: z.object({ token: field.label }),
  async run(context, { token }) {
    const { kept, dossier } = await byLink(context, token);
    const { commitment, lastDay, state, proof, lots } = viewOfLots(context, kept);
    const index = lotOf(kept, dossier);
    const own = {
      lot: index + 1,
      of: lots.length,
      value: kept.lots[index]?.value ?? null,
      place: lots[index]?.place ?? null,
    };
    return { dossier, commitment, lastDay, zone: context.zone, state, proof, ...own };
  },
});

export const supplyByLink = command({
  name: 'lots-link.supply',
  title: 'Supply a number through a link',
  summary: 'Takes the number of the party for whom the link was made.',
  roles: ['public'],
  input: z.object({ token: field.label, value }),
  async run(action, input) {
    const { own, kept, dossier } = await byLink(action, input.token);
    if ((await openLotsOf(own, dossier)).id !== kept.id)
      throw new Refusal('stale', 'New lots have been announced since. Please use the link in our latest mail.');
    return supply(own, dossier, input.value);
  },
});

async function conclude(
  action: Action,
  open: KeptLots,
  order: readonly string[],
  reason: string | null,
): Promise<LotsView> {
  const by = reason ? 'parties' : 'lots';
  const kept: KeptLots = { ...open, result: { order, by, on: action.today } };
  await keptLots.put(action, kept);
  const view = viewOfLots(action, kept);
  const { proof } = view;
  record(action, aboutPrebooking(kept.year), {
    type: 'lots.concluded',
    lots: kept.id,
    by,
    order,
    proof,
    reason: keepAnyWords(action, reason),
  });
  for (const { lot, dossiers, place } of view.lots) {
    for (const id of dossiers) {
      const dossier = await getDossier(action, id);
      const terms = { lot, of: view.lots.length, place: place ?? 0 };
      record(action, aboutDossier(dossier), { type: 'lots.drawn', lots: kept.id, by, ...terms });
      await tellParties(action, dossier, drawnNotice(id, { ...terms, proof }));
    }
  }
  return view;
}

export const draw = command({
  name: 'lots.draw',
  title: 'Draw the lots',
  summary: 'Reveals the secret and tells every party the result. Then release the conflict.',
  roles: ['staff'],
  input: z.object({ dossier: field.dossier.describe('Any one of the tied dossiers.') }),
  async run(action, input) {
    const kept = await openLotsOf(action, input.dossier);
    // Until then a preview would show the result to someone who can still enter a number.
    if (!isSealed(action, kept))
      throw new Refusal(
        'against-rules',
        `The parties can supply their numbers until the end of ${spellDay(kept.lastDay)}. Draw after that, or once all have.`,
      );
    if (action.work.head.sending === 'held' && kept.lots.some((lot) => lot.value === null))
      throw new Refusal('against-rules', 'Sending is held, so the parties may not have been invited. Go live first.');
    const order = proofOf(kept).tickets.map(({ lot }) => kept.lots[lot - 1]?.holder ?? '');
    return conclude(action, kept, order, null);
  },
});

export const recordOwnProcedure = command({
  name: 'lots.record',
  title: "Record the parties' own procedure",
  summary:
    'For parties who chose another way to break their tie. Takes its result in place of the lots, and tells them.',
  roles: ['staff'],
  input: z.object({
    order: field.dossiers.meta({ title: 'Dossiers, the first served first' }),
    reason: field.reason.meta({ title: 'The procedure, and who agreed to it', format: 'textarea' }),
  }),
  async run(action, input) {
    const kept = await openLotsOf(action, input.order[0] ?? '');
    const order = [...new Set(input.order.map((id) => kept.lots[lotOf(kept, id)]?.holder ?? ''))];
    if (order.includes('') || order.length !== kept.lots.length)
      throw new Refusal(
        'invalid-input',
        `Put exactly these in order: ${kept.lots.map(({ dossiers }) => dossiers[0]).join(', ')}.`,
      );
    return conclude(action, kept, order, input.reason);
  },
});
