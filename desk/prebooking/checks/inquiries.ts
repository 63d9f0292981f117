import { spellRoute } from '../../../domain/capacity/request.ts';
import { changesBetween } from '../../../domain/checks/correction.ts';
import type { Inquiry } from '../../../domain/dossier/booking.ts';
import type { Dossier } from '../../../domain/dossier/dossier.ts';
import { isAnnual } from '../../../domain/dossier/next-step.ts';
import { aboutDossier } from '../../../domain/subject.ts';
import { inquiryDetails } from '../../../templates/notices/prebooking/checks.ts';
import { changeDossier, getDossier } from '../../dossiers/cabinet.ts';
import { requestFacts } from '../../dossiers/particulars.ts';
import type { Action } from '../../kernel/context.ts';
import type { WindowOwner } from '../../kernel/duty.ts';
import { alertStaff } from '../../outbox/tell.ts';
import { keepWords, recallWords } from '../../register/record.ts';
import { endWindowsOf, openDossierWindow } from '../../windows/opening.ts';
import { conflictPath } from '../proposal/view.ts';
import { refer } from '../referral.ts';

/** Asks for missing data or, if it holds one, puts a correction to the applicants. */
export async function inquire(action: Action, dossier: Dossier, inquiry: Inquiry): Promise<void> {
  if (dossier.inquiry) await endWindowsOf(action, aboutDossier(dossier), null);
  const asked = changeDossier(action, dossier, { type: 'dossier.inquired', inquiry });
  await openDossierWindow(action, asked, inquiry.correction ? 'correction' : 'missing-data');
}

export const inquiries: WindowOwner = {
  subject: 'dossier',
  kinds: ['missing-data', 'correction'],
  async matter(context, { owner }) {
    const dossier = await getDossier(context, owner.id);
    const { id, request, inquiry } = dossier;
    const note = (await recallWords(context, [inquiry?.note ?? null]))(inquiry?.note ?? null);
    const changes = changesBetween(request, { ...request, ...inquiry?.correction });
    const details = [...inquiryDetails(inquiry?.flaws ?? [], note, changes), requestFacts(dossier)];
    return { label: id, summary: spellRoute(request), details };
  },
  async conclude(action, { kind, owner }, outcome) {
    const dossier = await getDossier(action, owner.id);
    if (kind === 'missing-data') {
      const [title, advice] =
        outcome === 'supply'
          ? ['Missing data has arrived', 'Please enter it, then release the request from the pre-booking.']
          : [
              'Missing data did not arrive',
              'Please refer the request to the IMs if it is workable, or else reject it.',
            ];
      await alertStaff(action, title, advice, { text: dossier.id, href: conflictPath(dossier.id) });
    } else if (outcome === 'accept') {
      const particulars = { request: { ...dossier.request, ...dossier.inquiry?.correction } };
      const reason = keepWords(action, 'The applicants accepted the correction.');
      changeDossier(action, dossier, { type: 'dossier.amended', particulars, reason });
    } else {
      await refer(action, dossier, 'The correction that we proposed was not accepted.', isAnnual(dossier));
    }
  },
};
