import { z } from 'zod';

export const PAGE_SIZE = 50;

export const pageFields = {
  page: z.coerce.number().int().min(1).max(1_000_000).default(1),
  size: z.coerce.number().int().min(1).max(1000).default(PAGE_SIZE).describe('Rows to a page.'),
};
