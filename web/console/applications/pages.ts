import type { Page } from '../../kit/page.ts';

export const APPLICATIONS_PAGES: readonly Page[] = [];
