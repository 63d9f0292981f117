import { type Notice, text } from '../../notice.ts';

/** A reply of a sentence or two, which needs no title in a chat. */
export const remark = (...sentences: readonly string[]): Notice => ({
  kind: 'answer',
  title: '',
  blocks: sentences.map(text),
});

export const MOVED_TO_PRIVATE = remark('I have answered you in a private message.');
export const NO_PRIVATE_CHAT = remark(
  'That is for a one-to-one chat, and I could not open one with you. Please write to me directly.',
);
export const FAULT = remark(
  'Something went wrong on our side, so do not count on this having been recorded. Please try again, or write to the C-OSS by mail.',
);
