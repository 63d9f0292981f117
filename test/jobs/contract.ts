import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { JOB_KINDS } from '../../jobs/kinds.ts';
import { openBackend } from '../../jobs/queue.ts';
import { startJobs } from '../../jobs/start.ts';
import { until } from '../support/until.ts';

const HOUR = 3_600_000;
const everyKind = (value) => Object.fromEntries(JOB_KINDS.map((kind) => [kind, value(kind)]));

/** Jobs that count their runs. Nothing repeats within the test unless `intervals` says so. */
export async function countingJobs(place, intervals = {}) {
  const [runs, during, errors] = [everyKind(() => 0), {}, []];
  const jobs = await startJobs({
    ...place,
    intervals: { ...everyKind(() => HOUR), ...intervals },
    log: { warn() {}, error: ({ err }) => errors.push(err) },
    work: everyKind((kind) => async () => {
      runs[kind]++;
      await during[kind]?.();
    }),
  });
  onTestFinished(() => jobs.close());
  const goesOn = (kind, more = 3) => {
    const target = runs[kind] + more;
    return until(`${kind} runs ${more} more times`, () => runs[kind] >= target);
  };
  const atRest = () =>
    until('the queue is at rest', async () => {
      await sleep(150);
      const { waiting, active } = await jobs.counts();
      return waiting + active === 0;
    });
  return { jobs, runs, during, errors, goesOn, atRest };
}

async function meddle(place) {
  const backend = await openBackend(place);
  const queue = backend.openQueue();
  onTestFinished(() => queue.close().then(backend.close));
  await queue.waitUntilReady();
  return { backend, queue };
}

function gate() {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  return { open, pass: () => opened };
}

/** What holds on every back end. */
export function jobsContract(place) {
  test('work repeats, and finished jobs do not pile up', async () => {
    const { jobs, goesOn } = await countingJobs(place(), { sweep: 100 });
    await goesOn('sweep', 8);
    expect(await jobs.counts()).toMatchObject({ completed: 0, failed: 0 });
    expect((await jobs.counts()).delayed).toBeLessThanOrEqual(JOB_KINDS.length);
  });

  test('wakes coalesce, one during a run causes one more, and other kinds go on meanwhile', async () => {
    const { jobs, runs, during, goesOn, atRest } = await countingJobs(place(), { sweep: 100 });
    const held = gate();
    await atRest();
    runs.deliver = 0;
    during.deliver = held.pass;
    for (let i = 0; i < 1000; i++) jobs.wake('deliver');
    await until('delivery starts', () => runs.deliver);
    for (let i = 0; i < 1000; i++) jobs.wake('deliver');
    await goesOn('sweep');
    expect(runs.deliver).toBe(1);
    held.open();
    await goesOn('sweep');
    expect(runs.deliver).toBe(2);
  });

  test('a failure is logged, and the work goes on repeating', async () => {
    const { jobs, during, errors, goesOn } = await countingJobs(place(), { watch: 200 });
    during.watch = () => Promise.reject(new Error('the relay is away'));
    await until('it has failed in the queue', async () => (await jobs.counts()).failed);
    await goesOn('watch');
    expect(errors[0].message).toBe('the relay is away');
  });

  test('a repetition that was lost is put back', async () => {
    const { goesOn } = await countingJobs(place(), { poll: 200 });
    const { queue } = await meddle(place());
    await queue.removeJobScheduler('poll');
    await goesOn('poll');
    expect(await until('it is scheduled', () => queue.getJobScheduler('poll'))).toMatchObject({ every: 200 });
  });

  test('closing finishes the work in hand and starts no more', async () => {
    const { jobs, runs, during, atRest } = await countingJobs(place());
    await atRest();
    const [held, order] = [gate(), []];
    runs.deliver = 0;
    during.deliver = () => held.pass().then(() => order.push('worked'));
    jobs.wake('deliver');
    await until('delivery starts', () => runs.deliver);
    const closing = jobs.close().then(() => order.push('closed'));
    jobs.wake('deliver');
    await sleep(200).then(held.open);
    await closing;
    expect([order, runs.deliver]).toEqual([['worked', 'closed'], 1]);
  });

  test('a job left active by a dead process holds nothing up', async () => {
    const { queue, backend } = await meddle(place());
    const taken = gate();
    await queue.add('deliver', {});
    const dead = backend.openWorker(async ({ name }) => name === 'deliver' && new Promise(() => taken.open()));
    dead.on('error', () => {});
    await taken.pass().then(() => dead.close(true));

    const { jobs, goesOn } = await countingJobs(place(), { deliver: 100 });
    await goesOn('deliver');
    expect((await jobs.counts()).active).toBeGreaterThan(0);
  });
}
