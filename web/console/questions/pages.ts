import type { Page } from '../../kit/page.ts';
import { handoffsPage } from './handoffs.ts';
import { publishedContactsPage } from './published-contacts.ts';

export const QUESTIONS_PAGES: readonly Page[] = [handoffsPage, publishedContactsPage];
