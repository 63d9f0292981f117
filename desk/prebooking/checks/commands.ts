import { z } from 'zod';
import { flawsOf } from '../../../domain/checks/checks.ts';
import { changesBetween, correctionOf } from '../../../domain/checks/correction.ts';
import { CHECK_KEYS, CHECKS } from '../../../domain/checks/finding.ts';
import type { Dossier } from '../../../domain/dossier/dossier.ts';
import { requirePhase } from '../../../domain/dossier/possible.ts';
import { PENDING } from '../../../domain/prebooking/plan.ts';
import { reasonsOf } from '../../../domain/prebooking/screening.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { changeDossier, getDossier } from '../../dossiers/cabinet.ts';
import type { Context } from '../../kernel/context.ts';
import * as field from '../../kernel/fields.ts';
import { command, query } from '../../kernel/operation.ts';
import { keepWords } from '../../register/record.ts';
import { changedRequest, changeFields } from '../changed-request.ts';
import { findingsFor } from './context.ts';
import { inquire } from './inquiries.ts';

async function pendingDossier(context: Context, id: string, what: string): Promise<Dossier> {
  const dossier = await getDossier(context, id);
  requirePhase(dossier, PENDING, what);
  if (dossier.alternative) throw new Refusal('wrong-phase', `${id} is in a consultation. End that before you ${what}.`);
  return dossier;
}

export const showChecks = query({
  name: 'checks.show',
  title: 'Check a request',
  summary: 'Each check with its result and its reason. It changes nothing.',
  roles: ['staff', 'regulator'],
  input: z.object({ dossier: field.dossier }),
  run: async (context, { dossier }) => findingsFor(context, await getDossier(context, dossier)),
});

export const waiveCheck = command({
  name: 'checks.waive',
  title: 'Waive a check',
  summary: 'Lets a request pass a check that it fails, as when the IM allows a longer train.',
  roles: ['staff'],
  input: z.object({ dossier: field.dossier, check: z.enum(CHECK_KEYS), reason: field.reason }),
  async run(action, { check, reason, ...input }) {
    const dossier = await pendingDossier(action, input.dossier, 'waive a check');
    if (!flawsOf(await findingsFor(action, dossier)).some((flaw) => flaw.check === check))
      throw new Refusal('against-rules', `${dossier.id} does not fail the check "${CHECKS[check]}".`);
    changeDossier(action, dossier, { type: 'dossier.check-waived', check, reason: keepWords(action, reason) });
    return { dossier: dossier.id, waived: CHECKS[check] };
  },
});

const note = field.words.meta({ title: 'Your words to the applicant', format: 'textarea' });

export const askForData = command({
  name: 'checks.ask',
  title: 'Ask for missing data',
  summary:
    'Gives the leading applicant five days to answer a question of yours. The request keeps its place meanwhile.',
  roles: ['staff'],
  input: z.object({ dossier: field.dossier, note }),
  async run(action, input) {
    const dossier = await pendingDossier(action, input.dossier, 'ask for missing data');
    await inquire(action, dossier, { flaws: [], correction: null, note: keepWords(action, input.note) });
    return { dossier: dossier.id };
  },
});

export const proposeCorrection = command({
  name: 'checks.correct',
  title: 'Propose a correction',
  summary:
    'Puts other days, figures or another PaP to the applicants. Unless all accept within five days, the request goes to the IMs.',
  roles: ['staff'],
  input: z.object({
    dossier: field.dossier,
    note,
    leg: field.id
      .default(1)
      .meta({ title: 'Leg', description: 'Its number in running order, for the next three fields.' }),
    pap: field.label.optional().meta({ title: 'PaP' }),
    from: field.label.optional(),
    to: field.label.optional(),
    ...changeFields.shape,
  }),
  async run(action, input) {
    const dossier = await pendingDossier(action, input.dossier, 'propose a correction');
    const legs = dossier.request.legs.map((leg, i) => {
      const { pap = leg.pap, from = leg.from, to = leg.to } = i + 1 === input.leg ? input : leg;
      return { ...leg, pap: leg.kind === 'pap' ? pap : null, from, to };
    });
    const request = { ...changedRequest(dossier, input), legs };
    const changes = changesBetween(dossier.request, request);
    if (!changes.length) throw new Refusal('invalid-input', 'That would change nothing in the request.');
    const left = flawsOf(await findingsFor(action, { ...dossier, request })).filter(
      ({ check }) => !['right-to-apply', 'terms'].includes(check),
    );
    if (left.length)
      throw new Refusal('against-rules', `The corrected request would not pass the checks. ${reasonsOf(left)}`);
    await inquire(action, dossier, {
      flaws: [],
      correction: correctionOf(request),
      note: keepWords(action, input.note),
    });
    return { dossier: dossier.id, changes };
  },
});
