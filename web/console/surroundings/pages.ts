import type { Page } from '../../kit/page.ts';

export const SURROUNDINGS_PAGES: readonly Page[] = [];
