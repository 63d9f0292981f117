import { keysOf } from '../../language/replies/grammar/words.ts';
import {
  callsItselfAutomatic,
  hintsAtAbsence,
  isAutoReplySubject,
  isBounceSubject,
  isReceiptSubject,
  tellsOfAbsence,
  tellsOfFailure,
  tellsOfReading,
} from '../../language/replies/layout/machine-words.ts';
import type { OwnWords } from '../../language/replies/layout/own-words.ts';
import { inAnyLanguage, mentionsAnswer } from '../../language/replies/vocabulary.ts';
import { type Envelope, headerValue } from './headers.ts';
import type { Attachment, MailKind } from './message.ts';

const DAEMON =
  /mail(?:er)?[-_ .]?daemon|post[-_ .]?master|mail delivery|mail ?administrator|microsoftexchange[0-9a-f]{32}|\bmdaemon/i;
const ROBOT = /no[-_.]?reply|do[-_.]?not[-_.]?reply|bounce|daemon|admin|system|mailer/i;
const REPORTS = /^message\/(?:global-)?delivery-status|^message\/feedback-report/;
const AUTO_REPLY_HEADERS =
  /^x-(?:auto-?(?:reply|respond|responder|generated)(?:-from)?|vacation|mail-autoreply|oof-reply)$/;
const LIST_HEADERS = /^(?:list-(?:id|unsubscribe|post)|mailing-list|x-mailing-list)$/;

const isOffer = inAnyLanguage('offer', 'alternative');

interface Signs {
  readonly envelope: Envelope;
  readonly own: OwnWords;
  readonly attachments: readonly Attachment[];
}

/**
 * Calling a person's mail automatic would lose an answer, so no single weak sign is enough: people's mail can have an
 * empty Return-Path, `X-Auto-Response-Suppress`, or a word about their holiday.
 */
export function kindOf({ envelope: { headers, subject }, own, attachments }: Signs): MailKind {
  const header = (name: string): string => headerValue(headers, name).toLowerCase().trim();
  const carries = (type: RegExp): boolean => attachments.some(({ contentType }) => type.test(contentType));
  const words = own.text.slice(0, 3000).replace(/\s+/g, ' ');
  const keys = keysOf(words);
  const answers = keys.some(mentionsAnswer);

  if (/disposition-notification/.test(header('content-type')) || carries(/disposition-notification/)) {
    return 'read-receipt';
  }
  if (/multipart\/report/.test(header('content-type')) || carries(REPORTS)) return 'bounce';
  if (header('x-failed-recipients') || header('x-ms-exchange-message-is-ndr')) return 'bounce';

  const submitted = /^auto/.test(header('auto-submitted'));
  const noReturn = headers.some(({ name, value }) => name === 'return-path' && !/^(?!.*daemon).*@/i.test(value));
  const machine = submitted || noReturn || ROBOT.test(header('from')) || !header('from').includes('@');
  const absent = isAutoReplySubject(subject) || (hintsAtAbsence(subject) && !namesBusiness(keys));
  const failed = tellsOfFailure(words);
  if (DAEMON.test(header('from')) && !absent) return 'bounce';
  if (isBounceSubject(subject) && (machine || failed || (subject.includes(':') && !namesBusiness(keys))))
    return 'bounce';
  // A list server turning a post away.
  if (header('x-mlserver') && /-admin@/.test(header('from'))) return 'bounce';
  if (machine && failed && !absent && !tellsOfAbsence(words) && (submitted || !namesBusiness(keys))) return 'bounce';
  if (/^final-recipient:/im.test(own.text) && /^action:/im.test(own.text)) return 'bounce';
  if (/notificationType\W+(?:Bounce|Complaint|Delivery)/.test(words)) return 'bounce';

  if (isReceiptSubject(subject) && (submitted || !answers || tellsOfReading(words))) return 'read-receipt';
  if (submitted || absent || headers.some(({ name, value }) => AUTO_REPLY_HEADERS.test(name) && !/^no/i.test(value))) {
    return 'auto-reply';
  }
  if (/auto[_-]?reply|vacation/.test(['precedence', 'x-precedence', 'x-apple-action'].map(header).join())) {
    return 'auto-reply';
  }
  const bulk = /^(?:bulk|junk|list)/.test(header('precedence'));
  const away = tellsOfAbsence(words.slice(0, 400)) && !words.includes('?') && (!own.quotes || noReturn || bulk);
  if ((away && !namesBusiness(keys)) || (callsItselfAutomatic(words) && !answers)) return 'auto-reply';
  return bulk || headers.some(({ name }) => LIST_HEADERS.test(name)) ? 'list' : 'human';
}

const namesBusiness = (keys: readonly string[]): boolean =>
  keys.some((key) => mentionsAnswer(key) || isOffer(key) || /^(?:deadline|dossier|exten[ds])/.test(key));
