import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decisionOf } from '../../../formats/mail/decision.ts';
import { htmlToText } from '../../../formats/mail/html.ts';
import { readMail } from '../../../formats/mail/read.ts';
import { text } from '../../../templates/notice.ts';
import { renderMail } from '../../../templates/render/mail.ts';
import { clearReplies, unclearReplies } from '../../language/replies/samples.ts';
import { decide, html, LAYOUTS, message, multipart, OUR_MAIL, prefixed } from './messages.ts';

const HEADER = 'From: Desk <desk@corridor.example>\nSent: 19 August 2024\nTo: Paths\nSubject: Offer';

describe('own words', () => {
  it.each(Object.keys(LAYOUTS))('are found in the layout of %s', async (name) => {
    const words = 'We accept.\n\nRegards\nEva\n\nPS: on weekdays';
    expect((await readMail(LAYOUTS[name](words, 'We reject\nEarlier text'))).text).toBe(words);
  });

  it.each([
    'We need another path.\nFrom: Praha\nTo: Budapest\nDate: 12 May 2025',
    'We accept.\nFrom: 1 March 2025',
    'We accept.\nDate: from 1 March 2025',
  ])('keep %j, even just above a real header', async (words) => {
    expect((await readMail(message(words))).text).toBe(words);
    expect((await readMail(message(`${words}\n\n${HEADER}\n\nOffer`))).text).toBe(words);
  });

  it('end at our first line, however it was quoted, and resume after our last', async () => {
    expect((await readMail(message(`We accept.\n\n${OUR_MAIL}`))).text).toBe('We accept.');
    expect((await decide(message(`${HEADER}\n\n${OUR_MAIL}\n\nWe reject.`))).decision).toBe('reject');
    expect((await decide(message(`We accept.\n\n${HEADER}\n\n${OUR_MAIL}\n\nPS: not on Sundays`))).decision).toBeNull();
  });

  it('are all that is left of a reply to a mail that we really render', async () => {
    const notice = { kind: 'offer', title: 'Final offer F-1001', blocks: [text('To reject, reply "We reject".')] };
    const ours = await renderMail(
      notice,
      { name: 'Desk', publicUrl: 'https://desk.example' },
      { reference: 'COSS-7K2M9Q4XTB' },
    );
    for (const raw of [
      message(`We accept.\n\n${ours.text}`),
      html(`<p>We accept.</p>${ours.html}`),
      html(`<p>We accept.</p><hr><div>${HEADER.replace(/<.*>/, '').replaceAll('\n', '<br>')}</div>${ours.html}`),
      html(`<p>We accept.</p><blockquote type="cite">${ours.html}</blockquote>`),
    ]) {
      expect(await readMail(raw)).toMatchObject({ text: 'We accept.', footer: '', quotesUs: true, caution: null });
    }
  });

  it('leave out a footer beneath the quote, which can still stop a decision', async () => {
    const raw = message(`We accept.\n\n${prefixed(OUR_MAIL)}\n\n-- \nEva\nnot on Sundays`);
    expect((await readMail(raw)).text).toBe('We accept.');
    expect((await decide(raw)).doubt).toContain('not on Sundays');
  });

  it('include what was indented in webmail, and not what is hidden', async () => {
    const indented = '<blockquote style="margin:0 0 0 40px;border:none">weekdays only</blockquote>';
    const mail = await readMail(html(`<div>We accept</div>${indented}<span style="display:none">preview</span>`));
    expect(mail.text).toBe('We accept\nweekdays only');
  });

  it('keep a table row on one line', () => {
    const table = '<table><tr><td><p>From</p></td><td></td><td><p>Praha</p><p>Libeň</p></td></tr></table>';
    expect(htmlToText(table, { wholeRows: true }).text).toBe('From\t\tPraha Libeň');
    expect(htmlToText(table).text).toBe('From\nPraha\nLibeň');
  });

  it('decide the same whatever is quoted', async () => {
    const replies = fc.constantFrom('', ...clearReplies.map(({ words }) => words), ...unclearReplies);
    const quoted = fc.array(fc.oneof(replies, fc.constantFrom(OUR_MAIL, HEADER), fc.string({ unit: 'grapheme' })), {
      maxLength: 4,
    });
    const property = fc.asyncProperty(
      fc.constantFrom(...Object.values(LAYOUTS)),
      replies,
      quoted,
      async (layout, words, quote) => {
        const { decision } = await decide(layout(words, ['Earlier:', ...quote].join('\n')));
        expect(decision).toBe((await decide(message(words))).decision);
      },
    );
    await fc.assert(property, { seed: 4, numRuns: 600 });
  });
});

describe('a layout that is unsafe to act on', () => {
  const both = (plain: string, rich: string) =>
    multipart('alternative', [
      ['text/plain', plain],
      ['text/html', rich],
    ]);
  const forward = (quote: string) =>
    message(`We accept.\n\n${HEADER}\n\n${quote}`, { Subject: 'FW: Final offer F-1001' });
  const attaching = (type: string) =>
    multipart('mixed', [
      ['text/plain', 'We accept.'],
      [type, 'bytes'],
    ]);

  it.each([
    ['forms that disagree', both('We accept.', '<p>We reject.</p>'), 'HTML form'],
    ['struck-through words', both('We do not accept.', 'We <s>do not</s> accept.'), 'HTML form'],
    ['a line struck out of the quote', html('We accept.<blockquote><del>Sundays</del></blockquote>'), 'struck'],
    ['an answer to one quoted line', message('> Kúty to Szob\n\nAccepted\n\n> Szob to Arad'), 'between quoted'],
    ['a quoted line that lost its mark', message('> To accept, reply\nWe accept\n> by Monday'), 'between quoted'],
    ["a forward of someone else's mail", forward('Lunch on Friday?'), 'forwards'],
    ['an attached document', attaching('application/pdf; name=terms.pdf'), 'terms.pdf'],
    ['two senders', message('We accept.', { From: 'a@norvia.example, b@other.example' }), 'one sender'],
  ])('is %s', async (_, raw, doubt) => {
    expect(await decide(raw)).toMatchObject({ decision: null, doubt: expect.stringContaining(doubt) });
  });

  it('is a remark typed into the quote of our mail', async () => {
    const reply = async (quote: string) =>
      decisionOf(await readMail(message(`We accept.\n\n${HEADER}\n\n${quote}`)), { sentText: OUR_MAIL });
    expect((await reply(OUR_MAIL.replace('F-1001.', 'F-1001. [EM: weekdays only]'))).doubt).toContain('weekdays only');
    expect((await reply(OUR_MAIL.replace('F-1001.', 'F-1001 <https://scan.example/?only=1>'))).decision).toBe('accept');
  });

  it.each([
    ['forms that differ only in dress', both('*We accept.*', '<b>We accept.</b>')],
    ['an answer under our question', message('> To accept, say so.\n\nWe accept\n\n> The last day is Monday.')],
    ['our own mail sent back as a forward', forward(OUR_MAIL)],
    ['a digital signature', attaching('application/pkcs7-signature; name=smime.p7s')],
    ['a logo', attaching('image/png; name=image001.png')],
  ])('is not %s', async (_, raw) => expect((await decide(raw)).decision).toBe('accept'));
});
