import { createHash } from 'node:crypto';
import PostalMime from 'postal-mime';
import type { ReadMail } from './message.ts';

export type { ReadMail } from './message.ts';

export async function readMail(raw: Uint8Array): Promise<ReadMail> {
  const mail = await PostalMime.parse(raw);
  const fullText = mail.text ?? '';
  const headers = mail.headers.map(({ key, value }) => ({ name: key, value }));
  return {
    kind: headers.some(({ name }) => name === 'auto-submitted') ? 'auto-reply' : 'human',
    refused: null,
    from: mail.from?.address ? { address: mail.from.address.toLowerCase(), name: mail.from.name } : null,
    to: (mail.to ?? []).flatMap(({ address }) => address?.toLowerCase() ?? []),
    subject: mail.subject ?? '',
    messageId: mail.messageId ?? null,
    references: `${mail.inReplyTo} ${mail.references}`.match(/<[^<>]+>/g) ?? [],
    fingerprint: createHash('sha256').update(`${mail.messageId}${mail.subject}${fullText}`).digest('hex'),
    fullText,
    text: fullText.split(/^(?:>|-----Original)/m)[0]?.trim() ?? '',
    forwarded: false,
    caution: null,
    otherText: null,
    bounce: null,
    attachments: [],
    headers,
  };
}
