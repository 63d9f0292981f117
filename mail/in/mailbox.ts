import type { Account } from '../account.ts';
import type { MailboxPorts, MailboxTiming } from './ports.ts';
import { readMailbox } from './read-mailbox.ts';
import { openSession } from './session.ts';

export type { FetchedMail, MailboxPorts } from './ports.ts';

export interface Mailbox {
  /** Resolves only when all that the mailbox held at the call is stored. Safe to call at any time. */
  poll(): Promise<void>;
  /** Once it resolves, no port is called again. */
  close(): Promise<void>;
}

const USUAL_TIMING: MailboxTiming = {
  patienceMs: 30_000,
  firstPauseMs: 500,
  longestPauseMs: 60_000,
  stuckMs: 10 * 60_000,
};

/** Connects at the first poll, and from then on listens for mail between polls. Never changes the mailbox. */
export function openMailbox(account: Account, ports: MailboxPorts, timing: Partial<MailboxTiming> = {}): Mailbox {
  const { patienceMs, firstPauseMs, longestPauseMs, stuckMs } = { ...USUAL_TIMING, ...timing };
  let closed = false;
  let setbacks = 0;
  let comeback: NodeJS.Timeout | undefined;
  let running: Promise<unknown> = Promise.resolve();
  let waiting: Promise<void> | undefined;

  function announce(): void {
    if (!closed) ports.onNews();
  }

  function backOff(): void {
    if (closed || comeback) return;
    const pause = Math.min(firstPauseMs * 2 ** setbacks++, longestPauseMs);
    comeback = setTimeout(() => {
      comeback = undefined;
      announce();
    }, pause).unref();
  }

  const session = openSession(account, patienceMs, { onMail: announce, onDrop: backOff });

  async function read(): Promise<void> {
    waiting = undefined;
    if (closed) throw new Error('The mailbox is closed.');
    try {
      await session.probe();
      await readMailbox(session, account.user ?? '', ports, stuckMs);
      setbacks = 0;
    } catch (error) {
      backOff();
      throw error;
    } finally {
      session.idle();
    }
  }

  return {
    poll() {
      // A reading under way may have missed what this caller means, so callers share only the next one.
      waiting ??= running.then(read);
      running = waiting.catch(() => {});
      return waiting;
    },
    async close() {
      closed = true;
      clearTimeout(comeback);
      session.close();
      await running;
    },
  };
}
