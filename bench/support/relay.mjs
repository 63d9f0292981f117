// A relay on a thread of its own that only keeps bytes, so that it costs both sides of a bench the same.

import { once } from 'node:events';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { SMTPServer } from 'smtp-server';

export async function startRelay() {
  const count = new Int32Array(new SharedArrayBuffer(4));
  const thread = new Worker(new URL(import.meta.url), { workerData: count, execArgv: [] });
  const [port] = await once(thread, 'message');
  return {
    port,
    url: `smtp://127.0.0.1:${port}`,
    count: () => Atomics.load(count, 0),
    /** Hands over the mails that have come, and forgets them. */
    async take() {
      thread.postMessage('take');
      return (await once(thread, 'message'))[0].map((raw) => Buffer.from(raw, 'latin1'));
    },
    close: () => thread.terminate(),
  };
}

if (!isMainThread) {
  const mails = [];
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS', 'AUTH'],
    disableReverseLookup: true,
    async onData(stream, _session, done) {
      Atomics.store(workerData, 0, mails.push(Buffer.concat(await stream.toArray()).toString('latin1')));
      done();
    },
  }).on('error', () => {});
  server.listen(0, '127.0.0.1', () => parentPort.postMessage(server.server.address().port));
  parentPort.on('message', () => {
    Atomics.store(workerData, 0, 0);
    parentPort.postMessage(mails.splice(0));
  });
}
