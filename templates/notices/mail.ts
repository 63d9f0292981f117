import { type Block, blocks, type Notice, text, warning } from '../notice.ts';

/** It names no dossier, so it can go to someone whom we do not know. `whomToTell` is for a wish to cancel. */
export function waitsForPersonNotice(registered: boolean, whomToTell: readonly Block[] | null): Notice {
  return {
    kind: 'not-yet-an-answer',
    title: whomToTell ? 'Not cancelled yet: a person will read your message' : 'A person will read your message',
    blocks: blocks(
      whomToTell &&
        warning(
          'Not cancelled yet. Tell the one-stop shop of each infrastructure manager on your route as well, because fees rise as the running day nears.',
        ),
      text('Thank you for your message. It is not yet an answer and has changed nothing; the C-OSS will read it.'),
      !registered &&
        text(
          'Your address is not registered with us. If a deadline is near, please ask a registered colleague to answer.',
        ),
      ...(whomToTell ?? []),
    ),
  };
}

export const staffReplyNotice = (subject: string, words: string): Notice => ({
  kind: 'reply',
  title: `Re: ${subject.replace(/^(re: *)+/i, '') || 'your message'}`,
  blocks: words.split(/\n\s*\n/).map(text),
});
