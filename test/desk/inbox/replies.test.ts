import { describe, expect, it } from 'vitest';
import { mail, ORIOLE, PUSZTA, STAFF } from '../../support/samples.ts';
import { on, withOffers } from '../../support/stories.ts';

const phases = (test, ...ids) => Promise.all(ids.map(test.phase));

describe('a reply finds its dossier', () => {
  it('by the reference when the headers are lost', async () => {
    const test = await withOffers([{}, {}]);
    await test.reply(test.lettersTo(ORIOLE)[1], 'We accept.', { subject: 'Re:', headers: { 'In-Reply-To': '' } });
    expect(await phases(test, 'D-1', 'D-2')).toEqual(['offered', 'allocated']);
  });

  it('by its id and the sender, in the subject or the words', async () => {
    const test = await withOffers([{}, {}, { request: 'D-12' }]);
    await test.receive(mail({ from: ORIOLE, subject: 'D-12', words: 'We accept.' }));
    expect(await phases(test, 'D-1', 'D-12')).toEqual(['offered', 'allocated']);
    await test.receive(mail({ from: ORIOLE, subject: 'Offers', words: 'We accept D-1. We reject D-2.' }));
    expect(await phases(test, 'D-1', 'D-2')).toEqual(['allocated', 'withdrawn']);
    expect(test.lettersTo(ORIOLE, 'receipt')).toHaveLength(2);
  });

  it('but a bare answer to a list decides nothing and is asked back', async () => {
    const test = await withOffers([{}, {}]);
    await test.moveTo(on('08-22 09:00'));
    await test.reply(test.lastTo(ORIOLE), 'We accept.');
    expect(await phases(test, 'D-1', 'D-2')).toEqual(['offered', 'offered']);
    expect(test.lastTo(ORIOLE).text).toMatch(/which dossier[\s\S]*\/answer\//);
    await test.reply(test.lastTo(ORIOLE), 'We accept D-2.');
    expect(await phases(test, 'D-1', 'D-2')).toEqual(['offered', 'allocated']);
  });
});

describe('nothing is decided by', () => {
  it.each([
    ['an answer with no thread and no id', () => ({ replyingTo: undefined, subject: 'Offer' })],
    ['a condition', () => ({ words: 'We accept, provided that the price stays.' })],
    ['an answer to something else', () => ({ words: 'We accept the alternative.' })],
    ['a choice that is not on offer', () => ({ words: 'We ask for adaptation.' })],
    ['a subject that names another dossier', () => ({ subject: 'Re: D-2' })],
    [
      'a failed sender check',
      () => ({ headers: { 'Authentication-Results': 'mx.corridor.example; dmarc=fail header.from=oriole.example' } }),
    ],
  ])('%s, and the sender hears so at once', async (_, change) => {
    const test = await withOffers([{}, {}]);
    await test.receive(mail({ from: ORIOLE, words: 'We accept.', replyingTo: test.lettersTo(ORIOLE)[0], ...change() }));
    expect(await phases(test, 'D-1', 'D-2')).toEqual(['offered', 'offered']);
    expect(await test.run('review.list')).toHaveLength(1);
    expect(test.lastTo(ORIOLE)).toMatchObject({ kind: 'not-yet-an-answer', text: expect.stringContaining('/answer/') });
  });

  it('a condition typed into the quote of our mail', async () => {
    const test = await withOffers();
    const offer = test.lastTo(ORIOLE);
    const quote = offer.text.replace('Running days', 'We can only run this if the departure is later.\nRunning days');
    const words = `We accept.\n\n-----Original Message-----\nFrom: coss@corridor.example\nSent: 19 August 2024 09:30\nTo: ${ORIOLE}\nSubject: ${offer.subject}\n\n${quote}`;
    await test.receive(
      mail({ from: ORIOLE, subject: `RE: ${offer.subject}`, words, headers: { 'In-Reply-To': offer.messageId } }),
    );
    expect(await test.phase('D-1')).toBe('offered');
    expect((await test.run('review.list'))[0].review.why).toContain('we did not write it');
  });

  it('a stranger, who learns nothing and holds no default back', async () => {
    const test = await withOffers();
    await test.reply(test.lastTo(ORIOLE), 'We reject.', { from: 'anyone@elsewhere.example' });
    expect(await test.run('review.list')).toMatchObject([{ review: { from: 'stranger' }, dossiers: ['D-1'] }]);
    await test.moveTo(on('08-25 00:00'));
    expect(await test.phase('D-1')).toBe('closed');
    expect(test.lettersTo('anyone@elsewhere.example')).toEqual([]);
  });

  it('a competitor who got hold of the offer', async () => {
    const test = await withOffers([{}, { applicant: 'PUSZTA' }]);
    for (const words of ['We reject.', 'We reject D-1.'])
      await test.reply(test.lastTo(ORIOLE), words, { from: PUSZTA });
    expect(await phases(test, 'D-1', 'D-2')).toEqual(['offered', 'offered']);
    expect(
      test
        .lettersTo(PUSZTA)
        .map(({ text }) => text)
        .join(),
    ).not.toMatch(/D-1|Oriole/i);
  });

  it('an unregistered colleague, until staff say so', async () => {
    const test = await withOffers();
    await test.reply(test.lastTo(ORIOLE), 'We accept.', { from: 'deputy@oriole.example' });
    expect(test.lastTo('deputy@oriole.example').text).not.toMatch(/D-1|\/answer\//);
    await test.moveTo(on('08-26 10:00'));
    const [held] = await test.run('review.list');
    expect(held.review).toMatchObject({ from: 'colleague', suggestion: 'accept' });
    await test.run('review.settle', { message: held.id, as: 'accept' });
    expect(await test.phase('D-1')).toBe('allocated');
    expect(test.lastTo(ORIOLE).kind).toBe('receipt');
  });

  it('an automatic reply, which gets no answer but shows on the dossier', async () => {
    const test = await withOffers();
    await test.reply(test.lastTo(ORIOLE), 'We accept.', { headers: { 'Auto-Submitted': 'auto-replied' } });
    expect(test.lettersTo(ORIOLE)).toHaveLength(1);
    expect((await test.run('dossier.timeline', { dossier: 'D-1' })).at(-1).summary).toMatch(/^Auto reply received/);
  });

  it('a reply to the draft, once the final offer is out', async () => {
    const test = await withOffers([{}]);
    await test.load(
      'requests',
      'request,applicant,pap,from,to,days,received,phase\nD-7,PUSZTA,PAP-2,Rajka,Curtici,1,2024-04-02,elaboration',
    );
    await test.run('offer.send', { dossier: 'D-7', kind: 'draft', imsConfirmed: true });
    const draft = test.lastTo(PUSZTA);
    await test.run('offer.send', { dossier: 'D-7', imsConfirmed: true });
    for (const words of ['We accept.', 'We accept D-7.']) await test.reply(draft, words);
    expect(await test.phase('D-7')).toBe('offered');
  });
});

describe('the mailbox', () => {
  it('takes a message once, even by another way, but a reused Message-ID twice', async () => {
    const test = await withOffers([{}, {}]);
    const [first, second] = test
      .lettersTo(ORIOLE)
      .map((replyingTo) =>
        mail({ from: ORIOLE, words: 'We accept.', replyingTo, headers: { 'Message-ID': '<same@oriole.example>' } }),
      );
    for (const raw of [first, first, Buffer.concat([Buffer.from('Received: from elsewhere\r\n'), first]), second])
      await test.receive(raw);
    expect(await phases(test, 'D-1', 'D-2')).toEqual(['allocated', 'allocated']);
    expect(test.lettersTo(ORIOLE, 'receipt')).toHaveLength(2);
  });

  it('lets thanks for a receipt rest, and brings a protest to staff at once', async () => {
    const test = await withOffers();
    await test.reply(test.lastTo(ORIOLE), 'We reject.');
    const receipt = test.lastTo(ORIOLE);
    await test.reply(receipt, 'Thank you.');
    expect(await test.run('review.list')).toEqual([]);
    await test.reply(receipt, 'That was a mistake, we meant another train!');
    expect(test.lastTo(STAFF, 'alert').subject).toBe('A message needs you today');
  });

  it('falls silent before a robot that answers every mail', async () => {
    const test = await withOffers();
    let rounds = 0;
    for (let seen = 0; test.lettersTo(ORIOLE).length > seen && rounds < 40; rounds++) {
      seen = test.lettersTo(ORIOLE).length;
      await test.reply(test.lastTo(ORIOLE), 'Accepted.');
    }
    expect(rounds).toBeLessThan(25);
  });

  it('keeps bytes that are no message, for a person', async () => {
    const test = await withOffers();
    await test.receive(Buffer.from([0, 255, 0, 13, 10, 0xed, 0xa0, 0x80]));
    await test.reply(test.lastTo(ORIOLE), 'We accept.');
    expect(await test.phase('D-1')).toBe('allocated');
    expect(await test.run('review.list')).toHaveLength(1);
  });

  it('opens a request to cancel with "not cancelled yet"', async () => {
    const test = await withOffers();
    await test.reply(test.lastTo(ORIOLE), 'We accept.');
    await test.receive(mail({ from: ORIOLE, subject: 'Train', words: 'Please cancel our train next Tuesday.' }));
    expect(test.lastTo(ORIOLE).notice.blocks[0].text).toMatch(/^Not cancelled yet/);
  });
});
