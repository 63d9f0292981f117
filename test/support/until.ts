import { setTimeout as sleep } from 'node:timers/promises';

/** Waits until `look` gives something truthy, and returns it. Its errors count as "not yet". */
export async function until(what, look, seconds = 60) {
  let lastError;
  for (const end = Date.now() + seconds * 1000; Date.now() < end; await sleep(25)) {
    try {
      const found = await look();
      if (found) return found;
    } catch (error) {
      lastError = error;
    }
  }
  throw new Error(`Not within ${seconds} s: ${what}`, { cause: lastError });
}
