import pg from 'pg';
import { Refusal } from '../domain/refusal.ts';
import { serverLeases } from './lease.ts';

export type Where = { readonly url: string } | { readonly folder: string } | { readonly memory: true };

export interface Connection {
  readonly pool: pg.Pool;
  /** For BullMQ's PostgreSQL back end. */
  readonly queueConfig: pg.PoolConfig;
  readonly embedded: boolean;
  /** What a server's background workers do by themselves. */
  maintain(): Promise<void>;
  /**
   * Whether this process is the one that holds the lease, which it takes if it is free. Ask before each piece of
   * work: a lease ends when its process dies or loses the database.
   */
  holdLease(name: string): Promise<boolean>;
  close(): Promise<void>;
}

const OLDEST_SERVER = 15;

function openPool(config: pg.PoolConfig): pg.Pool {
  // A dropped connection fails the query that uses it, and the pool opens another. Unheard, it would end the process.
  const ignore = (): void => {};
  return new pg.Pool(config).on('error', ignore).on('connect', (client) => client.on('error', ignore));
}

/** The queue only wakes us, so its writes need not wait for the disk. */
const forQueue = (config: pg.PoolConfig): pg.PoolConfig => ({
  ...config,
  options: '-c synchronous_commit=off',
});

async function checkServer(pool: pg.Pool): Promise<void> {
  const { rows } = await pool
    .query(`SELECT current_setting('server_version_num')::int / 10000 AS version, getdatabaseencoding() AS encoding`)
    .catch((error: NodeJS.ErrnoException) => {
      throw new Refusal(
        'invalid-input',
        `Cannot use the database at DATABASE_URL: ${error.message || error.code}. Check that the server runs, and the host, user, password and database in the URL.`,
      );
    });
  const { version, encoding } = rows[0];
  if (version < OLDEST_SERVER) {
    throw new Refusal('invalid-input', `DATABASE_URL is PostgreSQL ${version}; ${OLDEST_SERVER} or later is needed.`);
  }
  if (encoding !== 'UTF8') {
    throw new Refusal('invalid-input', `The database at DATABASE_URL is in ${encoding}; create it with ENCODING UTF8.`);
  }
}

async function connectServer(url: string): Promise<Connection> {
  const config = { connectionString: url, application_name: 'coss', keepAlive: true, connectionTimeoutMillis: 30_000 };
  // A frozen process must not keep the register locked against the others.
  const pool = openPool({ ...config, max: 10, idle_in_transaction_session_timeout: 300_000 });
  await checkServer(pool).catch(async (error) => {
    await pool.end();
    throw error;
  });
  const leases = serverLeases(config);
  return {
    pool,
    queueConfig: forQueue(config),
    embedded: false,
    maintain: async () => {},
    holdLease: leases.hold,
    close: () => leases.close().then(() => pool.end()),
  };
}

export async function connect(where: Where): Promise<Connection> {
  if ('url' in where) return connectServer(where.url);
  const { openFolder, openMemory } = await import('./embedded/open.ts');
  const { config, close } = await ('folder' in where ? openFolder(where.folder) : openMemory());
  const pool = openPool({ ...config, max: 10, idleTimeoutMillis: 0 });
  return {
    pool,
    queueConfig: forQueue(config),
    embedded: true,
    async maintain() {
      await pool.query('VACUUM (ANALYZE)');
      await pool.query('CHECKPOINT');
    },
    // The folder's lock already makes this the only process.
    holdLease: async () => true,
    close: () => pool.end().then(close),
  };
}
