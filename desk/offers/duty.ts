import { afterOffer } from '../../domain/dossier/offers.ts';
import { changeDossier, getDossier } from '../dossiers/cabinet.ts';
import { offerMatter } from '../dossiers/particulars.ts';
import type { Duty, WindowOwner } from '../kernel/duty.ts';
import { closeObservations, forward, recordImResult, refer, reject } from './elaboration.ts';
import { acceptDraft, answerObservations, claimDraftAcceptance, commentOnDraft } from './observations.ts';
import { sendOffer, sendOffers } from './sending.ts';

const offers: WindowOwner = {
  subject: 'dossier',
  kinds: ['final', 'late'],
  matter: async (context, { owner }) => offerMatter(context, await getDossier(context, owner.id)),
  async conclude(action, window, outcome) {
    changeDossier(action, await getDossier(action, window.owner.id), afterOffer(outcome));
  },
};

export const offersDuty: Duty = {
  operations: [
    forward,
    recordImResult,
    reject,
    refer,
    sendOffer,
    sendOffers,
    commentOnDraft,
    acceptDraft,
    answerObservations,
  ],
  windows: [offers],
  claimMail: claimDraftAcceptance,
  daily: closeObservations,
};
