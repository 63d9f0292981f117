import { fork } from 'node:child_process';
import { DOCUMENT_LIMITS, overSize } from '../documents/limits.ts';
import { megabytes, tooLarge, unreadable } from '../tables/limits.ts';
import type { Found } from './find.ts';

export interface NamedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface Job extends NamedFile {
  readonly pictures: boolean;
  readonly memoryBytes: number;
}

export interface FileReading {
  readonly found: readonly Found[];
  /** A sentence for each file, this or one within it, that could not be read. */
  readonly failures: readonly string[];
  /** For a person to look at: each page as a PNG if it has pages and they were asked for, else how its text begins. */
  readonly pictures: readonly Uint8Array[];
  readonly text: string;
}

export interface ReadOptions {
  readonly pictures?: boolean;
  readonly memoryBytes?: number;
  readonly seconds?: number;
}

// Node 20 cannot run TypeScript, so under the test runner the child is the built one.
const READER = new URL(
  import.meta.url.endsWith('.ts') ? '../../dist/formats/forms/reader-process.js' : 'reader-process.js',
  import.meta.url,
);

const failed = ({ message }: Error): FileReading => ({ found: [], failures: [message], pictures: [], text: '' });

function inChild({ name, bytes }: NamedFile, options: ReadOptions): Promise<FileReading> {
  const { pictures = false, memoryBytes = DOCUMENT_LIMITS.memoryBytes, seconds = DOCUMENT_LIMITS.seconds } = options;
  return new Promise((resolve, reject) => {
    // It gets none of our settings, so a parser that is taken over finds no password in its environment.
    const child = fork(READER, {
      env: {},
      execArgv: [],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    let outcome: FileReading | undefined;
    const end = (result: FileReading): void => {
      outcome ??= result;
      child.kill('SIGKILL');
    };
    const timer = setTimeout(
      () => end(failed(tooLarge(name, `reading it takes more than ${seconds} seconds`))),
      seconds * 1000,
    );
    child.once('message', (reading: FileReading) => end(reading));
    child.once('error', reject);
    child.once('exit', (_, signal) => {
      clearTimeout(timer);
      const memory = `reading it takes more than ${megabytes(memoryBytes)} of memory`;
      resolve(
        outcome ??
          failed(signal === 'SIGKILL' ? tooLarge(name, memory) : unreadable(name, 'the reader broke down on it')),
      );
    });
    child.send({ name, bytes, pictures, memoryBytes } satisfies Job, () => {});
  });
}

let queue: Promise<unknown> = Promise.resolve();

/**
 * The labelled values in a file, read in a child process under caps on memory and time.
 * One child runs at a time, so the cap holds for the service as a whole.
 */
export function readFile(file: NamedFile, options: ReadOptions = {}): Promise<FileReading> {
  if (file.bytes.length > DOCUMENT_LIMITS.bytes) return Promise.resolve(failed(overSize(file.name)));
  const reading = queue.then(() => inChild(file, options));
  queue = reading.catch(() => {});
  return reading;
}
