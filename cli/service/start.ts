import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import { type Desk, openDesk } from '../../desk/desk.ts';
import type { Courier } from '../../desk/outbox/courier.ts';
import { Refusal } from '../../domain/refusal.ts';
import { type Jobs, startJobs } from '../../jobs/start.ts';
import { connect } from '../../store/connect.ts';
import { leaveCard } from '../../store/embedded/calling-card.ts';
import type { Page } from '../../web/kit/page.ts';
import { buildWeb, type Mount } from '../../web/server.ts';
import { databaseOf, type Settings } from '../settings.ts';
import { openChat } from './chat.ts';
import { officeOf, startOf } from './office.ts';
import { openPostRoom } from './post-room.ts';

export interface Service {
  readonly url: string;
  readonly desk: Desk;
  /** Does now what the jobs would do within seconds. */
  catchUp(): Promise<void>;
  /** Finishes the work in hand. */
  close(): Promise<void>;
}

/** What the demo adds. */
export interface Additions {
  readonly pages?: readonly Page[];
  readonly couriers?: readonly Courier[];
}

/** A mailbox that does not answer must not keep the console closed. */
const FIRST_POLL_MS = 15_000;

export async function startService(settings: Settings, log: Logger, additions: Additions = {}): Promise<Service> {
  const closers: (() => unknown)[] = [];
  let [stopping, jobs]: [boolean, Jobs | undefined] = [false, undefined];
  async function close(): Promise<void> {
    stopping = true;
    for (const closer of closers.splice(0).reverse()) await closer();
  }

  try {
    const office = officeOf(settings);
    const connection = await connect(databaseOf(settings));
    closers.push(connection.close);
    const desk = await openDesk({
      pool: connection.pool,
      office,
      start: startOf(settings),
      wake: (job) => jobs?.wake(job),
    });
    const postRoom = openPostRoom({
      settings,
      desk,
      connection,
      log,
      onNews: () => jobs?.wake('poll'),
      stopping: () => stopping,
    });
    closers.push(postRoom.close);
    const chat = await openChat(settings, desk, log);
    const couriers = [...postRoom.couriers, ...chat.couriers, ...(additions.couriers ?? [])];

    const work = {
      // The digest follows the sweep, so that it tells of the day as it stands after the mail is read.
      sweep: () => postRoom.read().then(desk.sweep).then(desk.digest),
      poll: () => postRoom.poll().finally(() => jobs?.wake('sweep')),
      deliver: () => desk.deliver(couriers, () => stopping),
      digest: async () => jobs?.wake('sweep'),
      maintain: connection.maintain,
    };
    const firstPoll = postRoom.poll().catch((err) => log.warn({ err }, 'The mailbox could not be read'));
    await Promise.race([firstPoll, sleep(FIRST_POLL_MS, undefined, { ref: false })]);
    await work.sweep().catch((err) => log.error({ err }, 'The first sweep failed'));
    jobs = await startJobs({ redisUrl: settings.REDIS_URL, queueConfig: connection.queueConfig, work, log });
    closers.push(jobs.close);
    jobs.wake('deliver');

    const localToken = randomBytes(24).toString('hex');
    const health: Mount = (app) => void app.get('/healthz', async () => ({ ready: true }));
    const { version } = JSON.parse(readFileSync(new URL('../../../package.json', import.meta.url), 'utf8'));
    const app = buildWeb({
      ...{ desk, version, log, pages: additions.pages },
      publicUrl: settings.COSS_PUBLIC_URL,
      apiTokens: [localToken, ...(settings.COSS_API_TOKEN ? [settings.COSS_API_TOKEN] : [])],
      mounts: [health, ...chat.mounts],
    });
    closers.push(() => app.close());
    const url = await app.listen({ host: settings.COSS_HOST, port: settings.COSS_PORT }).catch((error: Error) => {
      throw new Refusal('invalid-input', `Cannot listen on COSS_HOST and COSS_PORT: ${error.message}`);
    });
    if (connection.embedded) leaveCard(settings.COSS_DATA, { url, token: localToken });
    return { url, desk, close, catchUp: () => postRoom.poll().then(work.sweep).then(work.deliver) };
  } catch (error) {
    await close();
    throw error;
  }
}
