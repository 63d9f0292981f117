import { createHash } from 'node:crypto';

/** Resends come within minutes. One that is forgotten, or reaches another process, meets an idempotent desk. */
const MOST_REMEMBERED = 10_000;

interface Resends {
  run(id: string, work: () => Promise<void>): Promise<void>;
  settled(): Promise<void>;
}

/** A resend shares the outcome of the first copy. A message counts as seen only while its work has not failed. */
export function onceEach(): Resends {
  const seen = new Map<string, Promise<void>>();
  return {
    run(id, work) {
      const key = createHash('sha256').update(id).digest('base64');
      const known = seen.get(key);
      if (known) return known;
      const started = work();
      seen.set(key, started);
      started.catch(() => seen.delete(key));
      const [oldest] = seen.keys();
      if (oldest && seen.size > MOST_REMEMBERED) seen.delete(oldest);
      return started;
    },
    async settled() {
      await Promise.allSettled(seen.values());
    },
  };
}
