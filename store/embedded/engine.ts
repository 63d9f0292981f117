import { fstatSync, fsyncSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { MemoryFS, PGlite } from '@electric-sql/pglite';
import { NodeFS } from '@electric-sql/pglite/nodefs';

const startParams = (settings: readonly string[]): string[] => [
  // As shipped, `-F` turns fsync off.
  ...PGlite.defaultStartParams.filter((param) => param !== '-F'),
  ...['shared_buffers=32MB', ...settings].flatMap((setting) => ['-c', setting]),
];

/** The part of Emscripten's file system that PGlite's types leave out. */
interface HostFiles {
  readonly NODEFS: {
    readonly stream_ops: { fsync?(stream: { nfd?: number }): number };
    tryFSOperation(operation: () => void): void;
  };
}

/** Emscripten accepts fsync and does nothing; this hands it to the disk. */
class DurableFiles extends NodeFS {
  override async initialSyncFs(): Promise<void> {
    const { NODEFS } = (this.pg as PGlite).Module as unknown as HostFiles;
    NODEFS.stream_ops.fsync = ({ nfd }) => {
      try {
        if (nfd !== undefined) NODEFS.tryFSOperation(() => fsyncSync(nfd));
      } catch (error) {
        // Windows cannot flush a folder, and PostgreSQL does not ask it to there.
        if (process.platform !== 'win32' || !fstatSync(nfd ?? 0).isDirectory()) throw error;
      }
      return 0;
    };
  }
}

class CopiedFiles extends MemoryFS {
  constructor(private readonly source: string) {
    super();
  }

  override async initialSyncFs(): Promise<void> {
    const { FS } = (this.pg as PGlite).Module;
    const copy = (from: string, to: string): void => {
      FS.mkdirTree(to, 0o700);
      for (const entry of readdirSync(from, { withFileTypes: true })) {
        const [source, target] = [join(from, entry.name), `${to}/${entry.name}`];
        if (entry.isDirectory()) copy(source, target);
        else FS.writeFile(target, readFileSync(source), { canOwn: true } as object);
      }
    };
    copy(this.source, PGlite.paths.PGDATA);
  }
}

/** Runs PostgreSQL on an initialised folder. Its default, fdatasync, would never reach the disk. */
export const startOnDisk = (folder: string): Promise<PGlite> =>
  PGlite.create({
    fs: new DurableFiles(folder),
    startParams: startParams(['wal_sync_method=fsync', 'max_wal_size=64MB', 'min_wal_size=32MB']),
  });

/** Runs PostgreSQL on a copy in memory of an initialised folder. */
export const startInMemory = (folder: string): Promise<PGlite> =>
  PGlite.create({ fs: new CopiedFiles(folder), startParams: startParams(['fsync=off']) });
