// Ranking 10,000 requests for 20,000 sections, beside the day-by-day reference of the tests.

import { deepStrictEqual } from 'node:assert';
import { indexCatalogue } from '../dist/domain/capacity/route.js';
import { rank } from '../dist/domain/priority/rank.js';
import { largeYear } from '../test/domain/priority/large-year.ts';
import { linesOf } from '../test/domain/priority/lines.ts';
import { rankDayByDay } from '../test/domain/priority/reference.ts';
import { inTurns, report } from './support/measure.mjs';

const { sections, requests } = largeYear(10_000);
let ranking;
let expected;
const [ours, beside] = await inTurns(
  3,
  () => {
    ranking = rank({ catalogue: indexCatalogue(sections), requests, scope: 'request' });
  },
  () => {
    expected = rankDayByDay(sections, requests, 'request');
  },
);
deepStrictEqual(linesOf(ranking, requests), expected);
report('Ranking 10,000 requests', { ours, beside, atMost: 0.1 });
