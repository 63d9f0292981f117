// Runs every bench in this folder, each in a process of its own. Build first.
// Usage: npm run bench [-- NAME [its arguments]]

import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { fileURLToPath } from 'node:url';

const all = readdirSync(new URL('.', import.meta.url))
  .filter((file) => file.endsWith('.mjs') && file !== 'run.mjs')
  .map((file) => file.replace('.mjs', ''));
const [named, ...rest] = process.argv.slice(2);
if (named && !all.includes(named)) {
  console.error(`There is no bench "${named}". There are: ${all.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
for (const name of named ? [named] : all) {
  console.log(`\n# ${name}`);
  const loader = new URL('support/typescript.mjs', import.meta.url).href;
  const bench = fileURLToPath(new URL(`${name}.mjs`, import.meta.url));
  const { status } = spawnSync(process.execPath, ['--import', loader, bench, ...rest], { stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
