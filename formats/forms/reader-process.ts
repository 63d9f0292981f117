/** The child process that `read.ts` starts: it reads one file, answers, and is ended. */
import { Worker } from 'node:worker_threads';
import { openDocument } from '../documents/open.ts';
import { tooLarge } from '../tables/limits.ts';
import { findForms, formRelevance } from './find.ts';
import type { FileReading, Job } from './read.ts';

const MOST_FORMS = 100;
const SHOWN_CHARACTERS = 8000;

// V8's own limit does not count WebAssembly or image buffers, and a busy main thread runs no timers.
const WATCHDOG = `
  const { workerData } = require('node:worker_threads');
  const parent = process.ppid;
  setInterval(() => {
    if (process.memoryUsage.rss() > workerData || process.ppid !== parent) process.kill(process.pid, 'SIGKILL');
  }, 25);`;

process.once('message', async ({ bytes, name, pictures, memoryBytes }: Job) => {
  new Worker(WATCHDOG, { eval: true, workerData: memoryBytes });
  const { passages, failures, pictures: pages } = await openDocument(bytes, name, formRelevance, pictures);
  const typed = passages.filter(({ role }) => role !== 'own').flatMap(({ readings: [lines = []] }) => lines);
  const text = pages.length
    ? ''
    : typed
        .map(({ cells }) => cells.filter(Boolean).join('   '))
        .join('\n')
        .trim();
  const found = passages.map(findForms);
  const tooMany = found.flatMap(({ forms }) => forms).length > MOST_FORMS;
  process.send?.({
    found: tooMany ? [] : found,
    failures: tooMany ? [tooLarge(name, `it holds more than ${MOST_FORMS} forms`).message] : failures,
    pictures: pages,
    text: text.slice(0, SHOWN_CHARACTERS),
  } satisfies FileReading);
});
