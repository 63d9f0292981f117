import { expect } from 'vitest';
import { FINAL_OFFER } from '../support/crowd.ts';
import { APPLICANTS, CATALOGUE, mail, ORIOLE, PUSZTA, QUARRY, requests, STAFF } from '../support/samples.ts';
import { until } from '../support/until.ts';

/**
 * Three final offers, from the import to their ends, with the service killed twice on the way.
 * `arrive(raw, instant)` brings a message in; with `whileDown` it can do so while the service is dead.
 */
export async function tellStory(service, relay, { arrive, whileDown }) {
  const letter = (to, kind) => until(`${kind} to ${to}`, () => relay.mailsTo(to).find((one) => one.kind === kind));
  const reaches = (id, phase) => until(`${id} is ${phase}`, async () => (await service.phase(id)) === phase);
  const replyTo = (offer, words) => mail({ from: offer.to[0], words, replyingTo: offer });
  const firms = ['ORIOLE', 'PUSZTA', 'QUARRY'];

  await service.start();
  await service.load('applicants', APPLICANTS);
  await service.load('catalogue', CATALOGUE);
  const rows = firms.map((applicant, i) => ({
    request: `S-${i}`,
    applicant,
    pap: `PAP-${i + 1}`,
    phase: 'post-processing',
  }));
  await service.load('requests', requests(...rows));

  // The offers are committed and not yet sent when the service dies.
  await relay.stop();
  for (const { request } of rows) await service.post(`/dossiers/${request}/offers`, FINAL_OFFER);
  await service.stop('SIGKILL');
  await relay.start();
  await service.start();
  const offers = await until('the offers', () => {
    const found = [ORIOLE, PUSZTA, QUARRY].map((to) =>
      relay.mailsTo(to).find(({ text }) => text.includes('24 August 2024')),
    );
    return found.every(Boolean) && found;
  });

  const acceptance = replyTo(offers[0], 'We accept the offer.');
  for (const _ of ['once', 'again']) await arrive(acceptance, '2024-08-19T07:30:00Z');
  await reaches('S-0', 'allocated');
  await letter(ORIOLE, 'receipt');

  await service.post('/clock', { now: '2024-08-22T09:05:00+02:00' });
  await Promise.all([letter(PUSZTA, 'reminder'), letter(QUARRY, 'reminder'), letter(STAFF, 'digest')]);
  await service.post('/clock', { now: '2024-08-24T23:58:00+02:00' });

  // An answer in the last minutes, and a service that comes back only after the deadline.
  const lastMinute = () => arrive(replyTo(offers[1], 'We accept.'), '2024-08-24T21:57:00Z');
  if (!whileDown) await lastMinute();
  await service.stop('SIGKILL');
  if (whileDown) await lastMinute();
  service.env.COSS_CLOCK = '2024-08-26T10:00:00+02:00';
  await service.start();
  await reaches('S-1', 'allocated');
  await reaches('S-2', 'closed');

  await until('all is sent', async () => (await service.get('/queries/service.show')).waiting.letters === 0);
  const idsTo = (to, kind) => new Set(relay.mailsTo(to).flatMap((one) => (one.kind === kind ? one.messageId : [])));
  expect([idsTo(ORIOLE, 'receipt').size, idsTo(ORIOLE, 'reminder').size, idsTo(QUARRY, offers[2].kind).size]).toEqual([
    1, 0, 1,
  ]);
  expect(await service.get('/queries/register.verify')).toMatchObject({ intact: true });
  expect(service.output()).not.toMatch(/oriole\.example|We accept/);
  expect(await service.stop('SIGTERM')).toBe(0);
}
