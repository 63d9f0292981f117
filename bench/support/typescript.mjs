// Lets a bench import the tests' helpers, which are TypeScript, on Node 20. The product itself is taken from dist/.

import { readFile } from 'node:fs/promises';
import { register } from 'node:module';
import { isMainThread } from 'node:worker_threads';

if (isMainThread) register(import.meta.url);

const root = new URL('../../', import.meta.url).href;

export async function resolve(specifier, context, next) {
  const found = await next(specifier, context);
  const path = found.url.startsWith(root) ? found.url.slice(root.length) : '';
  if (!path.endsWith('.ts') || /^(test|node_modules)\//.test(path)) return found;
  return next(`${root}dist/${path.replace(/\.ts$/, '.js')}`, context);
}

export async function load(url, context, next) {
  if (!url.endsWith('.ts')) return next(url, context);
  const { transformWithOxc } = await import('vite');
  const { code } = await transformWithOxc(await readFile(new URL(url), 'utf8'), url);
  return { format: 'module', source: code, shortCircuit: true };
}
