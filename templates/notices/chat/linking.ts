import { aside, facts, type Notice, text } from '../../notice.ts';
import { spellList } from '../phrases.ts';
import { remark } from './remarks.ts';

export const CHANNEL_NAMES = { slack: 'Slack', teams: 'Teams', chat: 'the chat page', mail: 'mail' } as const;

const HOW = 'Type "link" and the e-mail address that the C-OSS has for you, and I will mail you a code.';
export const HOW_TO_LINK = remark(HOW);
export const NOT_LINKED = remark(
  `I can do that only for a registered contact, and this chat is not linked to one. ${HOW}`,
);
export const WRONG_CODE = remark(
  'That code is wrong, used or expired. Check it, or type "link" and your address for a new one.',
);
export const UNLINKED = remark('This chat is not linked any more. Notices still reach you by mail.');

/** The same whether or not the address is known. */
export const codeRequested = (minutes: number): Notice =>
  remark(
    `If that address is a registered contact, a code of eight digits is on its way to it. Type the code here within ${minutes} minutes.`,
  );

export function codeMail(code: string, channel: keyof typeof CHANNEL_NAMES, minutes: number, toStaff: boolean): Notice {
  return {
    kind: toStaff ? 'alert' : 'link-code',
    title: `Your code for linking ${CHANNEL_NAMES[channel]}`,
    blocks: [
      facts({ Code: code }),
      text(`Type it into your own chat with the assistant. It works once, within ${minutes} minutes.`),
      text('Give it to nobody: the chat in which it is typed can see your dossiers and answer offers in your name.'),
      aside('If you did not ask for it, you can ignore this mail.'),
    ],
  };
}

export const linkedAs = (email: string, organisations: readonly string[]): Notice =>
  remark(
    `This chat is linked to ${email}, for ${spellList(organisations)}.`,
    'Notices arrive here as well as by mail. Type "status" to see where things stand, "help" for more, or "unlink" to end this.',
  );
