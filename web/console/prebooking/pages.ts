import type { Page } from '../../kit/page.ts';

export const PREBOOKING_PAGES: readonly Page[] = [];
