import MailComposer from 'nodemailer/lib/mail-composer';
import type { Instant } from '../../domain/time/instant.ts';
import type { Letterhead, Notice } from '../../templates/notice.ts';
import { type MailOptions, renderMail } from '../../templates/render/mail.ts';
import { linkTarget, oneLine } from '../../templates/render/parts.ts';

export interface OutgoingMail extends MailOptions {
  /** With or without its angle brackets, like the other ids. */
  readonly messageId: string;
  /** Our address. It goes out under the letterhead's name. */
  readonly from: string;
  readonly to: { readonly address: string; readonly name?: string | null };
  readonly date: Instant | Date;
  readonly notice: Notice;
  readonly letterhead: Letterhead;
  readonly inReplyTo?: string;
  readonly references?: readonly string[];
  /** Whether it answers a mail that somebody sent us. */
  readonly isReply: boolean;
}

/** A long thread keeps its first id and its latest ones, as mail programs do. */
const LATEST_REFERENCES = 19;

/** The letter's bytes, to be stored before they are sent. */
export async function composeMail(mail: OutgoingMail): Promise<Buffer> {
  const { notice, letterhead } = mail;
  const { subject, text, html } = await renderMail(notice, letterhead, mail);
  const [inReplyTo] = usableIds([mail.inReplyTo ?? '']);
  const thread = usableIds([...(mail.references ?? []), inReplyTo ?? '']);
  const unsubscribe = linkTarget(mail.unsubscribeUrl, letterhead);

  return new MailComposer({
    messageId: mail.messageId,
    date: new Date(mail.date),
    from: { name: oneLine(letterhead.name), address: mail.from },
    to: { name: oneLine(mail.to.name ?? ''), address: mail.to.address },
    subject,
    inReplyTo,
    references: thread.filter((_, place) => place === 0 || place >= thread.length - LATEST_REFERENCES),
    headers: {
      'Coss-Notice': oneLine(notice.kind),
      'Auto-Submitted': mail.isReply ? 'auto-replied' : 'auto-generated',
      // Not "All": that would also silence Exchange's bounces, which tell us that a contact is gone.
      'X-Auto-Response-Suppress': 'OOF, AutoReply, RN, NRN',
      ...(unsubscribe && {
        'List-Unsubscribe': { prepared: true, value: `<${unsubscribe}>` },
        'List-Unsubscribe-Post': 'List-Unsubscribe=One-Click',
      }),
    },
    text: text.replace(/\r?\n/g, '\r\n'),
    html: { content: Buffer.from(html), contentTransferEncoding: 'base64' },
    textEncoding: 'quoted-printable',
    attachments: notice.attachments?.map(({ filename, contentType, base64 }) => ({
      filename: oneLine(filename),
      contentType: oneLine(contentType),
      content: Buffer.from(base64, 'base64'),
    })),
    disableFileAccess: true,
    disableUrlAccess: true,
  })
    .compile()
    .build();
}

/** Ids come from other people's mail: one that could not stand in a header is left out. */
function usableIds(ids: readonly string[]): string[] {
  const bare = ids.map((id) => id.trim().replace(/^<|>$/g, '')).filter((id) => /^[!-;=?-~]{1,900}$/.test(id));
  return [...new Set(bare)].map((id) => `<${id}>`);
}
