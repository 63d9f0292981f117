/** The child process that `read.ts` starts. */
import { Refusal } from '../../../domain/refusal.ts';
import { serveReader } from '../../documents/apart.ts';
import { findHeaders } from '../reading/header.ts';
import type { WishJob, WishReading } from './read.ts';
import { readWishes, WISHES } from './wishes.ts';

serveReader(async ({ name: file, bytes, year, zone }: WishJob): Promise<WishReading> => {
  let kind: 'faulty' | 'foreign' = 'foreign';
  try {
    const [header] = await findHeaders(bytes, WISHES, file);
    if (!header.missing.length) kind = 'faulty';
    const { rows, warnings } = await readWishes(bytes, { file, year, zone });
    return { kind: 'read', wishes: rows, warnings };
  } catch (error) {
    if (error instanceof Refusal) return { kind, message: error.message, problems: error.problems };
    throw error;
  }
});
