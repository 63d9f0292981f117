import { Session } from 'node:inspector';

const LOOK_EVERY_MS = 15_000;
const QUIET = 0.1;
const WORTH_BYTES = 32_000_000;

/**
 * On a machine with memory to spare, V8 keeps the heap of a busy hour for days. This hands it back once the service
 * is quiet. The inspector is used in-process, and opens no port.
 */
export function giveBackSpareMemory(): void {
  let before = performance.eventLoopUtilization();
  let leanBytes = 0;
  setInterval(() => {
    const { utilization } = performance.eventLoopUtilization(before);
    before = performance.eventLoopUtilization();
    if (utilization > QUIET || process.memoryUsage().heapTotal < leanBytes + WORTH_BYTES) return;
    const session = new Session();
    session.connect();
    session.post('HeapProfiler.collectGarbage', () => {
      leanBytes = process.memoryUsage().heapTotal;
      setImmediate(() => session.disconnect());
    });
  }, LOOK_EVERY_MS).unref();
}
