import { createPrivateKey, type KeyObject, sign } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { Refusal } from '../../domain/refusal.ts';
import type { MailSettings } from '../settings.ts';

/** How to ask a token endpoint for an access token. */
export interface Grant {
  readonly url: string;
  readonly refreshToken?: string;
  form(): Record<string, string | undefined>;
}

const GOOGLE = { url: 'https://oauth2.googleapis.com/token', scope: 'https://mail.google.com/' };
const MICROSOFT = {
  url: (tenant: string): string => `https://login.microsoftonline.com/${encodeURIComponent(tenant)}/oauth2/v2.0/token`,
  asApplication: 'https://outlook.office365.com/.default',
  asUser: 'https://outlook.office.com/IMAP.AccessAsUser.All https://outlook.office.com/SMTP.Send offline_access',
};

export function grantFor(settings: MailSettings, user: string): Grant {
  const needed = (name: keyof MailSettings): string => {
    const value = settings[name];
    if (!value) throw new Refusal('invalid-input', `${name} must be set for this OAuth2 log-in: see docs/mail.md.`);
    return value;
  };
  const { COSS_OAUTH_PROVIDER: provider, COSS_OAUTH_KEY_FILE: keyFile, COSS_OAUTH_SCOPE: scope } = settings;
  const microsoft = provider === 'microsoft';
  const url = settings.COSS_OAUTH_TOKEN_URL || (microsoft ? MICROSOFT.url(needed('COSS_OAUTH_TENANT')) : GOOGLE.url);
  if (keyFile) return serviceAccountGrant(keyFile, { aud: url, sub: user, scope: scope || GOOGLE.scope });

  // Google has no client-credentials grant; its service accounts take that place.
  const refreshToken = provider === 'google' ? needed('COSS_OAUTH_REFRESH_TOKEN') : settings.COSS_OAUTH_REFRESH_TOKEN;
  const usualScope = refreshToken ? MICROSOFT.asUser : MICROSOFT.asApplication;
  const form = {
    grant_type: refreshToken ? 'refresh_token' : 'client_credentials',
    client_id: needed('COSS_OAUTH_CLIENT_ID'),
    client_secret: refreshToken ? settings.COSS_OAUTH_CLIENT_SECRET : needed('COSS_OAUTH_CLIENT_SECRET'),
    scope: scope || (microsoft ? usualScope : undefined),
  };
  return { url, refreshToken, form: () => form };
}

/** RFC 7523: a short-lived statement, signed with the service account's key, that it acts for the mailbox. */
function serviceAccountGrant(keyFile: string, claims: { aud: string; sub: string; scope: string }): Grant {
  const { issuer, key } = readServiceAccount(keyFile);
  return {
    url: claims.aud,
    form() {
      const iat = Math.floor(Date.now() / 1000);
      const statement = [
        { alg: 'RS256', typ: 'JWT' },
        { ...claims, iss: issuer, iat, exp: iat + 600 },
      ]
        .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
        .join('.');
      const signature = sign('sha256', Buffer.from(statement), key).toString('base64url');
      return { grant_type: 'urn:ietf:params:oauth:grant-type:jwt-bearer', assertion: `${statement}.${signature}` };
    },
  };
}

function readServiceAccount(keyFile: string): { issuer: string; key: KeyObject } {
  try {
    const file = JSON.parse(readFileSync(keyFile, 'utf8').trim());
    return { issuer: file.client_email.trim(), key: createPrivateKey(file.private_key) };
  } catch {
    throw new Refusal('invalid-input', "COSS_OAUTH_KEY_FILE must be the path of a service account's JSON key file.");
  }
}
