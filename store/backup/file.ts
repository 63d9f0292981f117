import { createReadStream, createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { createInterface } from 'node:readline';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { Refusal } from '../../domain/refusal.ts';
import type { Instant } from '../../domain/time/instant.ts';

// A backup is gzipped JSON, a line at a time: a label, then batches of rows, then the end. It depends on no
// PostgreSQL version, so it also carries a desk between the embedded database and a server.

export interface Label {
  readonly backupOf: 'coss-assistant';
  /** The database format, which fixes the tables and the order of their columns. */
  readonly format: number;
  readonly madeAt: Instant;
  readonly entries: number;
  /** Of the register's last entry. */
  readonly headHash: string;
}

/** Each row is in PostgreSQL's own text form, which loses nothing. */
export interface Batch {
  readonly table: string;
  readonly rows: readonly string[];
}

const END = '"end"';

/** The file appears whole or not at all, and only its owner can read it. */
export async function writeBackupFile(path: string, label: Label, batches: AsyncIterable<Batch>): Promise<void> {
  async function* lines(): AsyncGenerator<string> {
    yield `${JSON.stringify(label)}\n`;
    for await (const batch of batches) yield `${JSON.stringify(batch)}\n`;
    yield `${END}\n`;
  }
  await saveWhole(path, (file) => pipeline(lines, createGzip({ level: 3 }), file));
}

export async function saveWhole(path: string, fill: (file: NodeJS.WritableStream) => Promise<void>): Promise<void> {
  const draft = `${path}.${process.pid}.part`;
  try {
    await fill(createWriteStream(draft, { mode: 0o600, flush: true }));
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    const { syscall = '', code } = error as NodeJS.ErrnoException;
    const known: Record<string, string> = {
      ENOENT: 'its folder does not exist',
      ENOSPC: 'the disk is full',
      EACCES: 'no permission',
    };
    const cause = known[code ?? ''] ?? (['open', 'rename'].includes(syscall) && code);
    throw cause ? new Refusal('invalid-input', `Cannot write ${path}: ${cause}.`) : error;
  }
}

async function* readLines(path: string): AsyncGenerator<unknown> {
  const file = createReadStream(path);
  try {
    const text = file.pipe(createGunzip());
    file.on('error', (error) => text.destroy(error));
    let ended = false;
    for await (const line of createInterface({ input: text })) {
      ended = line === END;
      if (!ended) yield JSON.parse(line);
    }
    if (!ended) throw new Error('it stops short');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') throw new Refusal('invalid-input', `Cannot read ${path}: there is no such file.`);
    const cause = error instanceof SyntaxError ? 'it holds something else' : message;
    throw new Refusal('invalid-input', `${path} is not a whole backup made by \`coss backup\`: ${cause}.`);
  } finally {
    file.destroy();
  }
}

/** Damage shows while the batches are read, at the latest after the last. */
export async function readBackupFile(path: string): Promise<{ label: Label; batches: AsyncGenerator<Batch> }> {
  const lines = readLines(path);
  const label = (await lines.next()).value as Label | undefined;
  if (label?.backupOf !== 'coss-assistant') {
    await lines.return(undefined);
    throw new Refusal('invalid-input', `${path} is not a backup made by \`coss backup\`.`);
  }
  return { label, batches: lines as AsyncGenerator<Batch> };
}

/** Reads a backup to its end. */
export async function checkBackupFile(path: string): Promise<Label> {
  const { label, batches } = await readBackupFile(path);
  for await (const _ of batches);
  return label;
}
