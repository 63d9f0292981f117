import type { Page } from '../../kit/page.ts';
import { applicationFormPage, blankFormPage } from '../../public/application-form.ts';
import { draftPage } from './draft.ts';
import { applicationsPage } from './list.ts';
import { uploadPage } from './upload.ts';

export const APPLICATIONS_PAGES: readonly Page[] = [
  applicationsPage,
  uploadPage,
  draftPage,
  applicationFormPage,
  blankFormPage,
];
