import { partiesOf } from '../capacity/request.ts';
import { type Checker, failed, notChecked, type Party, passed } from './finding.ts';

const namesOf = (parties: readonly Party[]): string => parties.map(({ name }) => name).join(' and ');

export const checkRightToApply: Checker = (request, _route, { partyOf }) => {
  const parties = partiesOf(request).map(partyOf);
  const unproven = parties.filter(({ mayApply }) => mayApply === false);
  if (unproven.length)
    return failed(
      'missing-data',
      `We have not yet verified that ${namesOf(unproven)} may apply for capacity. Please send the licence, or the infrastructure manager's confirmation.`,
    );
  const unknown = parties.filter(({ mayApply }) => mayApply === null);
  return unknown.length ? notChecked(`Nothing is on record for ${namesOf(unknown)}.`) : passed('Verified.');
};

export const checkTerms: Checker = (request, _route, { partyOf, lead, year }) => {
  if (lead === 'pcs') return passed('Accepted in PCS, which takes no request without them.');
  const parties = partiesOf(request).map(partyOf);
  // Only who holds a PaP leg must accept. With other legs in the request, a co-applicant may hold just those.
  const bound = request.legs.every(({ kind }) => kind === 'pap') ? parties : parties.slice(0, 1);
  const owing = bound.filter(({ termsAccepted }) => termsAccepted === false);
  if (owing.length)
    return failed(
      'missing-data',
      `We have no acceptance of the corridor's terms and conditions for timetable ${year} from ${namesOf(owing)}.`,
    );
  const open = parties.filter(({ termsAccepted }) => !termsAccepted);
  if (open.length)
    return notChecked(`No acceptance is on record for ${namesOf(open)}. It is needed to hold a PaP leg.`);
  return passed(`Accepted for timetable ${year}.`);
};
