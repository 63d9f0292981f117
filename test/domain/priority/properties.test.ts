import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bookingOf } from '../../../domain/capacity/first-come.ts';
import { book, openLedger } from '../../../domain/capacity/ledger.ts';
import { holderOf } from '../../../domain/capacity/request.ts';
import { indexCatalogue, sectionsUsed } from '../../../domain/capacity/route.ts';
import { conflictsOf } from '../../../domain/priority/conflicts.ts';
import { rank } from '../../../domain/priority/rank.ts';
import { anyYear, ask, march, pap } from '../../support/capacity.ts';
import { linesOf } from './lines.ts';
import { rankDayByDay } from './reference.ts';

const runs = { seed: 20250408, numRuns: 600 };

test('the ranking equals the day-by-day reference', () => {
  const seen = new Set();
  fc.assert(
    fc.property(anyYear, ({ sections, requests, scope }) => {
      const lines = linesOf(rank({ catalogue: indexCatalogue(sections), requests, scope }), requests);
      expect(lines).toEqual(rankDayByDay(sections, requests, scope));
      for (const { outcome } of lines) seen.add(outcome);
    }),
    runs,
  );
  expect(seen.size).toBe(4);
});

test('on one section full of ties, exactly those that some draw affects are undecided', () => {
  const wishes = fc.array(fc.subarray([1, 2, 3, 4, 5], { minLength: 1, maxLength: 3 }), { minLength: 3, maxLength: 6 });
  fc.assert(
    fc.property(wishes, fc.integer({ min: 1, max: 3 }), (weekdays, capacity) => {
      const sections = pap('P1', 'AB', 6, { capacity });
      const requests = weekdays.map((days, i) => ask(`R${i}`, 'P1 AB', { days: march(...days) }));
      const ranking = rank({ catalogue: indexCatalogue(sections), requests, scope: 'request' });
      expect(linesOf(ranking, requests)).toEqual(rankDayByDay(sections, requests, 'request'));
    }),
    runs,
  );
});

test('the order of the requests changes neither outcomes nor conflicts', () => {
  const shuffled = anyYear.chain((year) =>
    fc.tuple(fc.constant(year), fc.shuffledSubarray(year.requests, { minLength: year.requests.length })),
  );
  fc.assert(
    fc.property(shuffled, ([{ sections, requests, scope }, reordered]) => {
      const catalogue = indexCatalogue(sections);
      const [a, b] = [rank({ catalogue, requests, scope }), rank({ catalogue, requests: reordered, scope })];
      expect(linesOf(b, requests)).toEqual(linesOf(a, requests));
      expect(conflictsOf(b)).toEqual(conflictsOf(a));
    }),
    { ...runs, numRuns: 200 },
  );
});

test('the draws that are asked for settle everything, overturn nothing and overbook nothing', () => {
  fc.assert(
    fc.property(anyYear, fc.boolean(), ({ sections, requests, scope }, reversed) => {
      const catalogue = indexCatalogue(sections);
      const before = rank({ catalogue, requests, scope });
      const draws = conflictsOf(before).flatMap(({ ties }) => ties.map((tie) => (reversed ? tie.toReversed() : tie)));
      const after = rank({ catalogue, requests, scope, draws });
      const ledger = openLedger([]);
      for (const request of requests) {
        sectionsUsed(request, catalogue).uses.forEach((use, i) => {
          const [was, is] = [before, after].map(({ placings }) => placings.get(request.id)![i]!.outcome);
          if (was !== 'undecided') expect(is).toBe(was);
          if (use.section.corridor === null) expect(is).not.toBe('undecided');
          if (is === 'pre-booked')
            book(ledger, use.section, { ...bookingOf(use), dossier: request.id, holder: holderOf(request) });
        });
      }
    }),
    { ...runs, numRuns: 300 },
  );
});
