/** Milliseconds that `work` takes. */
export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
export const median = (values) => percentile(values, 0.5);

/** The median time of each piece of work. They take turns, so that a busy machine slows all alike. */
export async function inTurns(rounds, ...works) {
  const times = works.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [i, work] of works.entries()) times[i].push(await timed(work));
  }
  return times.map(median);
}

const figure = (value) => value.toLocaleString('en', { maximumSignificantDigits: 3 });

/** Prints `ours` as a multiple of `beside`, against a goal of `{ atMost }` or `{ atLeast }`. A miss fails the run. */
export function report(what, { ours, beside, unit = 'ms', atMost, atLeast }) {
  const ratio = ours / beside;
  const met = atMost === undefined ? ratio >= atLeast : ratio <= atMost;
  const goal = atMost === undefined ? `at least ${atLeast}` : `at most ${atMost}`;
  const sides = `${figure(ours)} beside ${figure(beside)} ${unit}`;
  console.log(
    `${what.padEnd(40)} ${figure(ratio).padStart(7)}  ${goal.padEnd(13)} ${met ? 'met   ' : 'MISSED'}  ${sides}`,
  );
  if (!met) process.exitCode = 1;
}
