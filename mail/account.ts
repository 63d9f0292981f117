import { isIPv4 } from 'node:net';
import { Refusal } from '../domain/refusal.ts';
import type { Tokens } from './oauth/tokens.ts';

export type Protocol = 'smtp' | 'imap';

export interface Account {
  readonly host: string;
  readonly port: number;
  /** TLS from the first byte. Otherwise STARTTLS is demanded, except on loopback. */
  readonly implicitTls: boolean;
  readonly loopback: boolean;
  readonly user?: string;
  readonly password?: string;
  /** Present when the log-in is by OAuth2. */
  readonly tokens?: Tokens;
}

const USUAL_PORTS: Readonly<Record<string, number>> = { smtp: 587, smtps: 465, imap: 143, imaps: 993 };

export const isLoopback = (host: string): boolean =>
  ['localhost', '::1', '[::1]'].includes(host) || (isIPv4(host) && host.startsWith('127.'));

/** Refusals name the setting and never quote it, since any part of a mistyped URL may be the password. */
export function parseAccount(protocol: Protocol, text: string): Account {
  const refuse = (cause: string): Refusal =>
    new Refusal(
      'invalid-input',
      `${protocol.toUpperCase()}_URL ${cause}. Write ${protocol}s://user:password@host:port.`,
    );
  const escaping = 'in a user name or password, write / as %2F, ? as %3F, # as %23 and % as %25';

  if (!new RegExp(`^${protocol}s?://`, 'i').test(text.trim()))
    throw refuse(`must begin with ${protocol}:// or ${protocol}s://`);
  if (!URL.canParse(text)) throw refuse(`is not a valid URL: check the host and the port, and ${escaping}`);
  const url = new URL(text);
  if (!url.hostname) throw refuse('names no host');
  if (url.port === '0') throw refuse('names port 0');
  if (url.search || url.hash || !/^(\/(INBOX)?)?$/i.test(url.pathname))
    throw refuse(`must end after the port; ${escaping}`);
  if (!url.username && (protocol === 'imap' || url.password)) throw refuse('names no user');

  const decode = (part: string): string | undefined => {
    try {
      return decodeURIComponent(part) || undefined;
    } catch {
      throw refuse(`has a stray %: ${escaping}`);
    }
  };
  const scheme = url.protocol.slice(0, -1);
  const host = url.hostname.toLowerCase().replace(/^\[|\]$/g, '');
  return {
    host,
    port: Number(url.port || USUAL_PORTS[scheme]),
    implicitTls: scheme.endsWith('s'),
    loopback: isLoopback(host),
    user: decode(url.username),
    password: decode(url.password),
  };
}

/** For logs and reports: never holds the password. */
export const describeAccount = ({ user, host, port }: Account): string => `${host}:${port}${user ? ` as ${user}` : ''}`;
