import { mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import type { PGlite } from '@electric-sql/pglite';
import type { ClientConfig } from 'pg';
import { Refusal } from '../../domain/refusal.ts';
import { removeCard } from './calling-card.ts';
import { startInMemory, startOnDisk } from './engine.ts';
import { discardDrafts, initialise } from './initialise.ts';
import { lockFolder, type Unlock } from './lock.ts';
import { shareSession } from './session.ts';

export interface Embedded {
  /** Makes `pg` speak to the embedded database as it would to a server. */
  readonly config: ClientConfig;
  close(): Promise<void>;
}

function share(engine: PGlite, afterwards: () => void): Embedded {
  const session = shareSession(engine);
  return {
    // Everything is spelt out, or `pg` would take it from PGSSLMODE and its like.
    config: { stream: session.connect, host: 'embedded', user: 'postgres', ssl: false, options: ' ' },
    close: () =>
      session
        .idle()
        .then(() => engine.close())
        .finally(afterwards),
  };
}

async function takeFolder(folder: string): Promise<Unlock> {
  let unlock: Unlock | undefined;
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    unlock = await lockFolder(folder);
  } catch (error) {
    throw new Refusal('invalid-input', `Cannot keep data in ${folder} (COSS_DATA): ${(error as Error).message}`);
  }
  if (unlock) return unlock;
  throw new Refusal(
    'forbidden',
    `The database in ${folder} is in use by another coss process. Stop that one, or give this one another COSS_DATA.`,
  );
}

export async function openFolder(path: string): Promise<Embedded> {
  const folder = resolve(path);
  const database = join(folder, 'database');
  const unlock = await takeFolder(folder);
  try {
    removeCard(folder);
    discardDrafts(database);
    await initialise(database);
    const engine = await startOnDisk(database).catch((error: unknown) => {
      const cause = error instanceof Error ? error.message : 'PostgreSQL stopped';
      throw new Refusal('invalid-input', `The database in ${folder} does not open (${cause}). Restore a backup.`);
    });
    return share(engine, () => {
      removeCard(folder);
      unlock();
    });
  } catch (error) {
    unlock();
    throw error;
  }
}

/** A database that ends with the process. The empty one that it starts from is made once, in node_modules/.cache. */
export async function openMemory(): Promise<Embedded> {
  const cache = join(dirname(createRequire(import.meta.url).resolve('@electric-sql/pglite')), '../../../.cache');
  mkdirSync(cache, { recursive: true });
  const empty = join(cache, 'coss-empty-database');
  await initialise(empty);
  return share(await startInMemory(empty), () => {});
}
