import type { Page } from '../../kit/page.ts';
import { conflictPage } from './conflict.ts';
import { lotsPage } from './lots.ts';
import { proposalPage } from './proposal.ts';

export const PREBOOKING_PAGES: readonly Page[] = [proposalPage, conflictPage, lotsPage];
