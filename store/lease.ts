import pg from 'pg';

export interface Leases {
  hold(name: string): Promise<boolean>;
  close(): Promise<void>;
}

// Makes the server notice within half a minute that a holder's machine has gone.
const KEEPALIVE = 'SET tcp_keepalives_idle = 15; SET tcp_keepalives_interval = 5; SET tcp_keepalives_count = 3';

/** Leases are advisory locks on a connection of their own, so they end when it does. */
export function serverLeases(config: pg.ClientConfig): Leases {
  let session: Promise<pg.Client> | undefined;
  const held = new Set<string>();

  async function open(): Promise<pg.Client> {
    const client = new pg.Client({ ...config, query_timeout: 10_000 }).on('error', () => {});
    await client.connect();
    await client.query(KEEPALIVE);
    return client;
  }

  async function close(): Promise<void> {
    const ending = session;
    session = undefined;
    held.clear();
    await ending?.then((client) => client.end()).catch(() => {});
  }

  async function attempt(name: string): Promise<boolean> {
    session ??= open();
    const client = await session;
    const { rows } = held.has(name)
      ? await client.query('SELECT true AS held')
      : await client.query('SELECT pg_try_advisory_lock(hashtextextended($1, 0)) AS held', [`coss lease ${name}`]);
    if (rows[0].held) held.add(name);
    return rows[0].held;
  }

  async function hold(name: string, triesLeft = 1): Promise<boolean> {
    try {
      return await attempt(name);
    } catch {
      // The connection is gone and its leases with it; compete for them again on a new one.
      await close();
      return triesLeft > 0 && hold(name, triesLeft - 1);
    }
  }

  return { hold: (name) => hold(name), close };
}
