import { z } from 'zod';
import { Refusal } from '../domain/refusal.ts';
import { type Account, isLoopback, type Protocol, parseAccount } from './account.ts';
import { grantFor } from './oauth/grants.ts';
import { openTokens } from './oauth/tokens.ts';

const optional = z.string().trim().optional();

const isSafeEndpoint = (url: string): boolean =>
  URL.canParse(url) && (url.startsWith('https://') || (url.startsWith('http://') && isLoopback(new URL(url).hostname)));

/** Each setting alone; `mailAccounts` checks them together. */
export const mailSettings = z.object({
  SMTP_URL: optional,
  IMAP_URL: optional,
  COSS_AUTHSERV_ID: optional,
  COSS_OAUTH_PROVIDER: z.enum(['microsoft', 'google'], 'must be microsoft or google').optional(),
  COSS_OAUTH_TENANT: optional,
  COSS_OAUTH_CLIENT_ID: optional,
  COSS_OAUTH_CLIENT_SECRET: optional,
  COSS_OAUTH_REFRESH_TOKEN: optional,
  COSS_OAUTH_KEY_FILE: optional,
  COSS_OAUTH_TOKEN_URL: z.string().refine(isSafeEndpoint, 'must be an https:// address, except on loopback').optional(),
  COSS_OAUTH_SCOPE: optional,
});

export type MailSettings = z.infer<typeof mailSettings>;

export interface MailAccounts {
  readonly relay?: Account;
  readonly mailbox?: Account;
}

/**
 * A URL with a user and no password logs in by OAuth2. Nothing is contacted here.
 * `tokenFile` keeps a refresh token that the provider has replaced, across restarts.
 */
export function mailAccounts(settings: MailSettings, tokenFile?: string): MailAccounts {
  const tokensByUser = new Map<string, Account['tokens']>();

  function accountAt(protocol: Protocol, url: string | undefined): Account | undefined {
    if (!url) return undefined;
    const account = parseAccount(protocol, url);
    if (!account.user || account.password) return account;
    if (!settings.COSS_OAUTH_PROVIDER && !settings.COSS_OAUTH_TOKEN_URL) {
      const name = `${protocol.toUpperCase()}_URL`;
      throw new Refusal('invalid-input', `${name} has no password. Add one, or set COSS_OAUTH_PROVIDER to use OAuth2.`);
    }
    // One refresh token must have one keeper, or a rotation by one would strand the other.
    const holder = settings.COSS_OAUTH_KEY_FILE ? account.user : '';
    const tokens = tokensByUser.get(holder) ?? openTokens(grantFor(settings, account.user), tokenFile);
    tokensByUser.set(holder, tokens);
    return { ...account, tokens };
  }

  return { relay: accountAt('smtp', settings.SMTP_URL), mailbox: accountAt('imap', settings.IMAP_URL) };
}
