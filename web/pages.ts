import { answerPage } from './applicant/answer.ts';
import { ownDossierPage, ownDossiersPage } from './applicant/own-dossiers.ts';
import { APPLICATIONS_PAGES } from './console/applications/pages.ts';
import { allCommandsPage } from './console/commands/all.ts';
import { filePage } from './console/commands/files.ts';
import { commandPage } from './console/commands/flow.ts';
import { dossierPage } from './console/dossiers/dossier.ts';
import { dossiersPage } from './console/dossiers/list.ts';
import { windowsPage } from './console/dossiers/window.ts';
import { NEIGHBOURS_PAGES } from './console/neighbours/pages.ts';
import { PREBOOKING_PAGES } from './console/prebooking/pages.ts';
import { QUESTION_PAGES } from './console/questions/pages.ts';
import { SURROUNDINGS_PAGES } from './console/surroundings/pages.ts';
import { firstRunPage } from './console/today/first-run.ts';
import { todayPage } from './console/today/today.ts';
import type { Page } from './kit/page.ts';
import { calendarFeedPage } from './public/calendar-feed.ts';
import { SIGN_IN_PAGES } from './public/sign-in.ts';
import { unsubscribePage } from './public/unsubscribe.ts';

/** Within a group of the menu, pages stand in this order. */
export const PAGES: readonly Page[] = [
  ...[todayPage, firstRunPage, dossiersPage, dossierPage, windowsPage],
  ...QUESTION_PAGES,
  ...APPLICATIONS_PAGES,
  ...PREBOOKING_PAGES,
  ...SURROUNDINGS_PAGES,
  ...NEIGHBOURS_PAGES,
  ...[allCommandsPage, commandPage, filePage],
  ...[answerPage, ownDossiersPage, ownDossierPage],
  ...[...SIGN_IN_PAGES, unsubscribePage, calendarFeedPage],
];
