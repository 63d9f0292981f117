import { readXlsx, writeXlsx } from 'hucre/xlsx';
import { describe, expect, it } from 'vitest';
import { readApplicants } from '../../../formats/tables/imports/applicants.ts';
import { readCatalogue } from '../../../formats/tables/imports/catalogue.ts';
import { inspectTable } from '../../../formats/tables/imports/inspect.ts';
import { readRequests } from '../../../formats/tables/imports/requests.ts';
import { readRestrictions } from '../../../formats/tables/imports/restrictions.ts';
import { writeTemplate } from '../../../formats/tables/imports/template.ts';
import { csv, encode, options, placesOf, refusalOf, sample, valuesOf } from './reading.ts';

const clean = String(sample('catalogue.csv'));
const [header, ...lines] = clean.trim().split('\n');
const continental = clean
  .replaceAll(',', ';')
  .replace(/(\d)\.(\d)/g, '$1,$2')
  .replace(/(\d{4})-(\d\d)-(\d\d)/g, '$3.$2.$1');

describe('a table reads as the clean file does', () => {
  // The XLS has a cover sheet and a merged title; the ODS has grouped rows and a million formatted ones.
  it.each(['xlsx', 'xls', 'ods'])('as %s, with number, date, time and boolean cells', async (format) => {
    for (const [name, read] of [
      ['catalogue', readCatalogue],
      ['requests', readRequests],
    ]) {
      const expected = valuesOf(await read(sample(`${name}.csv`), options));
      expect(valuesOf(await read(sample(`${name}.${format}`), options))).toEqual(expected);
    }
  });

  it.each([
    ['by a Czech Excel', encode(continental.replaceAll('\n', '\r\n'), 'windows-1250')],
    ['as Unicode text', Buffer.from(`\uFEFF${clean.replaceAll(',', '\t')}`, 'utf16le')],
    ['with a sep line', csv('sep=|', clean.replaceAll(',', '|'))],
    ['under a title that has commas', csv('Catalogue, timetable 2025, draft', '', continental)],
    [
      'with other case and spacing',
      csv(header.toUpperCase().replaceAll('_', ' ').replace('LENGTH', 'LENGTH (m)'), ...lines),
    ],
    [
      'with gaps, a repeated header and a total',
      csv(header, lines[0], ',,,', header, ...lines.slice(1), 'Total,,,1435.525', '', 'Printed on Friday'),
    ],
    ['with decomposed accents and hard spaces', csv(clean.normalize('NFD').replaceAll(',', '\u00a0, '))],
    ['with American dates', csv(clean.replace(/(\d{4})-(\d\d)-(\d\d)/g, '$2/$3/$1'))],
    [
      'with units and thousands',
      csv(clean.replace('18.4', '18.4 km').replace('2000', '"2,000 t"').replace('02:00', '2:00:00 AM')),
    ],
  ])('saved %s', async (_, bytes) => {
    expect(valuesOf(await readCatalogue(bytes, options))).toEqual(
      valuesOf(await readCatalogue(Buffer.from(clean), options)),
    );
  });

  it('with a cell merged over the rows that share it', async () => {
    const rows = [
      ['request', 'applicant', 'pap', 'from', 'to'],
      ['D-1', 'NORD', 'P1', 'A', 'B'],
      [null, null, 'P2', 'B', 'C'],
    ];
    const merges = [0, 1].map((col) => ({ startRow: 1, endRow: 2, startCol: col, endCol: col }));
    const read = await readRequests(await writeXlsx({ sheets: [{ name: 'a', rows, merges }] }), options);
    expect(read.rows).toMatchObject([{ legRows: [2, 3], request: { id: 'D-1' } }]);
  });
});

describe('what could be read two ways is refused', () => {
  const offered = (date) => csv('request,applicant,offer_date', `D-1,NORD,${date}`);

  it('a date, unless the mapping gives the order', async () => {
    expect((await refusalOf(readRequests(offered('03/04/2024'), options))).problems[0].cause).toMatch(
      /3 April 2024 or 4 March 2024/,
    );
    const { rows } = await readRequests(offered('03/04/2024'), { ...options, mapping: { dateOrder: 'mdy' } });
    expect(rows[0].offerDate).toBe('2024-03-04');
  });

  it('a length whose mark the file does not settle', async () => {
    expect(await placesOf(readCatalogue(csv(clean.replace('1218', '"1,218"')), options))).toEqual(['4 km']);
  });

  it('weekdays that a spreadsheet took for a date', async () => {
    const { problems } = await refusalOf(readCatalogue(csv(clean.replace('1-5', '01-May')), options));
    expect(problems).toMatchObject([{ row: 3, column: 'days', cause: expect.stringContaining('into the date') }]);
  });

  it('a row shifted by a bare decimal comma', async () => {
    expect(await placesOf(readCatalogue(csv(clean.replace('18.4', '18,4')), options))).toContain('2 N');
  });

  it('a column that stands twice', async () => {
    expect(await placesOf(readRequests(csv('request,applicant,Dossier', 'a,b,c'), options))).toEqual(['1 request']);
  });

  it('two sheets that both fit, unless one is named', async () => {
    const sheet = (name) => ({
      name,
      rows: [
        ['request', 'applicant'],
        [name, 'NORD'],
      ],
    });
    const bytes = await writeXlsx({ sheets: [sheet('Old'), sheet('New')] });
    expect((await refusalOf(readRequests(bytes, options))).problems[0].cause).toContain('"Old" and "New"');
    expect((await readRequests(bytes, { ...options, mapping: { sheet: 'new' } })).rows[0].request.id).toBe('New');
  });
});

describe("another system's export", () => {
  const bytes = csv(
    'Dossier list',
    'Nr;Leading RU;Dossier status;Owner',
    '231;NORD;Final Offer;x',
    '232;SUD;Active Timetable;y',
  );

  it('shows what is to be mapped', async () => {
    const found = await inspectTable(bytes, 'requests', 'x');
    expect(found).toMatchObject({
      headerRow: 2,
      rows: 2,
      missing: ['request', 'applicant'],
      unknownPhases: ['Final Offer', 'Active Timetable'],
    });
    expect(found.columns.map(({ suggestion }) => suggestion)).toEqual([null, 'applicant', 'phase', null]);
    expect(found.columns[0].samples).toEqual(['231', '232']);
  });

  it('is read through its mapping, and faults name its own header', async () => {
    const columns = { nr: 'request', 'LEADING RU': 'applicant', 'Dossier status': 'phase', Owner: null };
    const phases = { 'final offer': 'offered' };
    expect(await placesOf(readRequests(bytes, { ...options, mapping: { columns, phases } }))).toEqual([
      '4 Dossier status (phase)',
    ]);
    const read = await readRequests(bytes, {
      ...options,
      mapping: { columns, phases: { ...phases, 'Active Timetable': 'allocated' } },
    });
    expect(read).toMatchObject({ rows: [{ phase: 'offered' }, { phase: 'allocated' }], warnings: [] });
  });
});

it.each([
  ['applicants', readApplicants],
  ['catalogue', readCatalogue],
  ['requests', readRequests],
  ['restrictions', readRestrictions],
])('the template for %s has only known columns', async (kind, read) => {
  for (const format of ['csv', 'xlsx']) {
    const { rows, warnings } = await read(await writeTemplate(kind, format), options);
    expect([rows, warnings.map(({ cause }) => cause)]).toEqual([[], ['there are no rows below the header']]);
  }
});

it("a template's weekdays are formatted as text, so that 1-5 stays as typed", async () => {
  const [{ rows, cells }] = (await readXlsx(await writeTemplate('requests', 'xlsx'), { readStyles: true })).sheets;
  expect(cells.get(`500,${rows[0].indexOf('days')}`).style.numFmt).toBe('@');
});
