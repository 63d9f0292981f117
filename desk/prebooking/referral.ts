import { contactsFor } from '../../corridors/contacts.ts';
import { findIm } from '../../corridors/pack.ts';
import { passagesOf } from '../../domain/capacity/route.ts';
import type { Dossier } from '../../domain/dossier/dossier.ts';
import { referralNotice } from '../../templates/notices/prebooking/results.ts';
import { catalogueOf } from '../calendar/year.ts';
import { contactCorrections } from '../conversation/published-contacts.ts';
import { changeDossier } from '../dossiers/cabinet.ts';
import type { Action } from '../kernel/context.ts';
import { tellParties } from '../outbox/tell.ts';
import { keepWords } from '../register/record.ts';

/** Hands a request wholly to the IMs, and tells its applicants why and whom to turn to. */
export async function refer(action: Action, dossier: Dossier, reason: string, onTime: boolean): Promise<void> {
  const { pack } = action;
  const { id, year, request } = dossier;
  const { uses } = passagesOf(request.legs, await catalogueOf(action, year));
  const ims = new Set(uses.flatMap(({ section }) => (section.im && findIm(pack, year, section.im)?.id) || []));
  const offices = contactsFor(pack, year, await contactCorrections(action)).filter(
    ({ role, im }) => role === 'oss' && (!ims.size || ims.has(im ?? '')),
  );
  changeDossier(action, dossier, { type: 'dossier.moved', phase: 'referred', reason: keepWords(action, reason) });
  await tellParties(action, dossier, referralNotice(id, reason, onTime, offices), { whilePhase: ['referred'] });
}
