import { describe, expect, it } from 'vitest';
import { Undeliverable } from '../../../desk/outbox/courier.ts';
import { openTestDesk } from '../../support/desk.ts';
import { APPLICANTS, CATALOGUE, mail, ORIOLE, PUSZTA, requests, STAFF } from '../../support/samples.ts';
import { on, withOffers } from '../../support/stories.ts';

describe('no default is applied', () => {
  it('until the mailbox has been read past the deadline, and what came in time counts', async () => {
    const test = await withOffers([{}, { applicant: 'PUSZTA' }], { hasMailbox: true });
    const answer = (to, time) => ({
      raw: mail({ from: to, words: 'We accept.', replyingTo: test.lastTo(to) }),
      arrival: new Date(on(time)).toISOString(),
      oversize: false,
    });
    const waiting = [answer(ORIOLE, '08-24 23:59'), answer(PUSZTA, '08-25 00:00')];
    await test.moveTo(on('08-27 10:00'));
    expect([await test.phase('D-1'), await test.phase('D-2')]).toEqual(['offered', 'offered']);

    const { inbox } = test.desk;
    await inbox.whilePolling(() => inbox.store(waiting, {}));
    await test.desk.sweep();
    expect(await test.phase('D-1'), 'stored, but not yet read').toBe('offered');
    await test.settle();
    expect([await test.phase('D-1'), await test.phase('D-2')]).toEqual(['allocated', 'closed']);
    expect(test.lettersTo(PUSZTA, 'not-counted')).toHaveLength(1);
    expect(test.lettersTo(STAFF, 'alert').map(({ subject }) => subject)).toContain('An answer came too late to count');
  });

  it('to an applicant whom the relay refused', async () => {
    const test = await openTestDesk();
    test.relay.fail = ({ to }) => {
      if (to.address === ORIOLE) throw new Undeliverable('550 no such user', true);
    };
    await test.load('requests', requests({ request: 'D-1', phase: 'post-processing' }));
    await test.run('offer.send', { dossier: 'D-1', imsConfirmed: true });
    await test.moveTo(on('08-26 10:00'));
    expect((await test.dossier('D-1')).window).toMatchObject({ obstacle: 'never-reached', outcome: null });
    expect(test.lettersTo(STAFF, 'alert').map(({ subject }) => subject)).toEqual(
      expect.arrayContaining(['Mail does not get through', 'An applicant was never reached']),
    );

    await test.run('window.close', { dossier: 'D-1', reason: 'The firm no longer exists.' });
    expect(await test.phase('D-1')).toBe('closed');
  });

  it('to an applicant whose every address bounced, but to one whose colleague got it', async () => {
    const test = await openTestDesk();
    await test.run('contact.save', { organisation: 'PUSZTA', email: 'second@puszta.example' });
    await test.load(
      'requests',
      requests(
        { request: 'D-1', phase: 'post-processing' },
        { request: 'D-2', applicant: 'PUSZTA', pap: 'PAP-2', phase: 'post-processing' },
      ),
    );
    await test.run('offers.send', { dossiers: ['D-1', 'D-2'], imsConfirmed: true });
    for (const to of [ORIOLE, PUSZTA]) {
      const words = `This is the mail system.\n\nYour message could not be delivered to one or more recipients.\n\n<${to}>: 550 5.1.1 User unknown\n\nMessage-ID: ${test.lastTo(to).messageId}`;
      await test.receive(
        mail({ from: 'MAILER-DAEMON@relay.example', subject: 'Undelivered Mail Returned to Sender', words }),
      );
    }
    await test.moveTo(on('08-26 10:00'));
    expect([await test.phase('D-1'), await test.phase('D-2')]).toEqual(['offered', 'closed']);
    expect((await test.agenda()).filter(({ section }) => section === 'unreachable')).toHaveLength(2);
  });

  it.each([
    ['accept', 'allocated'],
    ['no-answer', 'closed'],
  ])('while a timely message waits for review, which is then read as %s', async (as, phase) => {
    const test = await withOffers();
    await test.reply(test.lastTo(ORIOLE), 'We accept if the train can leave an hour later.');
    await test.moveTo(on('08-28 10:00'));
    expect((await test.dossier('D-1')).window.obstacle).toBe('mail-in-review');
    const [held] = await test.run('review.list');
    await test.run('review.settle', { message: held.id, as });
    expect(await test.phase('D-1')).toBe(phase);
  });

  it('on a derived calendar, until staff confirm it', async () => {
    const test = await openTestDesk({ now: '2027-08-23T10:00:00+02:00', empty: true });
    await test.load('applicants', APPLICANTS, 2028);
    await test.load('catalogue', CATALOGUE, 2028);
    await test.load('requests', requests({ request: 'D-1', phase: 'post-processing', received: '2027-04-01' }), 2028);
    await test.run('offer.send', { dossier: 'D-1', imsConfirmed: true });
    await test.moveTo('2027-08-30T10:00:00+02:00');
    expect((await test.dossier('D-1')).window.obstacle).toBe('calendar-provisional');
    await test.run('calendar.confirm', { year: 2028 });
    expect(await test.phase('D-1')).toBe('closed');
  });
});

describe('staff, each time with a reason,', () => {
  it('extend a window, which reminds again', async () => {
    const test = await withOffers();
    await test.moveTo(on('08-24 10:00'));
    await expect(test.run('window.extend', { dossier: 'D-1', lastDay: '2024-08-30' })).rejects.toThrow(
      'reason: is missing',
    );
    await test.run('window.extend', { dossier: 'D-1', lastDay: '2024-08-30', reason: 'Their planner is ill.' });
    for (const time of ['08-26 10:00', '08-28 09:00', '08-30 09:00']) await test.moveTo(on(time));
    expect(test.lettersTo(ORIOLE).map(({ kind }) => kind)).toEqual([
      'offer',
      'reminder',
      'extension',
      'reminder',
      'reminder',
    ]);
    expect(await test.phase('D-1')).toBe('offered');
  });

  it('record an answer taken by phone', async () => {
    const test = await withOffers([{ co_applicants: 'PUSZTA' }]);
    const call = { dossier: 'D-1', choice: 'accept', reason: 'Called at noon.' };
    await expect(test.run('answer.record', call)).rejects.toThrow('Name the applicant: ORIOLE or PUSZTA');
    for (const applicant of ['ORIOLE', 'PUSZTA']) await test.run('answer.record', { ...call, applicant });
    expect(await test.phase('D-1')).toBe('allocated');
    expect(test.lastTo(PUSZTA).kind).toBe('receipt');
  });

  it('reverse a misread answer, which gives the capacity and the time back', async () => {
    const test = await withOffers();
    const { bookings } = await test.dossier('D-1');
    await test.reply(test.lastTo(ORIOLE), 'We reject.');
    await test.moveTo(on('08-26 10:00'));
    await test.run('answer.reverse', { dossier: 'D-1', reason: 'Meant for another dossier.' });
    expect(await test.dossier('D-1')).toMatchObject({
      phase: 'offered',
      bookings,
      window: { lastDay: '2024-08-31', answers: [] },
    });
    await test.reply(test.lastTo(ORIOLE), 'We accept.');
    expect(await test.phase('D-1')).toBe('allocated');
  });

  it('cannot reverse it once the capacity has gone to another', async () => {
    const test = await withOffers();
    await test.reply(test.lastTo(ORIOLE), 'We reject.');
    await test.load('requests', requests({ request: 'D-9', applicant: 'PUSZTA', phase: 'allocated' }));
    await expect(test.run('answer.reverse', { dossier: 'D-1', reason: 'Misread.' })).rejects.toThrow(/PAP-1/);
    expect(await test.phase('D-1')).toBe('withdrawn');
  });
});
