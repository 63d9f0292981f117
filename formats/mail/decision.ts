import { readDecision } from '../../language/replies/decide.ts';
import { type Reading, type ReplyContext, UNDECIDED } from '../../language/replies/reading.ts';
import type { ReadMail } from './message.ts';

export function decisionOf(mail: ReadMail, context: ReplyContext = {}): Reading {
  return mail.kind === 'human' ? readDecision(mail.text, { subject: mail.subject, ...context }) : UNDECIDED;
}
