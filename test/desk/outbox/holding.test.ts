import { expect, it } from 'vitest';
import { operator } from '../../../desk/kernel/actor.ts';
import { openTestDesk } from '../../support/desk.ts';
import { ORIOLE, PUSZTA, requests, STAFF } from '../../support/samples.ts';
import { on, pcsList, withOffers } from '../../support/stories.ts';

const held = { sending: 'held' };

it('starts a held offer on the day it is released, for all its parties together', async () => {
  const test = await withOffers([{ co_applicants: 'PUSZTA' }, { applicant: 'QUARRY' }], held);
  await test.moveTo(on('08-30 10:00'));
  expect(new Set(test.letters.map(({ to }) => to))).toEqual(new Set([STAFF]));
  expect(await test.run('dossiers.mine', {}, await test.as(ORIOLE))).toMatchObject([
    { phase: 'post-processing', question: null },
  ]);

  const { letters } = await test.run('outbox.list');
  expect(letters.map(({ notice }) => notice.title)).toContain('Final offer for D-1, answer by 4 September 2024');
  await test.run('outbox.release', { notices: [letters.find(({ to }) => to === ORIOLE).id] });
  expect(test.lastTo(PUSZTA).text).toContain('4 September 2024');
  expect([(await test.dossier('D-1')).window.lastDay, (await test.dossier('D-2')).window.lastDay]).toEqual([
    '2024-09-04',
    null,
  ]);
});

it('never starts an offer whose notice was dropped, until it is sent again', async () => {
  const test = await withOffers([{}], held);
  await test.run('outbox.drop', { notices: [(await test.run('outbox.list')).letters[0].id] });
  await test.run('sending.set', { state: 'live' });
  await test.moveTo(on('09-02 10:00'));
  expect(test.lettersTo(ORIOLE)).toEqual([]);
  expect((await test.agenda()).map(({ text }) => text)).toContain(
    'Release or send the notice, so that the five days start: D-1',
  );
  expect(await test.run('window.resend', { dossier: 'D-1' })).toMatchObject({ lastDay: '2024-09-07' });
  expect(test.lastTo(ORIOLE).kind).toBe('offer');
});

it('sends on going live only what is still worth sending', async () => {
  const test = await openTestDesk(held);
  await test.load('requests', pcsList({}, { applicant: 'PUSZTA' }));
  for (const time of ['08-22 10:00', '08-24 10:00']) await test.moveTo(on(time));
  await test.run('pcs.confirm', { dossiers: ['P-2'], phase: 'allocated' });
  expect(await test.run('sending.set', { state: 'live' })).toMatchObject({ released: 1, dropped: 3 });
  expect([test.lettersTo(ORIOLE).length, test.lettersTo(PUSZTA).length]).toEqual([1, 0]);
});

it('previews who gets what, and changes nothing', async () => {
  const test = await openTestDesk();
  await test.load(
    'requests',
    requests(
      { request: 'D-1', phase: 'post-processing' },
      { request: 'D-2', pap: 'PAP-2', phase: 'post-processing', co_applicants: 'PUSZTA' },
    ),
  );
  const before = await test.run('register.verify');
  const { letters } = await test.desk.preview(operator('api'), test.desk.operation('offers.send'), {
    dossiers: ['D-1', 'D-2'],
    imsConfirmed: true,
  });
  expect(letters.map(({ to, notice }) => [to, notice.title])).toEqual([
    [ORIOLE, '2 final offers, answer by 24 August 2024'],
    [PUSZTA, 'Final offer for D-2, answer by 24 August 2024'],
  ]);
  await test.settle();
  expect(await test.run('register.verify')).toEqual(before);
  expect(test.lettersTo(ORIOLE)).toEqual([]);
});
