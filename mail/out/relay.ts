import nodemailer from 'nodemailer';
import type { Account } from '../account.ts';
import { toRelayError } from './relay-error.ts';

export { RelayError, type RelayFault } from './relay-error.ts';

/** `send` and `verify` reject with a `RelayError` and nothing else. */
export interface Relay {
  /** Resolves when the relay has taken the letter, which is not yet delivery. */
  send(envelope: { readonly from: string; readonly to: string }, bytes: Buffer): Promise<void>;
  /** Connects and logs in, sending nothing. */
  verify(): Promise<void>;
  close(): void;
}

/** Microsoft 365 allows a mailbox three connections at once. */
const CONNECTIONS = 3;

export function openRelay(account: Account, patienceMs = 30_000): Relay {
  const transport = nodemailer.createTransport({
    pool: true,
    maxConnections: CONNECTIONS,
    maxMessages: 500,
    // Retries belong to the outbox, which knows whether the letter is still worth sending.
    maxRequeues: 0,
    host: account.host,
    port: account.port,
    secure: account.implicitTls,
    requireTLS: !account.loopback,
    ignoreTLS: account.loopback,
    tls: { rejectUnauthorized: !account.loopback },
    auth: logIn(account),
    connectionTimeout: patienceMs,
    greetingTimeout: patienceMs,
    // A relay may scan a letter before it answers, and giving up early would send it twice.
    socketTimeout: 4 * patienceMs,
  });

  const attempt = async (work: () => Promise<unknown>): Promise<void> => {
    try {
      await work().catch((error: { code?: string; responseCode?: number }) => {
        // A token can be revoked before its time. Nothing was sent yet, so it is safe to try again.
        if (!account.tokens || error.code !== 'EAUTH' || !error.responseCode) throw error;
        account.tokens.discard();
        return work();
      });
    } catch (error) {
      throw toRelayError(error);
    }
  };
  return {
    send: ({ from, to }, raw) =>
      attempt(() => transport.sendMail({ envelope: { from, to: [{ name: '', address: to }] }, raw })),
    verify: () => attempt(() => transport.verify()),
    close: () => transport.close(),
  };
}

type Provide = (error: Error | null, accessToken?: string, expires?: number) => void;

function logIn({ user, password, tokens }: Account) {
  if (!user) return undefined;
  if (!tokens) return { user, pass: password };
  return {
    type: 'OAuth2' as const,
    user,
    provisionCallback(_user: string, _renew: boolean, provide: Provide): void {
      // Marked as long expired, so that nodemailer asks us at every log-in and keeps no stale copy.
      tokens.current().then((token) => provide(null, token, 1), provide);
    },
  };
}
