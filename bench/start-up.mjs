// The quick commands, beside Node doing nothing.

import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { inTurns, report } from './support/measure.mjs';

const coss = fileURLToPath(new URL('../dist/cli/main.js', import.meta.url));
const node =
  (...args) =>
  () =>
    execFileSync(process.execPath, args);

const [beside, calendar, ask] = await inTurns(
  21,
  node('-e', '0'),
  node(coss, 'calendar', '2025'),
  node(coss, 'ask', 'When is the deadline for path requests?', '--year', '2025'),
);
report('coss calendar', { ours: calendar, beside, atMost: 6 });
report('coss ask', { ours: ask, beside, atMost: 10 });
