import { spellRoute } from '../../domain/capacity/request.ts';
import { type Aspects, dayDifferences, differences } from '../../domain/difference.ts';
import type { Dossier } from '../../domain/dossier/dossier.ts';
import { NO_DAYS } from '../../domain/time/running-days.ts';
import { counted } from '../../templates/notice.ts';
import { spellLeg } from '../../templates/notices/dossier.ts';

const ASPECTS: Aspects<Dossier> = {
  phase: ({ phase }) => phase,
  lead: ({ lead }) => lead,
  process: ({ process }) => process,
  'PCS number': ({ pcs }) => pcs,
  applicant: ({ request }) => request.applicant,
  'co-applicants': ({ request }) => request.coApplicants.join(', ') || 'none',
  route: ({ request }) => request.legs.map(spellLeg).join(' + ') || null,
  'km off the PaPs': ({ request }) =>
    request.legs.flatMap(({ metres }) => (metres === null ? [] : metres / 1000)).join(' + ') || null,
  'wished times': ({ request }) =>
    request.legs.flatMap(({ departure, arrival }) => [departure ?? [], arrival ?? []].flat()).join(', ') || null,
  'construction start': ({ request }) => request.start,
  linked: ({ request }) => request.linked,
  received: ({ request }) => request.received,
  length: ({ request }) => request.lengthM,
  weight: ({ request }) => request.weightT,
  speed: ({ request }) => request.speedKmh,
  'dangerous goods': ({ request }) => request.dangerousGoods,
  'exceptional consignment': ({ request }) => request.exceptional,
  RU: ({ request }) => request.ru,
};

export const dossierDifferences = (before: Dossier, after: Dossier): string[] => [
  ...differences(ASPECTS, before, after),
  ...dayDifferences(before.request.days ?? NO_DAYS, after.request.days ?? NO_DAYS),
  ...(String(before.contacts) === String(after.contacts)
    ? []
    : [`now written to: ${after.contacts ? counted(after.contacts.length, 'chosen contact') : 'all contacts'}`]),
];

export const describeDossier = ({ request, phase, lead }: Dossier): string =>
  [request.applicant, spellRoute(request), phase, lead === 'pcs' ? 'PCS-led' : 'desk-led'].filter(Boolean).join(', ');
