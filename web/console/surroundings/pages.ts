import type { Page } from '../../kit/page.ts';
import { cataloguePage } from './catalogue.ts';
import { freePapsPage, publicCataloguePage } from './free-paps.ts';
import { indicatorsPage, reportPage } from './indicators.ts';
import { restrictionPage, restrictionsPage } from './restrictions.ts';
import { commentPage, worksPage } from './works.ts';

export const SURROUNDINGS_PAGES: readonly Page[] = [
  cataloguePage,
  freePapsPage,
  publicCataloguePage,
  restrictionsPage,
  restrictionPage,
  worksPage,
  commentPage,
  indicatorsPage,
  reportPage,
];
