import PostalMime from 'postal-mime';
import { expect, it } from 'vitest';
import { composeMail, type OutgoingMail } from '../../../mail/out/compose.ts';
import { text } from '../../../templates/notice.ts';

const plain: OutgoingMail = {
  messageId: '<one@corridor.example>',
  from: 'coss@corridor.example',
  to: { address: 'jiri@railway.example', name: 'Dvořák, Jiří' },
  date: '2024-08-19T07:00:00.000Z',
  notice: { kind: 'offer', title: 'Offer F-1: Děčín – Győr', blocks: [text('Πειραιάς = Piraeus')] },
  letterhead: { name: 'C-OSS Orient/East-Med', publicUrl: 'https://coss.example' },
  isReply: false,
};

async function composed(changes: Partial<OutgoingMail> = {}) {
  const raw = await composeMail({ ...plain, ...changes });
  const mail = await PostalMime.parse(raw);
  return { ...mail, raw, header: Object.fromEntries(mail.headers.map(({ key, value }) => [key, value])) };
}

it('writes a text and an HTML part in seven bits, marked as automatic', async () => {
  const mail = await composed();
  expect(mail).toMatchObject({
    subject: plain.notice.title,
    to: [plain.to],
    messageId: plain.messageId,
    date: plain.date,
  });
  expect(mail.text).toContain('Πειραιάς = Piraeus');
  expect(mail.html).toContain('Πειραιάς = Piraeus');
  expect(mail.header).toMatchObject({ 'coss-notice': 'offer', 'auto-submitted': 'auto-generated' });
  expect(mail.header['x-auto-response-suppress']).toContain('OOF');
  expect(Object.keys(mail.header).filter((name) => /^list-|references|in-reply/.test(name))).toEqual([]);
  expect(
    mail.raw
      .toString()
      .split('\r\n')
      .filter((line) => !/^[\t -~]{0,998}$/.test(line)),
  ).toEqual([]);
});

it('threads a reply, keeping the first and the latest ids of a long thread', async () => {
  const references = Array.from({ length: 50 }, (_, n) => `<r${n}@railway.example>`);
  const { header } = await composed({ isReply: true, inReplyTo: 'last@railway.example', references });
  expect(header).toMatchObject({ 'auto-submitted': 'auto-replied', 'in-reply-to': '<last@railway.example>' });
  expect(header.references!.split(/\s+/)).toEqual([references[0], ...references.slice(-18), '<last@railway.example>']);
});

it('offers one-click unsubscribing when given an address for it', async () => {
  const unsubscribeUrl = `https://coss.example/unsubscribe/${'t'.repeat(80)}`;
  const { header, text } = await composed({ unsubscribeUrl });
  expect(header['list-unsubscribe']).toBe(`<${unsubscribeUrl}>`);
  expect(header['list-unsubscribe-post']).toBe('List-Unsubscribe=One-Click');
  expect(text).toContain(unsubscribeUrl);
});

it('carries attachments unchanged', async () => {
  const content = Buffer.from([0, 255, 10, 13, 46]);
  const attachments = [{ filename: 'žádost.pdf', contentType: 'application/pdf', base64: content.toString('base64') }];
  const [file] = (await composed({ notice: { ...plain.notice, attachments } })).attachments;
  expect([file!.filename, Buffer.from(file!.content as ArrayBuffer)]).toEqual(['žádost.pdf', content]);
});

it('lets no line break in any value start a header', async () => {
  const broken = 'x\r\nBcc: rival@other.example';
  const { raw, to } = await composed({
    to: { address: plain.to.address, name: broken },
    letterhead: { ...plain.letterhead, name: broken },
    notice: { kind: broken, title: broken, blocks: [] },
    inReplyTo: broken,
    references: [broken],
    unsubscribeUrl: `https://coss.example/${broken}`,
  });
  expect(raw.toString().split('\r\n\r\n')[0]).not.toMatch(/^bcc/im);
  expect(to!.map(({ address }) => address)).toEqual([plain.to.address]);
});
