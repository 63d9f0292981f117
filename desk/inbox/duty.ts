import { dayAt, spellInstant } from '../../domain/time/instant.ts';
import { selectMessages } from '../../store/queries/messages.ts';
import type { Context } from '../kernel/context.ts';
import type { AgendaLine, Duty } from '../kernel/duty.ts';
import type { Review } from './holding.ts';
import { downloadMessage, listReview, receiveMail, showMessage } from './messages.ts';
import { dismissReview, settleReview } from './review.ts';

async function agenda({ db, zone }: Context): Promise<AgendaLine[]> {
  const held = await selectMessages(db, { state: 'review' });
  return held.map(({ id, sender, dossiers, parties, arrivedAt, review }) => ({
    section: 'review',
    text: `${dossiers.length ? `${dossiers.join(', ')}: ` : ''}${sender ?? 'No sender'}, ${spellInstant(arrivedAt, zone)}. ${(review as Review).why}`,
    href: `/review/${id}`,
    // Strangers come last.
    due: parties.length ? dayAt(arrivedAt, zone) : null,
  }));
}

export const inboxDuty: Duty = {
  operations: [receiveMail, listReview, showMessage, downloadMessage, settleReview, dismissReview],
  agenda,
};
