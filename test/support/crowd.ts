// As many applicants and dossiers as a fault run or a bench asks for.

import { csv, requests } from './samples.ts';

export const range = (count) => Array.from({ length: count }, (_, i) => i);
export const firm = (i) => `FIRM${i}`;
export const addressOf = (i) => `desk@firm${i}.example`;
export const dossierOf = (i) => `D-${100_000 + i}`;

export const crowdOfApplicants = (count) =>
  csv(
    range(count).map((i) => ({
      applicant: firm(i),
      name: `Firm ${i} Cargo`,
      type: 'RU',
      email: addressOf(i),
      terms: 2025,
    })),
  );

/** Each applicant gets one desk-led dossier that waits for its final offer. */
export async function loadCrowd(service, count) {
  await service.load('applicants', crowdOfApplicants(count));
  const rows = range(count).map((i) => ({ request: dossierOf(i), applicant: firm(i), phase: 'post-processing' }));
  await service.load('requests', requests(...rows));
}

export const FINAL_OFFER = { kind: 'final', imsConfirmed: true };
