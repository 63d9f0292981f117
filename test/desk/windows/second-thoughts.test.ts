import { describe, expect, it } from 'vitest';
import { openTestDesk } from '../../support/desk.ts';
import { mail, ORIOLE, PUSZTA, requests, STAFF } from '../../support/samples.ts';
import { on, pcsList, withOffers } from '../../support/stories.ts';

const dossier = 'D-1';

async function reminded() {
  const test = await openTestDesk();
  await test.load('requests', pcsList({}));
  await test.moveTo(on('08-22 09:30'));
  return test;
}

describe('an answer that came in time', () => {
  it('holds back every window of its sender while it waits for review', async () => {
    const test = await withOffers([{}, {}]);
    await test.reply(test.lettersTo(ORIOLE)[0], 'We accept all offers.');
    await test.moveTo(on('08-25 01:00'));
    expect([await test.phase('D-1'), await test.phase('D-2')]).toEqual(['offered', 'offered']);
  });

  it('is never settled on an earlier offer by mistake', async () => {
    const test = await withOffers([{ phase: 'elaboration', received: '2024-06-01' }]);
    const first = test.lastTo(ORIOLE);
    await test.run('answer.record', { dossier, choice: 'adapt', comment: 'Later, please.', reason: 'By phone.' });
    await test.run('offer.send', { dossier, imsConfirmed: true });
    await test.reply(first, 'We accept.');
    const [{ id: message }] = await test.run('review.list');
    await expect(test.run('review.settle', { message, as: 'accept' })).rejects.toThrow('an earlier question');
    await test.run('review.settle', { message, as: 'accept', dossiers: [dossier] });
    expect(await test.phase(dossier)).toBe('allocated');
  });

  it('on paper undoes the default, and one that came late does not', async () => {
    const test = await withOffers();
    await test.moveTo(on('08-26 08:00'));
    const letter = { dossier, choice: 'accept', via: 'paper', reason: 'Found in the post room.' };
    expect(await test.run('answer.record', { ...letter, on: '2024-08-25' })).toMatchObject({ result: 'not-counted' });
    await test.run('answer.record', { ...letter, on: '2024-08-23' });
    expect(await test.dossier(dossier)).toMatchObject({ phase: 'allocated', bookings: { length: 3 } });
  });

  it('from a private address wakes staff on the last day, and counts once they say so', async () => {
    const test = await withOffers();
    await test.moveTo(on('08-24 15:00'));
    await test.reply(test.lastTo(ORIOLE), 'We accept.', { from: 'planner@home.example' });
    expect(test.lastTo(STAFF).subject).toBe('A message needs you today');
    await test.moveTo(on('08-26 08:00'));
    await test.run('review.settle', {
      message: (await test.run('review.list'))[0].id,
      as: 'accept',
      applicant: 'ORIOLE',
    });
    expect(await test.phase(dossier)).toBe('allocated');
  });

  it('decides once the silent co-applicant has left', async () => {
    const test = await withOffers([{ co_applicants: 'PUSZTA' }]);
    await test.reply(test.lastTo(ORIOLE), 'We accept.');
    await test.load('requests', requests({ request: dossier, co_applicants: 'none' }));
    expect(await test.phase(dossier)).toBe('allocated');
  });
});

describe('an applicant counts as never reached', () => {
  it('when it was not told of a reversal', async () => {
    const test = await withOffers();
    await test.reply(test.lastTo(ORIOLE), 'We accept.');
    await test.moveTo(on('08-20 10:00'));
    await test.run('sending.set', { state: 'held' });
    await test.run('answer.reverse', { dossier, reason: 'Misread.' });
    await test.moveTo(on('08-25 01:00'));
    expect((await test.dossier(dossier)).window.obstacle).toBe('never-reached');
  });

  it('when the address that got the offer has been removed', async () => {
    const test = await withOffers();
    await test.run('contact.remove', { contact: (await test.as(ORIOLE)).contact });
    await test.moveTo(on('08-25 01:00'));
    expect((await test.dossier(dossier)).window.obstacle).toBe('never-reached');
  });
});

describe('beside PCS', () => {
  it('a reversal moves no deadline', async () => {
    const test = await reminded();
    await test.moveTo(on('08-24 10:00'));
    await test.reply(test.lastTo(ORIOLE), 'We reject.');
    expect(await test.run('answer.reverse', { dossier: 'P-1', reason: 'Misread.' })).toMatchObject({
      lastDay: '2024-08-24',
    });
  });

  it('saying what PCS already shows gets a calm receipt', async () => {
    const test = await reminded();
    await test.run('pcs.confirm', { dossiers: ['P-1'], phase: 'allocated' });
    await test.reply(test.lastTo(ORIOLE), 'We accept.');
    expect(test.lastTo(ORIOLE)).toMatchObject({
      kind: 'receipt',
      text: expect.stringContaining('It now stands as: Allocated.'),
    });
    expect(
      test
        .lettersTo(STAFF)
        .map(({ subject }) => subject)
        .join(),
    ).not.toContain('too late');
  });

  it('a corrected applicant shows neither firm to the other', async () => {
    const test = await reminded();
    await test.run('sending.set', { state: 'held' });
    await test.reply(test.lastTo(ORIOLE), 'We accept.');
    await test.load('requests', pcsList({ applicant: 'PUSZTA' }));
    await test.run('sending.set', { state: 'live' });
    expect(
      test
        .lettersTo(ORIOLE)
        .map(({ text }) => text)
        .join(),
    ).not.toMatch(/puszta/i);
    expect(JSON.stringify(await test.run('register.show', { year: 2025 }, await test.as(PUSZTA)))).not.toMatch(
      /oriole/i,
    );
  });

  it("yesterday's list opens no allocated dossier again, but a new offer does", async () => {
    const test = await reminded();
    await test.run('pcs.confirm', { dossiers: ['P-1'], phase: 'allocated' });
    expect((await test.load('requests', pcsList({}))).warnings).toMatchObject([
      { cause: expect.stringContaining('seems older') },
    ]);
    expect(await test.phase('P-1')).toBe('allocated');
    await test.load('requests', pcsList({ offer_date: '2024-08-22' }));
    expect((await test.dossier('P-1')).window).toMatchObject({ lastDay: '2024-08-27', outcome: null });
  });

  it('an alternative is neither freed nor booked on a guess', async () => {
    const test = await openTestDesk({ now: on('04-10 10:00') });
    await test.load(
      'requests',
      requests({ request: 'D-1', days: 'daily' }, { request: 'D-2', applicant: 'PUSZTA', pcs: '77' }),
    );
    await test.run('prebooking.run', { year: 2025, release: true });
    const later = { dossiers: ['D-2'], phase: 'elaboration' };
    await expect(test.run('pcs.confirm', later)).rejects.toThrow('whether D-2 took its alternative');
    await test.reply(test.lastTo(PUSZTA, 'alternative'), 'We accept.');
    await test.run('pcs.confirm', later);
    expect((await test.dossier('D-2')).bookings).toMatchObject(Array(3).fill({ pap: 'PAP-2', kind: 'booked' }));
  });
});

it('puts no answer by id on an alternative that closed months ago', async () => {
  const test = await openTestDesk({ now: on('04-16 10:00') });
  await test.load('requests', requests({ request: dossier, phase: 'alternative-offered', offer_date: '2024-04-16' }));
  await test.run('answer.record', { dossier, choice: 'accept', reason: 'By phone.' });
  await test.moveTo(on('07-01 10:00'));
  await test.receive(mail({ from: ORIOLE, subject: dossier, words: 'We accept D-1.' }));
  expect(await test.run('review.list')).toMatchObject([{ review: { why: 'Nothing is asked on D-1 now.' } }]);
});

it('lets no import change what has been offered', async () => {
  const test = await withOffers([{ length: 600 }]);
  const { request } = await test.dossier(dossier);
  const { warnings } = await test.load(
    'requests',
    requests({ request: dossier, pap: 'PAP-4', days: '6', length: 700 }),
  );
  expect(warnings).toHaveLength(1);
  expect((await test.dossier(dossier)).request).toEqual(request);
});

it('tells who rejects an accepted offer that it is not cancelled yet', async () => {
  const test = await withOffers();
  await test.reply(test.lastTo(ORIOLE), 'We accept.');
  await test.reply(test.lastTo(ORIOLE), 'We reject.');
  expect(test.lastTo(ORIOLE).notice.blocks[0].text).toMatch(/^Not cancelled yet/);
});

describe('holding', () => {
  it('stops a letter that waits for the relay', async () => {
    const test = await openTestDesk();
    await test.load('requests', requests({ request: dossier, phase: 'post-processing' }));
    test.relay.fail = () => {
      throw new Error('connection refused');
    };
    await test.run('offer.send', { dossier, imsConfirmed: true });
    await test.run('sending.set', { state: 'held' });
    test.relay.fail = undefined;
    await test.pool.query('update letters set not_before = null');
    await test.settle();
    expect(test.lettersTo(ORIOLE)).toEqual([]);
    await test.run('sending.set', { state: 'live' });
    expect(test.lettersTo(ORIOLE)).toHaveLength(1);
  });

  it('keeps a draft past X-4', async () => {
    const test = await openTestDesk({ now: on('07-01 10:00'), sending: 'held' });
    await test.load('requests', requests({ request: dossier, phase: 'elaboration' }));
    await test.run('offer.send', { dossier, kind: 'draft', imsConfirmed: true });
    await test.moveTo(on('08-05 10:00'));
    await test.run('sending.set', { state: 'live' });
    expect(test.lastTo(ORIOLE).kind).toBe('draft-offer');
  });
});
