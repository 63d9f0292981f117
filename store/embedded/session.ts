import { Duplex } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { PGlite } from '@electric-sql/pglite';
import { GREETING, isNotification, kindOf, queryMessage, splitMessages, startupSettings } from './wire.ts';

/** Lets many `pg` connections take turns at PGlite's one session, a whole transaction at a time. */
export interface SharedSession {
  /** For the `stream` option of `pg`. */
  connect(): Duplex;
  /** Resolves when no transaction is under way or waiting. */
  idle(): Promise<void>;
}

const DEADLOCK =
  'A transaction stood idle while other queries waited. The embedded database has one session: ' +
  'do not await the pool or the queue inside a transaction.';

/** @param patienceMs how long a transaction may stand idle and keep others waiting before it is rolled back. */
export function shareSession(engine: PGlite, patienceMs = 30_000): SharedSession {
  const listeners = new Set<Duplex>();
  let lastTurn = Promise.resolve();
  let waiting = 0;
  let settingsInForce = '';

  async function takeTurn(): Promise<() => void> {
    const before = lastTurn;
    let release = (): void => {};
    lastTurn = new Promise((resolve) => {
      release = resolve;
    });
    waiting++;
    await before;
    waiting--;
    return release;
  }

  async function execute(batch: Buffer): Promise<Buffer[]> {
    const chunks: Buffer[] = [];
    await engine.execProtocolRawStream(batch, { syncToFs: false, onRawData: (data) => chunks.push(Buffer.from(data)) });
    return splitMessages(Buffer.concat(chunks)).messages;
  }

  function connect(): Duplex {
    let settings: string | undefined;
    let unread: Buffer = Buffer.alloc(0);
    let batch: Buffer[] = [];
    let endTurn: (() => void) | undefined;
    let working = Promise.resolve();
    let impatience: NodeJS.Timeout | undefined;

    function leave(): void {
      endTurn?.();
      endTurn = undefined;
    }

    async function run(request: Buffer): Promise<void> {
      clearInterval(impatience);
      // PGlite computes on this thread: without a pause, a loop of queries would starve the network.
      await nextTurn();
      endTurn ??= await takeTurn();
      if (stream.destroyed) return;
      if (settings !== undefined && settings !== settingsInForce) {
        await execute(queryMessage(`RESET ALL;${settings}`));
        settingsInForce = settings;
      }
      const replies = await execute(request);
      if (replies.some((reply) => kindOf(reply) === 'C' && reply.includes('LISTEN'))) listeners.add(stream);
      for (const notification of replies.filter(isNotification)) for (const one of listeners) one.push(notification);

      const status = replies.findLast((reply) => kindOf(reply) === 'Z')?.toString('latin1', 5);
      if (status === 'I') leave();
      else impatience = setInterval(() => waiting && stream.destroy(new Error(DEADLOCK)), patienceMs).unref();
      stream.push(Buffer.concat(replies.filter((reply) => !isNotification(reply))));
    }

    function receive(chunk: Buffer): void {
      if (settings === undefined) {
        settings = startupSettings(chunk);
        stream.push(GREETING);
        return;
      }
      const { messages, rest } = splitMessages(unread.length ? Buffer.concat([unread, chunk]) : chunk);
      unread = rest;
      for (const message of messages) {
        batch.push(message);
        // A request ends with Query or Sync.
        if (!'QS'.includes(kindOf(message))) continue;
        const request = Buffer.concat(batch);
        batch = [];
        working = working.then(() => run(request)).catch((error) => void stream.destroy(error));
      }
    }

    async function rollBack(): Promise<void> {
      await working;
      clearInterval(impatience);
      if (endTurn) await execute(queryMessage('ROLLBACK')).finally(leave);
    }

    const stream = new Duplex({
      read() {},
      write(chunk, _encoding, done) {
        receive(chunk);
        done();
      },
      final(done) {
        stream.push(null);
        done();
      },
      destroy(error, done) {
        listeners.delete(stream);
        rollBack().then(() => done(error), done);
      },
    });
    // What `pg` expects of a socket.
    const ignore = (): Duplex => stream;
    const open = (): void => process.nextTick(() => stream.emit('connect'));
    return Object.assign(stream, {
      connect: open,
      setNoDelay: ignore,
      setKeepAlive: ignore,
      ref: ignore,
      unref: ignore,
    });
  }

  return { connect, idle: () => takeTurn().then((release) => release()) };
}
