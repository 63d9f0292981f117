import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { openLedger } from '../../../domain/capacity/ledger.ts';
import { indexCatalogue } from '../../../domain/capacity/route.ts';
import { checkCatalogue } from '../../../domain/catalogue/checks.ts';
import { freePaps } from '../../../domain/catalogue/free.ts';
import { applyRevision, changesBy, revisionFrom } from '../../../domain/catalogue/revision.ts';
import { listDays } from '../../../domain/time/running-days.ts';
import { anyYear, march, pap } from '../../support/capacity.ts';

describe('the checks', () => {
  const found = (second, first = {}, distances = () => null) => {
    const [a, b] = pap('P1', 'ABC', 6, { im: 'one' });
    return checkCatalogue(
      indexCatalogue([
        { ...a, ...first },
        { ...b, ...second },
      ]),
      distances,
    ).map(({ check, weight }) => `${weight} ${check}`);
  };

  it('find nothing in a sound PaP, by day or over midnight', () => {
    expect(found({})).toEqual([]);
    expect(
      found(
        { departure: '00:10', arrival: '01:10', days: march(2) },
        { departure: '22:50', arrival: '23:50', days: march(1) },
      ),
    ).toEqual([]);
  });

  it.each([
    ['fault joins', { from: 'X' }],
    ['fault times', { departure: '06:40' }],
    ['fault border-times', { departure: '06:40', im: 'other' }],
    ['fault speed', { metres: 1_000_000 }],
    ['doubt speed', { arrival: '23:00' }],
  ])('%s', (finding, change) => expect(found(change)).toEqual([finding]));

  it('find days that were not moved on at midnight', () => {
    expect(
      found(
        { departure: '00:10', arrival: '01:10', days: march(1) },
        { departure: '22:50', arrival: '23:50', days: march(1) },
      ),
    ).toEqual(['fault days']);
  });

  it('allow rounding against the table of distances, and no more', () => {
    expect(found({}, {}, (from) => (from === 'A' ? 101_000 : 110_000))).toEqual(['fault distance']);
  });
});

describe('a file laid over the catalogue', () => {
  const current = [...pap('P1', 'ABC', 6), ...pap('P2', 'ABC', 9), ...pap('R1', 'AB', 12, { product: 'RC' })];
  const effect = (file, whole = false) =>
    changesBy(current, revisionFrom(current, file, whole)).map(({ pap, from, what }) => `${pap} ${from}: ${what}`);

  it('corrects one row and leaves the rest', () => {
    expect(effect([{ ...current[1], arrival: '07:55', maxLengthM: 700 }])).toEqual([
      'P1 B: arrival 07:50 → 07:55; maximum length not stated → 700',
    ]);
  });

  it('withdraws what a whole file leaves out, within its own offer', () => {
    expect(effect([current[0]], true)).toEqual(['P1 B: withdrawn', 'P2 A: withdrawn', 'P2 B: withdrawn']);
  });

  it('changes nothing the second time', () => {
    const twice = fc.property(anyYear, anyYear, fc.boolean(), ({ sections: old }, { sections: file }, whole) => {
      const after = applyRevision(old, revisionFrom(old, file.slice(2), whole));
      expect(revisionFrom(after, file.slice(2), whole)).toEqual({ sections: [], withdrawn: [] });
    });
    fc.assert(twice, { seed: 3, numRuns: 30 });
  });
});

it('a PaP is free on the days of departure on which every section is', () => {
  const catalogue = indexCatalogue([...pap('night', 'ABC', 23), ...pap('day', 'ABC', 6), ...pap('short', 'AB', 9)]);
  const ledger = openLedger([
    { pap: 'night', from: 'B', to: 'C', days: march(2), kind: 'held', dossier: 'x', holder: 'x' },
    { pap: 'day', from: 'A', to: 'B', days: march(), kind: 'booked', dossier: 'y', holder: 'y' },
  ]);
  const found = freePaps(catalogue, ledger, 'A', 'C', march(1, 2));
  expect(found).toMatchObject([{ pap: 'night', departure: '23:00', arrival: '00:50', nights: 1, km: 200 }]);
  expect(listDays(found[0].days)).toEqual(listDays(march(2)));
});
