import { createRequire } from 'node:module';

// Together these take longer to load than a quick command may run, and a compiled pack needs neither.
const require = createRequire(import.meta.url);

export const zod = (): typeof import('zod').z => require('zod').z;
export const yaml = (): typeof import('yaml') => require('yaml');
