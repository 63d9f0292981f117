/**
 * - `recipient`: this address is refused for good. Only this one may mark a contact unreachable.
 * - `temporary`: try this letter again later.
 * - `letter`: this letter is refused for its size or content; others may still go.
 * - `relay`: the relay, our log-in or our sender address is at fault.
 */
export type RelayFault = 'recipient' | 'temporary' | 'letter' | 'relay';

export class RelayError extends Error {
  override readonly name = 'RelayError';

  constructor(
    readonly fault: RelayFault,
    cause: Error,
  ) {
    super(cause.message, { cause });
  }
}

interface SmtpFailure extends Error {
  readonly code?: string;
  readonly command?: string;
  readonly response?: string;
  readonly responseCode?: number;
}

/** Many relays put off their objections to us until the recipient is named, or the whole letter is sent. */
const ABOUT_US =
  /\b(sender|relay(ing)?|auth|(un)?authenticat\w+|client|helo|starttls|spf|dmarc|block(ed|list\w*)|blacklist\w*)\b|send ?as|(sending|submission) ?(limit|quota)|outbound ?spam/i;
const MAILBOX_FULL = /\b5\.2\.2\b|quota|mailbox (is )?full/i;
/** RFC 3463: no such mailbox or domain, moved, disabled; and 5.4.1, Microsoft's "not in the directory". */
const NO_SUCH_RECIPIENT = /^5\.(1\.([0-46]|10)|2\.1|4\.[14])$/;
const UNKNOWN_IN_WORDS =
  /unknown|no such|not (found|exist)|unroute?able|mailbox (unavailable|disabled)|invalid (recipient|address|mailbox)/i;

export function toRelayError(error: unknown): RelayError {
  const failure: SmtpFailure = error instanceof Error ? error : new Error(String(error));
  return new RelayError(faultOf(failure), failure);
}

function faultOf({ code, command, message, response = '', responseCode }: SmtpFailure): RelayFault {
  if (code !== 'EENVELOPE' && code !== 'EMESSAGE') return 'relay';
  if (!responseCode) {
    if (code === 'EMESSAGE') return 'letter';
    return /recipient/i.test(message) ? 'recipient' : 'relay';
  }
  if (responseCode < 500) return 'temporary';

  // Neither an address like "relay@…" nor the name of Postfix's list of recipients says anything about the relay.
  const words = response.replace(/\S+@\S+|relay recipient table/g, '');
  const status = /\b5\.\d{1,3}\.\d{1,3}\b/.exec(words)?.[0];
  if (status === '5.3.4') return 'letter';
  if (command === 'MAIL FROM' || responseCode === 530 || ABOUT_US.test(words)) return 'relay';
  if (command !== 'RCPT TO') return 'letter';
  if (responseCode === 552 || MAILBOX_FULL.test(words)) return 'temporary';
  const unknown = status ? NO_SUCH_RECIPIENT.test(status) : UNKNOWN_IN_WORDS.test(words);
  return unknown ? 'recipient' : 'relay';
}
