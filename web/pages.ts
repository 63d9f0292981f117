import { allCommandsPage } from './console/commands/all.ts';
import { filePage } from './console/commands/files.ts';
import { commandPage } from './console/commands/flow.ts';
import type { Page } from './kit/page.ts';

/** Within a group of the menu, pages stand in this order. */
export const PAGES: readonly Page[] = [allCommandsPage, commandPage, filePage];
