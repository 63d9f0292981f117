import { openTestDesk } from './desk.ts';
import { csv, requests } from './samples.ts';

/** A moment in 2024, on the corridor's summer clock: `on('08-24 23:59')`. */
export const on = (dayAndTime) => `2024-${dayAndTime.replace(' ', 'T')}:00+02:00`;

/** Desk-led dossiers D-1, D-2, … on their own PaPs, each with its final offer just sent. */
export async function withOffers(rows = [{}], options = {}) {
  const test = await openTestDesk(options);
  const dossiers = rows.map((row, i) => ({
    request: `D-${i + 1}`,
    pap: `PAP-${i + 1}`,
    phase: 'post-processing',
    ...row,
  }));
  await test.load('requests', requests(...dossiers));
  for (const { request } of dossiers) await test.run('offer.send', { dossier: request, imsConfirmed: true });
  return test;
}

/** A list from PCS, with dossiers P-1, P-2, … offered on 19 August 2024. */
export const pcsList = (...rows) =>
  csv(
    rows.map((row, i) => ({
      request: `P-${i + 1}`,
      applicant: 'ORIOLE',
      pcs: 9000 + i,
      phase: 'offered',
      offer_date: '2024-08-19',
      ...row,
    })),
  );

export const tokenIn = (letter, purpose = 'answer') => letter.text.match(new RegExp(`/${purpose}/([a-z]+)`))[1];

/** The `oem` pack with other policies. */
export const packWith = (pack, policies) => ({
  ...pack,
  editions: pack.editions.map((edition) => ({ ...edition, policies: { ...edition.policies, ...policies } })),
});
