/** Runs one kind of work in this process, never twice at once. */
export interface Runner {
  /** Starts the work. During a run it asks for one more run instead, and returns at once. */
  run(): Promise<void>;
  isRunning(): boolean;
  /** Milliseconds since the last run ended; 0 during a run. */
  restedMs(): number;
  /** Starts nothing more, and waits for the run in hand. */
  finish(): Promise<void>;
}

export function createRunner(work: () => Promise<void>): Runner {
  let inHand: Promise<void> | undefined;
  let wanted = false;
  let finished = false;
  let endedAt = performance.now();

  async function runWhileWanted(): Promise<void> {
    const failures: unknown[] = [];
    while (wanted && !finished) {
      wanted = false;
      // Begun on a later tick, so that work which wakes itself at once finds itself running.
      await Promise.resolve()
        .then(work)
        .catch((error) => failures.push(error));
    }
    inHand = undefined;
    endedAt = performance.now();
    if (failures.length) throw failures.at(-1);
  }

  return {
    async run() {
      wanted = true;
      if (inHand || finished) return;
      inHand = runWhileWanted();
      await inHand;
    },
    isRunning: () => inHand !== undefined,
    restedMs: () => (inHand ? 0 : performance.now() - endedAt),
    async finish() {
      finished = true;
      await inHand?.catch(() => {});
    },
  };
}
