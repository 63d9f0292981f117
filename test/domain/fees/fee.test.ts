import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { feeFor } from '../../../corridors/fees.ts';
import { editionFor, findIm, loadPack } from '../../../corridors/pack.ts';
import { productOf, toAmount } from '../../../domain/fees/money.ts';
import { FEE_KINDS } from '../../../domain/fees/rule.ts';
import { addDays } from '../../../domain/time/day.ts';

const packs = { oem: loadPack('oem'), awb: loadPack('awb') };
const moment = (text) => ({ day: text.slice(0, 10), time: text.slice(11) || undefined });

/** 100 km, at a charge of 2 per km. */
function fee(who, kind, runs, on?, more = {}) {
  const [id, year, im] = who.split(' ');
  const feeCase = { kind, metres: 100_000, chargePerKm: 2, runs: runs.split(',').map(moment), on: on && moment(on) };
  return feeFor(packs[id], Number(year), findIm(packs[id], Number(year), im), { ...feeCase, ...more });
}

describe('a cancellation', () => {
  it.each([
    ['oem 2019 DB', '2019-07-31', '2019-06-30', 3],
    ['oem 2019 DB', '2019-07-31', '2019-07-01', 30],
    ['oem 2019 DB', '2019-07-31', '2019-07-26', 30],
    ['oem 2019 DB', '2019-07-31', '2019-07-27', 60],
    ['oem 2019 DB', '2019-07-31T08:00', '2019-07-30T07:59', 60],
    ['oem 2019 DB', '2019-07-31T08:00', '2019-07-30T08:00', 160],
    ['oem 2019 DB', '2019-07-31', '2019-07-31', 160],
    ['oem 2019 DB', '2019-07-31T08:00', '2019-07-31T08:01', 200],
    // The clocks go forward that night, so these are 23.5 hours.
    ['oem 2019 DB', '2019-03-31T08:30', '2019-03-30T08:00', 160],
    ['oem 2019 DB', '2019-07-31,2019-09-30,2019-09-30', '2019-07-20', 33],
    ['oem 2019 MAV', '2019-07-31', '2019-07-31', 4],
    ['oem 2019 MAV', '2019-07-31T08:00', '2019-08-01T08:00', 60],
    ['oem 2019 MAV', '2019-07-31T08:00', '2019-08-01T08:01', 200],
    ['oem 2019 CFR', '2019-07-31', '2019-07-30', 0],
    ['oem 2019 SZDC', '2019-07-31', '2019-01-01', null],
    ['oem 2024 NRIC', '2024-01-31', '2023-12-17T23:59', 0],
    ['oem 2024 NRIC', '2024-01-31', '2023-12-18', 182.93],
    ['oem 2024 NRIC', '2023-01-11,2023-01-12', '2023-01-05', 396.18],
    ['oem 2024 OSE', '2024-04-30', '2024-02-29', 0],
    ['oem 2024 OSE', '2024-04-30', '2024-03-01', null],
    ['oem 2024 CFR', '2024-04-30', '2024-04-23', 0],
    ['oem 2024 CFR', '2024-04-30', '2024-04-24', null],
    ['awb 2023 SZ-I', '2023-06-01T12:00', '2023-06-01T06:00', 0],
    ['awb 2023 SZ-I', '2023-06-01T12:00', '2023-06-01T06:01', 100],
    ['awb 2023 SZ-I', '2023-06-01T12:00', '2023-05-31', 0],
    ['awb 2023 SZ-I', '2023-06-01T12:00', '2023-06-01T12:30', 200],
    ['awb 2023 HZI', '2023-06-01', '2023-03-01', null],
  ])('at %s of %s on %s costs %s', (who, runs, on, amount) => {
    expect(fee(who, 'cancellation', runs, on).amount).toBe(amount);
  });

  it('caps the minimum fee, and only that', () => {
    const early = Array.from({ length: 150 }, (_, index) => addDays('2019-06-01', index));
    expect(fee('oem 2019 DB', 'cancellation', `2019-03-10,${early}`, '2019-03-01').amount).toBe(416 + 30);
  });

  it('adds the ad-hoc fee once', () => {
    expect(fee('awb 2023 SZ-I', 'cancellation', '2023-06-01,2023-06-02', '2023-05-01', { adHoc: true }).amount).toBe(
      25,
    );
  });

  it.each([
    ['2019-07-30', {}, ['time']],
    [undefined, {}, ['on']],
    ['2019-07-20', { chargePerKm: undefined, metres: undefined }, ['km', 'charge-per-km']],
  ])('names what is missing (%#)', (on, more, missing) => {
    expect(fee('oem 2019 DB', 'cancellation', '2019-07-31', on, more)).toMatchObject({ amount: null, missing });
  });

  it.each([
    ['oem 2019 DB', '2019-09-01,2019-07-31', '2019-06-01', { day: '2019-07-01' }],
    ['oem 2019 DB', '2019-07-31T08:00', '2019-07-28', { day: '2019-07-30', time: '08:00' }],
    ['oem 2024 NRIC', '2024-03-05', '2024-01-01', { day: '2024-02-18' }],
    ['oem 2024 NRIC', '2024-03-05', '2024-02-18', null],
    ['oem 2024 OBB', '2024-03-05', '2024-01-01', null],
  ])('says when it next rises (%#)', (who, runs, on, nextRise) => {
    expect(fee(who, 'cancellation', runs, on).nextRise).toEqual(nextRise);
  });

  it('stays the same until the day named, and is dearer on it', () => {
    const property = fc.property(
      fc.constantFrom('DB', 'NRIC'),
      fc.nat(300),
      fc.integer({ min: 5, max: 90 }),
      (im, offset, ahead) => {
        const run = addDays('2019-01-01', offset);
        const at = (on) => fee(`oem 2019 ${im}`, 'cancellation', run, on);
        const now = at(addDays(run, -ahead));
        fc.pre(now.nextRise !== null);
        expect(at(addDays(now.nextRise.day, -1)).amount).toBe(now.amount);
        expect(at(now.nextRise.day).amount).toBeGreaterThan(now.amount);
      },
    );
    fc.assert(property, { seed: 7 });
  });
});

it.each([
  ['oem 2019 DB', 200, 'EUR'],
  ['oem 2019 CFR', 0.2, 'EUR'],
  ['oem 2019 SZDC', null, 'CZK'],
  ['oem 2024 NRIC', 182.93, 'BGN'],
  ['oem 2024 MAV', 0, 'EUR'],
  ['awb 2023 IZS', null, 'EUR'],
])('an unused path at %s costs %s %s', (who, amount, currency) => {
  expect(fee(who, 'non-use', '2024-06-01')).toMatchObject({ amount, currency });
});

it('takes no other year for a rule that was not published', () => {
  expect(fee('oem 2024 DB', 'withdrawal', '2024-06-01')).toMatchObject({ amount: null, outdated: false });
  expect(fee('oem 2018 OBB', 'withdrawal', '2018-06-01')).toMatchObject({ amount: null, outdated: true });
  expect(fee('oem 2023 DB', 'withdrawal', '2023-06-01')).toMatchObject({ amount: 0, outdated: true });
});

it("cites the edition's own document for every IM and kind", () => {
  for (const pack of Object.values(packs)) {
    for (const { year } of pack.editions) {
      const sources = editionFor(pack, year).ims.flatMap((im) =>
        FEE_KINDS.map((kind) => feeFor(pack, year, im, { kind, runs: [] }).source),
      );
      expect(sources.filter((source) => !source.includes(`TT ${year}, section`))).toEqual([]);
    }
  }
});

it('rounds exact halves up where floating point would not', () => {
  expect(toAmount(productOf(1.005))).toBe(1.01);
  expect(toAmount(productOf(250, 1.8293))).toBe(457.33);
});
