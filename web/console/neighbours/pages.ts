import type { Page } from '../../kit/page.ts';

export const NEIGHBOURS_PAGES: readonly Page[] = [];
