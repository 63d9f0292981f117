import type { Page } from '../../kit/page.ts';
import { corridorsPage } from './corridors.ts';
import { disruptionPage, disruptionsPage, trafficPage } from './disruptions.ts';
import { surveyPage, wishTablePage } from './survey.ts';
import { wishesPage, wishListPage } from './wishes.ts';

export const NEIGHBOURS_PAGES: readonly Page[] = [
  ...[disruptionsPage, disruptionPage, trafficPage],
  ...[wishesPage, wishListPage, surveyPage, wishTablePage],
  corridorsPage,
];
