import { z } from 'zod';
import { getDossier } from '../dossiers/cabinet.ts';
import { offerMatter, requestFacts } from '../dossiers/particulars.ts';
import { ownDossiers } from '../dossiers/view.ts';
import * as field from '../kernel/fields.ts';
import { query } from '../kernel/operation.ts';

export const showOwnDetails = query({
  name: 'console.own-dossier',
  title: 'Your dossier in full',
  summary: 'The request, and the timetable once it has been offered.',
  roles: ['applicant'],
  input: z.object({ dossier: field.dossier }),
  async run(context, input) {
    const whole = await getDossier(context, input.dossier);
    const [dossier] = await ownDossiers(context, [whole], context.actor.applicant ?? '');
    if (!dossier) throw new Error('An applicant was given a dossier that is not its own.');
    // The phase is the one that the applicant may know of, so an offer that is still held shows nothing.
    const offered =
      dossier.phase === 'offered' ||
      dossier.phase === 'allocated' ||
      (dossier.phase === 'draft-offer' && context.work.head.sending === 'live');
    return {
      dossier,
      details: offered ? (await offerMatter(context, whole)).details : [requestFacts(whole)],
      days: whole.request.days,
    };
  },
});
