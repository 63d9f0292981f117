import { execFile } from 'node:child_process';
import { closeSync, existsSync, fsyncSync, mkdtempSync, openSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { promisify } from 'node:util';

// Runs in a process of its own, because initdb takes several hundred megabytes that are never given back.
// Optimising WebAssembly that runs once costs more time than it saves, hence Liftoff alone.
const INITDB = `
  const [library, dataDir] = process.argv.slice(1);
  require(library).PGlite.create({ dataDir, initDbStartParams: ['--wal-segsize=4'] }).then((engine) => engine.close());`;

const draftPrefix = (folder: string): string => `${basename(folder)}.draft-`;

function flush(path: string, mode: 'r' | 'r+'): void {
  const file = openSync(path, mode);
  try {
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

function flushTree(folder: string): void {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) flushTree(join(folder, entry.name));
    else flush(join(folder, entry.name), 'r+');
  }
  if (process.platform !== 'win32') flush(folder, 'r');
}

/** Makes an empty database at `folder` unless one is there. It is built aside and renamed, so a kill spoils nothing. */
export async function initialise(folder: string): Promise<void> {
  if (existsSync(folder)) return;
  const draft = mkdtempSync(join(dirname(folder), draftPrefix(folder)));
  try {
    const library = createRequire(import.meta.url).resolve('@electric-sql/pglite');
    await promisify(execFile)(process.execPath, [
      '--liftoff-only',
      '--input-type=commonjs',
      '-e',
      INITDB,
      library,
      draft,
    ]);
    flushTree(draft);
    renameSync(draft, folder);
    if (process.platform !== 'win32') flush(dirname(folder), 'r');
  } catch (error) {
    // Another process may have finished first.
    if (!existsSync(folder)) throw error;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

/** Removes what killed initialisations left. Only for the holder of the folder's lock. */
export function discardDrafts(folder: string): void {
  for (const name of readdirSync(dirname(folder)).filter((one) => one.startsWith(draftPrefix(folder)))) {
    try {
      rmSync(join(dirname(folder), name), { recursive: true, force: true });
    } catch {
      // The killed process's initdb is still writing there; the next start will get it.
    }
  }
}
