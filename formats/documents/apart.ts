import { fork } from 'node:child_process';
import { Worker } from 'node:worker_threads';
import { megabytes, tooLarge, unreadable } from '../tables/limits.ts';
import { DOCUMENT_LIMITS, overSize } from './limits.ts';

// A stranger's file is read in a child process, under caps on memory and time.

export interface NamedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface Caps {
  readonly memoryBytes?: number;
  readonly seconds?: number;
}

/** Node 20 cannot run TypeScript, so under the test runner the child is the built one. */
const built = (entry: string): URL =>
  new URL(`${import.meta.url.endsWith('.ts') ? '../../dist/formats' : '..'}/${entry}.js`, import.meta.url);

function inChild<Result>(entry: string, job: NamedFile, caps: Caps): Promise<Result> {
  const { memoryBytes = DOCUMENT_LIMITS.memoryBytes, seconds = DOCUMENT_LIMITS.seconds } = caps;
  return new Promise((resolve, reject) => {
    // It gets none of our settings, so a parser that is taken over finds no password in its environment.
    const child = fork(built(entry), {
      env: {},
      execArgv: [],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    let settle: (() => void) | undefined;
    const end = (outcome: () => void): void => {
      settle ??= outcome;
      child.kill('SIGKILL');
    };
    const takes = (what: string): void => reject(tooLarge(job.name, `reading it takes more than ${what}`));
    const timer = setTimeout(() => end(() => takes(`${seconds} seconds`)), seconds * 1000);
    child.once('message', (result) => end(() => resolve(result as Result)));
    child.once('error', reject);
    child.once('exit', (_, signal) => {
      clearTimeout(timer);
      if (settle) settle();
      else if (signal === 'SIGKILL') takes(`${megabytes(memoryBytes)} of memory`);
      else reject(unreadable(job.name, 'the reader broke down on it'));
    });
    child.send({ job, memoryBytes }, () => {});
  });
}

let queue: Promise<unknown> = Promise.resolve();

/**
 * Hands a file to the reader whose module, under `formats/`, is `entry`. It refuses where a cap is passed.
 * One child runs at a time, so the caps hold for the service as a whole.
 */
export function readApart<Job extends NamedFile, Result>(entry: string, job: Job, caps: Caps = {}): Promise<Result> {
  if (job.bytes.length > DOCUMENT_LIMITS.bytes) return Promise.reject(overSize(job.name));
  const reading = queue.then(() => inChild<Result>(entry, job, caps));
  queue = reading.catch(() => {});
  return reading;
}

// V8's own limit does not count WebAssembly or image buffers, and a busy main thread runs no timers.
const WATCHDOG = `
  const { workerData } = require('node:worker_threads');
  const parent = process.ppid;
  setInterval(() => {
    if (process.memoryUsage.rss() > workerData || process.ppid !== parent) process.kill(process.pid, 'SIGKILL');
  }, 25);`;

/** The child's side: it reads one file, answers, and is ended. */
export function serveReader<Job extends NamedFile, Result>(read: (job: Job) => Promise<Result>): void {
  process.once('message', async ({ job, memoryBytes }: { job: Job; memoryBytes: number }) => {
    new Worker(WATCHDOG, { eval: true, workerData: memoryBytes });
    process.send?.(await read(job));
  });
}
