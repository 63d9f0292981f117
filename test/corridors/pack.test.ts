import { describe, expect, it } from 'vitest';
import { contactsFor } from '../../corridors/contacts.ts';
import { distanceBetween } from '../../corridors/distances.ts';
import { gapsIn } from '../../corridors/gaps.ts';
import { calendarFor, editionFor, findIm, loadPack } from '../../corridors/pack.ts';
import { classOfRestriction } from '../../corridors/restrictions.ts';
import { deriveMilestones } from '../../domain/calendar/milestones.ts';

const [oem, awb] = [loadPack('oem'), loadPack('awb')];

describe('editions', () => {
  it.each([
    [2018, 2019, true],
    [2019, 2019, false],
    [2023, 2019, true],
    [2024, 2024, false],
    [2028, 2024, true],
  ])('%i is served by %i', (asked, year, outdated) => {
    expect(editionFor(oem, asked)).toMatchObject({ year, outdated });
  });

  it('keep their own policies and borrow the tables they lack', () => {
    expect(editionFor(oem, 2019).policies).toMatchObject({ downsizing: true, graceDays: 3, cancellation: 'ims' });
    expect(editionFor(oem, 2024).policies).toMatchObject({ downsizing: false, graceDays: 0, cancellation: 'coss' });
    expect(editionFor(oem, 2024).nomination?.source).toBe('RFC Orient/East-Med CID Book 4, TT 2019, section 3.2');
  });

  it('are reported missing for the years in hand', () => {
    const gaps = gapsIn(oem, '2024-03-01').join('\n');
    expect(gaps).toMatch(/2025 has no edition.*\n.*2026 has no edition.*\n.*2026 has no published calendar/);
    expect(gaps).not.toMatch(/year 2024/);
  });
});

describe('calendars', () => {
  it('prefer a published table to the pattern', () => {
    expect(calendarFor(oem, 2019)).toMatchObject({ published: true, milestones: { acceptanceEnd: '2018-08-26' } });
    expect(deriveMilestones(2019).acceptanceEnd).toBe('2018-08-25');
  });

  it.each([
    [oem, 2024],
    [oem, 2025],
    [awb, 2023],
  ])('agree with the pattern in recent years (%#)', (pack, year) => {
    expect(calendarFor(pack, year)).toMatchObject({ published: true, milestones: deriveMilestones(year) });
  });

  it('are provisional without a table', () => {
    expect(calendarFor(awb, 2024).published).toBe(false);
  });
});

it.each([
  ['SZDC', 'szcz'],
  ['správa železnic', 'szcz'],
  ['OBB-Infra', 'oebb'],
  ['MAV/GYSEV/VPE', 'vpe'],
  ['gysev', 'vpe'],
  ['RO', 'cfr'],
  ['Greece', 'ose'],
  ['HŽI', undefined],
  ['', undefined],
])('"%s" names the IM %s', (name, id) => {
  expect(findIm(oem, 2024, name)?.id).toBe(id);
});

it.each([
  [oem, 'Lokoshaza', 'Budapest', 218_000],
  [oem, 'Sofia', 'Kulata', 226_000],
  // The table's own row is longer than the way through Dunajská Streda, and holds all the same.
  [oem, 'Kúty', 'Komárno', 183_800],
  [awb, 'Savski Marof', 'Zagreb RK OS', 30_379],
  [awb, 'Zagreb RK OS', 'Savski Marof', 30_240],
  [awb, 'Villach', 'Ljubljana', null],
  [oem, 'Sofia', 'Lisbon', null],
])('finds a distance (%#)', (pack, from, to, metres) => {
  expect(distanceBetween(pack, 2024, from, to)).toBe(metres);
});

it.each([
  [awb, 31, 51, 'major'],
  [awb, 30, 51, 'high'],
  [awb, 7, 51, 'medium'],
  [awb, 7, 50, 'minor'],
  [awb, 40, 10, undefined],
  [oem, 4, 100, 'major'],
  [oem, 3, 100, 'detailed'],
  [oem, 14, 99, undefined],
])('classes a restriction (%#)', (pack, days, percent, name) => {
  expect(classOfRestriction(editionFor(pack, 2024).restrictions, days, percent)?.name).toBe(name);
});

it('lets the operator enter a contact, and says so', () => {
  const coss = contactsFor(awb, 2023, { coss: { email: 'desk@awb.example', address: '' } })[0];
  expect(coss).toMatchObject({ email: 'desk@awb.example', address: expect.stringContaining('Ljubljana') });
  expect(coss.source).toMatch(/^Entered by the C-OSS/);
});
