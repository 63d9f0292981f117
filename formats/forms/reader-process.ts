/** The child process that `read.ts` starts: it reads one file, answers, and is ended. */
import { Worker } from 'node:worker_threads';
import { openDocument } from '../documents/open.ts';
import { formRelevance } from './gather.ts';
import type { Job } from './read.ts';

// V8's own limit does not count WebAssembly or image buffers, and a busy main thread runs no timers.
const WATCHDOG = `
  const { workerData } = require('node:worker_threads');
  const parent = process.ppid;
  setInterval(() => {
    if (process.memoryUsage.rss() > workerData || process.ppid !== parent) process.kill(process.pid, 'SIGKILL');
  }, 25);`;

process.once('message', async ({ bytes, name, pictures, memoryBytes }: Job) => {
  new Worker(WATCHDOG, { eval: true, workerData: memoryBytes });
  const opened = await openDocument(bytes, name, formRelevance, pictures);
  const relevant = opened.passages.filter(({ readings }) => readings.some(formRelevance));
  process.send?.({ ...opened, passages: relevant });
});
