import {
  type BackendFactory,
  createPostgresBackend,
  type Job,
  type PostgresPoolConfig,
  Queue,
  Worker,
  withBackend,
} from 'bullmq';
import type { PoolConfig } from 'pg';
import { JOB_KINDS } from './kinds.ts';

/** Redis when there is one, else PostgreSQL. */
export interface QueuePlace {
  readonly redisUrl?: string | undefined;
  readonly queueConfig?: PoolConfig | undefined;
}

const NAME = 'coss';
const KEEP_FAILED = { count: 100, age: 14 * 86_400 };

const queueOptions = {
  defaultJobOptions: { removeOnComplete: true, removeOnFail: KEEP_FAILED, stackTraceLimit: 1 },
  streams: { events: { maxLen: 100 } },
};

const workerOptions = {
  // A slot for each kind and spare ones, so that no kind waits for another.
  concurrency: JOB_KINDS.length * 2,
  removeOnComplete: { count: 0 },
  removeOnFail: KEEP_FAILED,
  // A job that a killed process left active is simply run again: the work is idempotent.
  maxStalledCount: 100,
  runRetryDelay: 1_000,
};

const retryStrategy = (attempt: number): number => Math.min(attempt * 200, 2_000);

const onPostgres = (config?: PoolConfig): PostgresPoolConfig => ({ ...config, migrate: true }) as PostgresPoolConfig;

export function openQueue({ redisUrl, queueConfig }: QueuePlace): Queue {
  // Without an offline queue, a command fails at once while Redis is away.
  if (redisUrl) {
    return new Queue(NAME, {
      ...queueOptions,
      connection: { url: redisUrl, retryStrategy, enableOfflineQueue: false },
    });
  }
  const PostgresQueue = withBackend(createPostgresBackend).Queue;
  return new PostgresQueue(NAME, { ...queueOptions, connection: onPostgres(queueConfig) }) as unknown as Queue;
}

export function openWorker({ redisUrl, queueConfig }: QueuePlace, process: (job: Job) => Promise<void>): Worker {
  if (redisUrl) return new Worker(NAME, process, { ...workerOptions, connection: { url: redisUrl, retryStrategy } });
  const PostgresWorker = withBackend(createPostgresBackend).Worker;
  return new PostgresWorker(NAME, process, {
    ...workerOptions,
    connection: onPostgres(queueConfig),
  }) as unknown as Worker;
}

/** BullMQ waits for a lost connection for ever; its callers must not. */
export function within<T>(ms: number, promise: Promise<T>): Promise<T> {
  let timer: NodeJS.Timeout;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error(`The queue did not answer within ${ms / 1000} s.`)), ms);
  });
  return Promise.race([promise, late]).finally(() => clearTimeout(timer));
}
