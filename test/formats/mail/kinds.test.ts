import { describe, expect, it } from 'vitest';
import { readMail } from '../../../formats/mail/read.ts';
import { decide, message, multipart } from './messages.ts';

const daemon = { From: 'MAILER-DAEMON@norvia.example', Subject: 'failure notice' };

describe('kinds', () => {
  it.each([
    ['auto-reply', { 'Auto-Submitted': 'auto-replied' }],
    ['auto-reply', { 'X-Autoreply': 'yes' }],
    ['auto-reply', { Subject: 'Automatikus válasz: Final offer F-1001' }],
    ['auto-reply', { Subject: '[EXT] Automatische Antwort: Final offer F-1001' }],
    ['list', { 'List-Id': '<news.norvia.example>' }],
    ['bounce', daemon],
    ['read-receipt', { 'Content-Type': 'multipart/report; report-type=disposition-notification' }],
  ])('lets no %s decide, with %j', async (kind, headers) => {
    const raw = message('We accept.', headers);
    expect((await readMail(raw)).kind).toBe(kind);
    expect((await decide(raw)).decision).toBeNull();
  });

  it.each([
    ['auto-reply', 'I am out of the office until Monday.', {}],
    ['auto-reply', 'Jsem na dovolené do 2. září.', {}],
    ['auto-reply', 'Back on 2 September.', { Subject: 'Eva Malá is out of the office.' }],
    ['read-receipt', 'Your message was read on Monday.', { Subject: 'Gelesen: Final offer F-1001' }],
    ['bounce', 'Empfänger unbekannt', { Subject: 'Unzustellbar: Final offer F-1001' }],
    ['bounce', '550 5.1.1 User unknown', { From: 'no-reply@relay.example', Subject: 'Notice' }],
    ['human', 'We accept.', { 'Return-Path': '<>', 'X-Auto-Response-Suppress': 'All', 'Auto-Submitted': 'no' }],
    ['human', 'We accept. I am out of the office next week.', {}],
    ['human', 'I am on holiday, please extend the deadline.', {}],
    ['human', 'We accept.', { Subject: 'RE: Automatic reply: Final offer' }],
    ['human', 'Our wagons are stuck.', { Subject: 'Delivery problem at Szob' }],
    ['human', 'Your mail could not be delivered to Eva. We accept.', { 'Return-Path': '<>' }],
  ])('knows %s without standard headers: %s', async (kind, body, headers) => {
    expect((await readMail(message(body, headers))).kind).toBe(kind);
  });
});

describe('bounces', () => {
  const report = (...blocks: string[]) =>
    multipart('report', [
      ['text/plain', 'See below.'],
      ['message/delivery-status', ['Reporting-MTA: dns; relay.example', ...blocks].join('\r\n\r\n')],
      ['text/rfc822-headers', 'Message-ID: <offer@corridor.example>\r\nTo: other@norvia.example'],
    ]);
  const outcome = (address: string, action: string) => `Final-Recipient: rfc822; ${address}\r\nAction: ${action}`;

  it('name the failed recipients and the mail that was returned', async () => {
    const mail = await readMail(
      report(outcome('Eva@norvia.example', 'failed'), outcome('jan@norvia.example', 'delivered')),
    );
    expect(mail.bounce).toEqual({ recipients: ['eva@norvia.example'], permanent: true });
    expect(mail.references).toEqual(['<offer@corridor.example>']);
  });

  it('are not permanent for a delay or a success', async () => {
    expect((await readMail(report(outcome('eva@norvia.example', 'delayed')))).bounce?.permanent).toBe(false);
    expect((await readMail(report(outcome('eva@norvia.example', 'relayed')))).bounce).toEqual({
      recipients: [],
      permanent: false,
    });
  });

  it('are read from prose as well', async () => {
    const returned =
      '\n\nReceived: by relay\nMessage-Id: <offer@corridor.example>\nCc: jan@norvia.example\n\nA delayed train';
    const failed = await readMail(message(`<eva@norvia.example>: no such user${returned}`, daemon));
    expect(failed).toMatchObject({
      bounce: { recipients: ['eva@norvia.example'], permanent: true },
      references: ['<offer@corridor.example>'],
    });
    const delayed = await readMail(message(`eva@norvia.example: we will keep trying${returned}`, daemon));
    expect(delayed.bounce?.permanent).toBe(false);
  });
});
