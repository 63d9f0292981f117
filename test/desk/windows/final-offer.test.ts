import { describe, expect, it } from 'vitest';
import { loadPack } from '../../../corridors/pack.ts';
import { stranger } from '../../../desk/kernel/actor.ts';
import { ORIOLE, PUSZTA, STAFF } from '../../support/samples.ts';
import { on, packWith, tokenIn, withOffers } from '../../support/stories.ts';

const kinds = (letters) => letters.map(({ kind }) => kind);

describe('a final offer', () => {
  it('names its last day and zone, and carries the day as a calendar entry', async () => {
    const offer = (await withOffers()).lastTo(ORIOLE);
    expect(offer.text).toContain('Saturday 24 August 2024, until midnight (Europe/Budapest)');
    expect(Buffer.from(offer.notice.attachments[0].base64, 'base64').toString()).toContain(
      'DTSTART;VALUE=DATE:20240824',
    );
  });

  it.each([
    ['We accept.', 'allocated', 'The path is allocated.', false],
    ['We reject the offer.', 'withdrawn', 'The request is withdrawn', true],
  ])('is decided by "%s"', async (words, phase, follows, appeal) => {
    const test = await withOffers();
    await test.reply(test.lastTo(ORIOLE), words, { headers: { 'Message-ID': '<reply@oriole.example>' } });
    const receipt = test.lastTo(ORIOLE);
    expect(await test.dossier('D-1')).toMatchObject({ phase, owedToPcs: ['Set to offered', `Set to ${phase}`] });
    expect(receipt).toMatchObject({ kind: 'receipt', inReplyTo: '<reply@oriole.example>' });
    expect(receipt.text).toContain(follows);
    expect(receipt.text.includes('regulatory body')).toBe(appeal);
  });

  it('reminds two days before the last day and on it, in the thread, then closes', async () => {
    const test = await withOffers();
    const offer = test.lastTo(ORIOLE);
    for (const time of ['08-22 08:59', '08-22 09:00', '08-23 12:00', '08-24 09:00', '08-24 23:59'])
      await test.moveTo(on(time));
    expect(kinds(test.lettersTo(ORIOLE))).toEqual(['offer', 'reminder', 'reminder']);
    expect(test.lastTo(ORIOLE).inReplyTo).toBe(offer.messageId);
    expect(await test.phase('D-1')).toBe('offered');

    await test.moveTo(on('08-25 00:00'));
    expect(await test.dossier('D-1')).toMatchObject({ phase: 'closed', bookings: [] });
    expect(test.lastTo(ORIOLE).text).toMatch(/not allocated[\s\S]*regulatory body/);
  });

  it("sends only the latest reminder after downtime, and one mail for all of an applicant's dossiers", async () => {
    const test = await withOffers([{}, {}, {}]);
    await test.moveTo(on('08-24 15:00'));
    const reminders = test.lettersTo(ORIOLE, 'reminder');
    expect(reminders).toHaveLength(1);
    expect(reminders[0].text).toMatch(/D-1[\s\S]*D-2[\s\S]*D-3/);
  });

  it('never closes before X-3, and chases daily until then', async () => {
    const test = await withOffers([{}], { now: on('08-15 10:00') });
    for (const day of [21, 22, 23]) await test.moveTo(on(`08-${day} 09:00`));
    expect(test.lettersTo(ORIOLE, 'reminder').map(({ subject }) => subject)).toEqual(
      Array(3).fill('Overdue: final offer for D-1, answer by 24 August 2024'),
    );
    expect(test.lettersTo(STAFF, 'alert').filter(({ subject }) => subject === 'Offers are overdue')).toHaveLength(1);
    await test.reply(test.lastTo(ORIOLE), 'Accepted.');
    expect(await test.phase('D-1')).toBe('allocated');
  });

  it('gives the grace that the policy sets', async () => {
    const test = await withOffers([{}], { pack: packWith(loadPack('oem'), { graceDays: 3 }) });
    await test.moveTo(on('08-27 23:59'));
    expect(await test.phase('D-1')).toBe('offered');
    await test.moveTo(on('08-28 00:00'));
    expect(await test.phase('D-1')).toBe('closed');
  });
});

describe('co-applicants', () => {
  it("must agree, see each other's answers, and may change their own", async () => {
    const test = await withOffers([{ co_applicants: 'PUSZTA' }]);
    await test.reply(test.lastTo(ORIOLE), 'We accept.');
    expect(test.lastTo(ORIOLE).text).toContain('when Puszta Cargo answers the same');
    await test.reply(test.lastTo(PUSZTA), 'We reject.');
    expect(await test.phase('D-1')).toBe('offered');
    expect(test.lastTo(ORIOLE)).toMatchObject({
      kind: 'disagreement',
      text: expect.stringContaining('Puszta Cargo: rejected'),
    });

    await test.reply(test.lastTo(PUSZTA), 'We accept.');
    expect(await test.phase('D-1')).toBe('allocated');
    expect(test.lastTo(ORIOLE).kind).toBe('outcome');
  });

  it('who disagree to the end get no path', async () => {
    const test = await withOffers([{ co_applicants: 'PUSZTA' }]);
    await test.reply(test.lastTo(ORIOLE), 'We accept.');
    await test.reply(test.lastTo(PUSZTA), 'We reject.');
    await test.moveTo(on('08-25 00:00'));
    expect(await test.phase('D-1')).toBe('closed');
  });

  it('keep a newer answer when an older mail is read late', async () => {
    const test = await withOffers([{ co_applicants: 'PUSZTA' }]);
    const offer = test.lastTo(ORIOLE);
    await test.moveTo(on('08-20 12:00'));
    await test.reply(offer, 'We accept.');
    await test.reply(offer, 'We reject.', { received: on('08-20 08:00') });
    expect((await test.dossier('D-1')).window.answers).toMatchObject([{ party: 'ORIOLE', choice: 'accept' }]);
    expect(test.lastTo(ORIOLE).text).toContain('A newer answer');
  });
});

describe('the answer link', () => {
  const visitor = stranger('page');

  it('answers once for its own window, and explains the outcome afterwards', async () => {
    const test = await withOffers([{}, { applicant: 'PUSZTA' }]);
    const token = tokenIn(test.lastTo(ORIOLE));
    const [own, rival] = [(await test.dossier('D-1')).window.id, (await test.dossier('D-2')).window.id];
    const press = (window) =>
      test.run('answer-link.answer', { token, answers: [{ window, choice: 'accept' }] }, visitor);

    await expect(press(rival)).rejects.toMatchObject({ code: 'forbidden' });
    expect(await press(own)).toMatchObject([{ result: 'recorded' }]);
    expect(await press(own)).toMatchObject([{ result: 'unchanged' }]);
    expect(kinds(test.lettersTo(ORIOLE))).toEqual(['offer', 'receipt']);
    expect((await test.run('answer-link.show', { token }, visitor)).questions).toMatchObject([
      { label: 'D-1', state: 'closed', outcome: 'accept' },
    ]);
  });

  it('is stored only as a hash, and dies with its contact', async () => {
    const test = await withOffers();
    const token = tokenIn(test.lastTo(ORIOLE));
    const { rows } = await test.pool.query(
      'select (select json_agg(l) from letters l)::text || (select json_agg(k) from links k)::text as stored',
    );
    expect(rows[0].stored).not.toContain(token);
    await test.run('contact.remove', { contact: (await test.as(ORIOLE)).contact });
    await expect(test.run('answer-link.show', { token }, visitor)).rejects.toMatchObject({ code: 'not-found' });
  });
});
