/** One Ctrl-C can arrive twice: from the terminal, and passed on by npm. */
const ECHO_MS = 1000;

/** Resolves on Ctrl-C or SIGTERM. A second one ends the process at once, as it would without us. */
export function untilStopped(): Promise<void> {
  return new Promise((done) => {
    const stop = (): void => {
      setTimeout(() => process.off('SIGINT', stop).off('SIGTERM', stop), ECHO_MS).unref();
      done();
    };
    process.on('SIGINT', stop).on('SIGTERM', stop);
  });
}
