import { z } from 'zod';
import type { Thread } from '../desk/conversation/thread.ts';
import type { Press } from '../templates/cards/buttons.ts';
import type { Notice } from '../templates/notice.ts';

export interface Call {
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly body: Buffer;
}

export interface Acknowledgement {
  readonly status: number;
  readonly body?: object;
}

/** A message or a press whose origin has been checked. */
export interface Heard {
  /** The same for every resend, even one under a new event id. */
  readonly id: string;
  readonly thread: Thread;
  readonly said: string | Press;
  /** Where it was said, as an address for `send`. */
  readonly place: unknown;
  /** The pressed card, as a handle for `update`. */
  readonly card?: unknown;
}

/** All that differs between chat platforms. A send that fails for one recipient only throws `Undeliverable`. */
export interface Platform {
  readonly channel: 'slack' | 'teams';
  readonly path: string;
  /** How long an acknowledgement may wait for the work. */
  readonly patienceMs: number;
  receive(call: Call): Promise<Acknowledgement & { readonly heard?: Heard }>;
  /** Gives the card's handle. */
  send(address: unknown, notice: Notice): Promise<unknown>;
  update(handle: unknown, notice: Notice): Promise<void>;
}

export interface Diagnosis {
  readonly ok: boolean;
  readonly detail: string;
  readonly remedy?: string;
}

/** A platform that does not answer must not hold up the outbox. */
export const CALL_TIMEOUT_MS = 15_000;

export const pressSchema = z.object({ command: z.string(), input: z.record(z.string(), z.unknown()) });

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export const headerOf = ({ headers }: Call, name: string): string => String(headers[name] ?? '');
