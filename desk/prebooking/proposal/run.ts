import { z } from 'zod';
import { holderOf } from '../../../domain/capacity/request.ts';
import { isAnnual } from '../../../domain/dossier/next-step.ts';
import { requirePhase } from '../../../domain/dossier/possible.ts';
import { type Entry, PENDING } from '../../../domain/prebooking/plan.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { dayAt } from '../../../domain/time/instant.ts';
import { type Draft, drafts } from '../../applications/drafts.ts';
import { eachDossier } from '../../dossiers/cabinet.ts';
import type { Context } from '../../kernel/context.ts';
import * as field from '../../kernel/fields.ts';
import { command } from '../../kernel/operation.ts';
import { record } from '../../register/record.ts';
import { worksOf } from '../../restrictions/works.ts';
import { aboutPrebooking } from '../records.ts';
import { release } from './release.ts';
import { idOf, type Proposal, proposalFor } from './situation.ts';
import { type ConflictView, type RequestView, viewOfConflicts, viewOfEntry } from './view.ts';

export interface ProposalView {
  readonly id: string;
  readonly year: number;
  readonly requests: readonly RequestView[];
  readonly conflicts: readonly ConflictView[];
  /** Applications that are not confirmed yet, so not ranked, and that may come before a request that would be served. */
  readonly openApplications: readonly string[];
}

async function applicationsAhead(context: Context, { situation, entries }: Proposal): Promise<string[]> {
  const { year, milestones, zone } = situation;
  const served = entries.filter(({ move }) => move.kind === 'book' || (move.kind === 'wait' && move.on === 'lots'));
  const comesBefore = ({ receivedAt }: Draft, { dossier }: Entry): boolean =>
    dayAt(receivedAt, zone) <= milestones.requestDeadline ||
    (!isAnnual(dossier) && receivedAt < (dossier.request.received ?? context.now));
  return (await drafts.list(context, { year, tag: 'open' }))
    .filter((draft) => served.some((entry) => comesBefore(draft, entry)))
    .map(({ id }) => id);
}

export async function viewOfProposal(context: Context, proposal: Proposal): Promise<ProposalView> {
  const { year } = proposal.situation;
  const works = await worksOf(context, year);
  const requests = proposal.entries.map((entry) => viewOfEntry(entry, works));
  const conflicts = viewOfConflicts(proposal.conflicts, requests);
  return {
    id: idOf(proposal),
    year,
    requests,
    conflicts,
    openApplications: await applicationsAhead(context, proposal),
  };
}

interface Part {
  readonly conflicts?: string[] | undefined;
  readonly dossiers?: string[] | undefined;
}

async function chosenFrom(
  context: Context,
  proposal: Proposal,
  { conflicts, dossiers }: Part,
): Promise<readonly Entry[]> {
  const { entries, situation } = proposal;
  if (!conflicts && !dossiers) return entries;
  await eachDossier(context, [...(conflicts ?? []), ...(dossiers ?? [])], async (dossier) => {
    if (dossier.year !== situation.year)
      throw new Refusal('invalid-input', `${dossier.id} belongs to timetable ${dossier.year}.`);
    requirePhase(dossier, PENDING, 'pre-book it');
  });
  const inConflicts = (conflicts ?? []).flatMap((id) => {
    const found = proposal.conflicts.find((conflict) => conflict.dossiers.includes(id));
    if (!found) throw new Refusal('not-found', `${id} is in no conflict.`);
    return found.dossiers;
  });
  const ids = new Set([...inConflicts, ...(dossiers ?? [])]);
  const holders = new Set(
    entries.filter(({ dossier }) => ids.has(dossier.id)).map(({ dossier }) => holderOf(dossier.request)),
  );
  return entries.filter(({ dossier }) => holders.has(holderOf(dossier.request)));
}

export const runPrebooking = command({
  name: 'prebooking.run',
  title: 'Run the pre-booking',
  summary:
    'Checks and ranks the open requests, and serves late and ad-hoc ones as they came. Only a release decides and tells anyone.',
  roles: ['staff'],
  input: z.object({
    year: field.year,
    release: z.boolean().default(false).describe('Carry the proposal out.'),
    proposal: field.label
      .optional()
      .describe('The id of the proposal that you have read. If it is stale, nothing is released.'),
    conflicts: field.dossiers
      .optional()
      .meta({ title: 'Only these conflicts', description: 'Each by any one of its dossiers.' }),
    dossiers: field.dossiers.optional().meta({ title: 'Only these dossiers' }),
  }),
  async run(action, input) {
    const proposal = await proposalFor(action, input.year);
    const view = await viewOfProposal(action, proposal);
    const { id, year } = view;
    if (!input.release) return { ...view, released: false };
    if (input.proposal && input.proposal !== id)
      throw new Refusal(
        'stale',
        `Proposal ${input.proposal} is stale: requests, capacity or decisions have changed since. Nothing was released. Please read the new one.`,
      );
    if (view.openApplications.length && !input.conflicts && !input.dossiers)
      throw new Refusal(
        'against-rules',
        `Nothing was released, since applications that came in time are still open and take no part: ${view.openApplications.join(', ')}. Confirm or discard them, or release by conflict or dossier what they do not touch.`,
      );

    const chosen = await chosenFrom(action, proposal, input);
    const changed = new Set(await release(action, proposal, view.conflicts, chosen));
    if (changed.size)
      record(action, aboutPrebooking(year), { type: 'prebooking.released', proposal: id, dossiers: [...changed] });
    const ids = new Set(chosen.map(({ dossier }) => dossier.id));
    const requests = view.requests
      .filter(({ dossier }) => ids.has(dossier))
      .map(({ dossier, applicant, next, detail }) => ({ dossier, applicant, next, detail }));
    return { id, year, released: true, requests };
  },
});
