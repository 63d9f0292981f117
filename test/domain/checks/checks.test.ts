import { expect, test } from 'vitest';
import { indexCatalogue } from '../../../domain/capacity/route.ts';
import { consequenceOf, flawsOf, runChecks } from '../../../domain/checks/checks.ts';
import { changesBetween, correct } from '../../../domain/checks/correction.ts';
import { onWeekdays } from '../../../domain/time/running-days.ts';
import { ask, leg, march, pap } from '../../support/capacity.ts';

const limits = { maxLengthM: 650, maxWeightT: 2000, minSpeedKmh: 90, band: 15 };
const catalogue = indexCatalogue([
  ...pap('P', 'ABCD', 0, limits).map((section, i) => ({ ...section, im: i ? 'south' : 'north' })),
  ...pap('RC', 'ABC', 9, { product: 'RC' }),
  ...pap('MON', 'ABC', 12, { days: march(1) }),
]);
const parties = { NEW: { mayApply: false }, UNSIGNED: { termsAccepted: false }, BLANK: { termsAccepted: null } };
const check = (request, more = {}) =>
  runChecks(request, {
    year: 2025,
    process: 'annual',
    lead: 'desk',
    catalogue,
    partyOf: (code) => ({ name: code, mayApply: true, termsAccepted: true, ...parties[code] }),
    countryOf: (im) => im,
    borderStations: [
      { name: 'C', country: 'south' },
      { name: 'D', country: 'east' },
    ],
    ...more,
  });
const wishing = (departure) => ({ legs: [{ ...leg('P AC'), departure }] });
const IN_DECEMBER = { days: onWeekdays([1], '2025-12-01', '2025-12-31') };

test.each([
  ['P AC', { applicant: 'NEW' }, 'right-to-apply', 'missing-data', /NEW may apply/],
  ['P AC', { coApplicants: ['UNSIGNED'] }, 'terms', 'missing-data', /2025 from UNSIGNED/],
  ['tailor-made AC 5', {}, 'corridor-offer', 'referral', /no PaP/],
  ['Z AC', {}, 'corridor-offer', 'missing-data', /no PaP Z/],
  ['RC AC', {}, 'corridor-offer', 'referral', /reserve capacity/],
  ['MON AC', { days: march(2) }, 'corridor-offer', 'referral', /any of the requested days/],
  ['P BC', {}, 'border', 'rejection', /stays within south/],
  ['P AB, P CD', {}, 'continuity', 'missing-data', /ends at B, but leg 2 starts at C/],
  ['P AC', { days: null }, 'running-days', 'missing-data', /no running days/],
  ['P AC', IN_DECEMBER, 'running-days', 'correction', /15 December 2025, 22 December 2025/],
  ['P AC', { lengthM: 651 }, 'parameters', 'correction', /651 m.*at most 650 m/],
  ['P AC', { speedKmh: 80 }, 'parameters', 'correction', /80 km\/h.*at least 90/],
  ['P AC', wishing('00:16'), 'times', 'correction', /15 minutes at most/],
  ['P AC', { exceptional: true }, 'exceptional', 'referral', /exceptional consignment/],
])('%s with %o fails on %s alone', (route, more, name, follows, reason) => {
  const findings = check(ask('a', route, more));
  expect(flawsOf(findings)).toMatchObject([{ check: name, reason: expect.stringMatching(reason) }]);
  expect(consequenceOf(findings)).toBe(follows);
});

test.each([
  ['a train at the very limits', 'P AC', { lengthM: 650, weightT: 2000, speedKmh: 90 }, {}],
  ['a wish inside the band, across midnight', 'P AC', wishing('23:45'), {}],
  ["a border inside one IM's section", 'P BD', {}, {}],
  ['a feeder that may come from abroad', 'feeder XB 40, P BC', {}, {}],
  ['a linked dossier that crosses the border', 'P BC', {}, { partners: [ask('b', 'P AB')] }],
  ['a co-applicant who may hold only the feeder', 'feeder XA 40, P AC', { coApplicants: ['UNSIGNED'] }, {}],
  ['terms left blank', 'P AC', { applicant: 'BLANK' }, {}],
  ['terms accepted in PCS', 'P AC', { applicant: 'UNSIGNED' }, { lead: 'pcs' }],
  ['a length that the IM allows', 'P AC', { lengthM: 700 }, { waived: ['parameters'] }],
])('nothing stops %s', (_, route, more, context) => {
  expect(flawsOf(check(ask('a', route, more), context))).toEqual([]);
});

test('with nothing to go on, a check says so', () => {
  const findings = check(ask('a', '', { days: null }), { lead: 'pcs' });
  expect(findings.filter(({ result }) => result !== 'not-checked').map((f) => f.check)).toEqual([
    'right-to-apply',
    'terms',
  ]);
});

test('the proposed correction passes the checks and changes nothing else', () => {
  const request = ask('a', 'P AC', { ...IN_DECEMBER, ...wishing('01:00'), lengthM: 700, weightT: 1500 });
  const corrected = correct(request, check(request), catalogue, 2025);
  expect(flawsOf(check(corrected))).toEqual([]);
  expect(changesBetween(request, corrected).map(({ after }) => after)).toEqual([
    'P A 00:00 to C',
    '1 December 2025, 8 December 2025',
    '650 m',
  ]);
});
