import { counted } from '../templates/notice.ts';
import { type Account, describeAccount, type Protocol } from './account.ts';
import { INBOX, openSession } from './in/session.ts';
import { NO_TOKEN } from './oauth/tokens.ts';
import { openRelay } from './out/relay.ts';

export interface Diagnosis {
  readonly ok: boolean;
  readonly detail: string;
  /** How to mend it; absent when all is well. */
  readonly remedy?: string;
}

const PATIENCE_MS = 10_000;

/** Connects and logs in. Sends nothing. */
export async function diagnoseRelay(account: Account, patienceMs = PATIENCE_MS): Promise<Diagnosis> {
  const relay = openRelay(account, patienceMs);
  try {
    await relay.verify();
    return { ok: true, detail: `${describeAccount(account)} answers, ${manner(account)}` };
  } catch (error) {
    return failed('smtp', account, error instanceof Error ? error.cause : error);
  } finally {
    relay.close();
  }
}

/** Logs in and opens the inbox read-only. */
export async function diagnoseMailbox(account: Account, patienceMs = PATIENCE_MS): Promise<Diagnosis> {
  const session = openSession(account, patienceMs);
  try {
    const { exists } = await session.run((client) => client.mailboxOpen(INBOX, { readOnly: true }));
    return { ok: true, detail: `${describeAccount(account)} holds ${counted(exists, 'message')}, ${manner(account)}` };
  } catch (error) {
    return failed('imap', account, error);
  } finally {
    session.close();
  }
}

function manner({ loopback, implicitTls, tokens, user }: Account): string {
  const line = implicitTls ? 'over TLS' : loopback ? 'on loopback without TLS' : 'over STARTTLS';
  return `${line}, ${tokens ? 'with OAuth2' : user ? 'with a password' : 'without a log-in'}`;
}

function failed(protocol: Protocol, account: Account, error: unknown): Diagnosis {
  const failure: Error & { code?: string; authenticationFailed?: boolean } =
    error instanceof Error ? error : new Error(String(error));
  const symptoms = `${failure.authenticationFailed ? 'EAUTH' : failure.code} ${failure.message}`;
  const remedy = remedies(protocol, account).find(([sign]) => sign.test(symptoms))?.[1];
  return {
    ok: false,
    detail: `${describeAccount(account)}: ${failure.message.split('\n')[0]?.trim() || failure.code}`,
    remedy: remedy ?? `Check ${protocol.toUpperCase()}_URL, and show the answer above to whoever runs the mail server.`,
  };
}

/** The first sign that matches gives the remedy. */
function remedies(protocol: Protocol, { host, port, tokens }: Account): [RegExp, string][] {
  const setting = `${protocol.toUpperCase()}_URL`;
  const ports =
    protocol === 'smtp'
      ? 'smtp:// goes with port 587 or 25, smtps:// with 465'
      : 'imaps:// goes with port 993, imap:// with 143';
  const token = (sign: string): RegExp => new RegExp(`${NO_TOKEN}.*(${sign})`);
  return [
    [token('AADSTS7000222'), 'The client secret has expired. Make a new one and set COSS_OAUTH_CLIENT_SECRET.'],
    [
      token('AADSTS900(02|023)\\b'),
      'Set COSS_OAUTH_TENANT to the directory (tenant) ID shown on the app registration.',
    ],
    [
      token('invalid_client|unauthorized_client'),
      "Check COSS_OAUTH_CLIENT_ID and COSS_OAUTH_CLIENT_SECRET (the secret's value, not its ID). A Google service account needs domain-wide delegation.",
    ],
    [
      token('invalid_grant'),
      'The grant has expired or was revoked. Set a new COSS_OAUTH_REFRESH_TOKEN; with a key file, check the user and the clock.',
    ],
    [
      token('invalid_scope'),
      'Unset or correct COSS_OAUTH_SCOPE, and have an administrator consent to the permissions.',
    ],
    [token(''), 'Check COSS_OAUTH_TOKEN_URL if it is set, and that this machine may reach the provider over HTTPS.'],
    [
      /ENOTFOUND|EAI_AGAIN|EDNS/,
      `The name ${host} is not found. Check its spelling in ${setting}, and this machine's DNS.`,
    ],
    [/ECONNREFUSED/, `Nothing listens on port ${port}. Start the server or correct ${setting}: ${ports}.`],
    [/altnames|ALTNAME/, `The certificate is for another name. Put the name it carries into ${setting}.`],
    [/certificate has expired/, "Have the server's certificate renewed, or correct this machine's clock."],
    [
      /certificate/i,
      "The certificate is not trusted. For a company's own authority, name its PEM file in NODE_EXTRA_CA_CERTS.",
    ],
    [/wrong version|packet length|SSL routines/i, `The port does not begin with TLS. In ${setting}, ${ports}.`],
    [/STARTTLS/, `TLS is required and the server offers none here. Switch it on, or use ${protocol}s:// and its port.`],
    [
      /SmtpClientAuthentication/,
      'Switch on SMTP AUTH for the mailbox: Set-CASMailbox -SmtpClientAuthenticationDisabled $false.',
    ],
    [
      /authenticated but not connected/i,
      'The token is good, but not for this mailbox. Switch on IMAP for it and give the application FullAccess (docs/mail.md).',
    ],
    [
      /EAUTH/,
      tokens
        ? `The server refuses the token. The user in ${setting} must be the mailbox's address, and the application needs its permission (docs/mail.md).`
        : `Check the user and password in ${setting}. Microsoft 365 needs OAuth2, and Google OAuth2 or an app password (docs/mail.md).`,
    ],
    [
      /TIME(D)?OUT|UNREACH|ECONNRESET|closed/i,
      `No answer on port ${port}. Check the firewall, and the scheme in ${setting}: ${ports}.`,
    ],
  ];
}
