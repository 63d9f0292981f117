import { createRequire } from 'node:module';

// The build puts this file one folder deeper, under dist/.
const manifest = import.meta.url.endsWith('.ts') ? '../package.json' : '../../package.json';

export const VERSION: string = createRequire(import.meta.url)(manifest).version;
