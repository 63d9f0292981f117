import { APPLICATIONS_PAGES } from './console/applications/pages.ts';
import { allCommandsPage } from './console/commands/all.ts';
import { filePage } from './console/commands/files.ts';
import { commandPage } from './console/commands/flow.ts';
import { NEIGHBOURS_PAGES } from './console/neighbours/pages.ts';
import { PREBOOKING_PAGES } from './console/prebooking/pages.ts';
import { SURROUNDINGS_PAGES } from './console/surroundings/pages.ts';
import type { Page } from './kit/page.ts';

/** Within a group of the menu, pages stand in this order. */
export const PAGES: readonly Page[] = [
  ...APPLICATIONS_PAGES,
  ...PREBOOKING_PAGES,
  ...SURROUNDINGS_PAGES,
  ...NEIGHBOURS_PAGES,
  allCommandsPage,
  commandPage,
  filePage,
];
