import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { connect, createServer, type Server } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

// A lock is a listening socket, which the system closes however its process ends. A process id would not do:
// ids are reused, and mean nothing in another container.

export type Unlock = () => void;

const CLAIM = /^lock-[0-9a-f]+$/;
const LONGEST_SOCKET_PATH = 100;
const ATTEMPTS = 5;

async function listen(path: string): Promise<Server> {
  const server = createServer((socket) => socket.destroy()).unref();
  await once(server.listen(path), 'listening');
  return server;
}

function isAlive(path: string): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect(path, () => {
      socket.destroy();
      resolve(true);
    });
    socket.on('error', ({ code }: NodeJS.ErrnoException) => resolve(code !== 'ECONNREFUSED' && code !== 'ENOENT'));
  });
}

/** Claims first and looks for rivals second, so of two that start together at least one sees the other. */
async function claim(folder: string, shortPath: string): Promise<Unlock | undefined> {
  const own = `lock-${randomBytes(6).toString('hex')}`;
  const server = await listen(join(shortPath, own));
  const unlock = (): void => {
    server.close();
    rmSync(join(folder, own), { force: true });
  };
  let contested = false;
  for (const rival of readdirSync(folder).filter((name) => CLAIM.test(name) && name !== own)) {
    if (await isAlive(join(shortPath, rival))) contested = true;
    else rmSync(join(folder, rival), { force: true });
  }
  if (!contested && existsSync(join(folder, own))) return unlock;
  unlock();
  return undefined;
}

async function lockBySocket(folder: string): Promise<Unlock | undefined> {
  const tooLong = Buffer.byteLength(folder) + 20 > LONGEST_SOCKET_PATH;
  const shortPath = tooLong ? `/tmp/coss-${randomBytes(8).toString('hex')}` : folder;
  if (tooLong) symlinkSync(folder, shortPath);
  try {
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const unlock = await claim(folder, shortPath);
      if (unlock) return unlock;
      await sleep(Math.random() * 60);
    }
    return undefined;
  } finally {
    if (tooLong) rmSync(shortPath);
  }
}

async function lockByPipe(folder: string): Promise<Unlock | undefined> {
  try {
    const server = await listen(`\\\\.\\pipe\\coss-${createHash('sha256').update(folder.toLowerCase()).digest('hex')}`);
    return () => void server.close();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EADDRINUSE') return undefined;
    throw error;
  }
}

/** Locks a folder for this process, or returns nothing when a living process has it. */
export const lockFolder = (folder: string): Promise<Unlock | undefined> =>
  (process.platform === 'win32' ? lockByPipe : lockBySocket)(realpathSync(folder));
