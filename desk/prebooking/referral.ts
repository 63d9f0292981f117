import type { Dossier } from '../../domain/dossier/dossier.ts';
import { referralNotice, referredToImNotice } from '../../templates/notices/prebooking/referral.ts';
import { changeDossier } from '../dossiers/cabinet.ts';
import { imContacts, tellIms } from '../dossiers/ims.ts';
import { requestFacts } from '../dossiers/particulars.ts';
import type { Action } from '../kernel/context.ts';
import { tellParties } from '../outbox/tell.ts';
import { nameOf } from '../people/directory.ts';
import { keepWords } from '../register/record.ts';

/** Hands a request wholly to the IMs, and tells its applicants why and whom to turn to. */
export async function refer(action: Action, { id }: Dossier, reason: string, onTime: boolean): Promise<void> {
  const dossier = changeDossier(
    action,
    { id },
    { type: 'dossier.moved', phase: 'referred', reason: keepWords(action, reason) },
  );
  const referral = { dossier: id, reason, onTime };
  await tellParties(action, dossier, referralNotice(referral, await imContacts(action, dossier)), {
    whilePhase: ['referred'],
  });
  await tellIms(
    action,
    dossier,
    referredToImNotice(referral, await nameOf(action, dossier.request.applicant), requestFacts(dossier)),
  );
}
