import { readFileSync } from 'node:fs';
import { burn } from '@kenjiuno/msgreader/lib/Burner.js';
import { PDF } from '@libpdf/core';
import MailComposer from 'nodemailer/lib/mail-composer';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { blankForm } from '../../../formats/forms/blank/blank.ts';
import { blankSections } from '../../../formats/forms/blank/layout.ts';
import { labelOf } from '../../../formats/forms/form.ts';
import { readSheets } from '../../../formats/tables/sheets/read.ts';
import { writeXlsx } from '../../../formats/tables/sheets/write.ts';
import { rezip } from '../../../formats/tables/sheets/zip.ts';
import { asText, FIELDS, FILLED, faxOf, formsInFile, sheetOf } from './sample.ts';

const sample = (name: string) => readFileSync(new URL(`samples/${name}`, import.meta.url));
const text = Buffer.from(asText());
const mail = (options) =>
  new MailComposer({ from: 'jana@morava.example', to: 'coss@rfc.example', subject: 'Paths', ...options })
    .compile()
    .build();
const zipOf = (parts: Record<string, string>) =>
  rezip(new Map(Object.entries(parts).map(([path, part]) => [path, Buffer.from(part)])));
const rows = (row: (label: string, value: string) => string) =>
  Object.entries(FILLED)
    .map(([label, value]) => row(label, value))
    .join('');

async function filledPdf(flatten: boolean) {
  const pdf = await PDF.load((await blankForm('pdf', 'C-OSS')).bytes);
  const font = pdf.embedFont(readFileSync('node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf'));
  for (const { key } of blankSections().flatMap(({ fields }) => fields)) {
    const field = pdf.getForm()!.getTextField(key)!;
    field.setFont(font);
    field.setValue(FILLED[labelOf(key)] ?? '');
  }
  if (flatten) pdf.getForm()!.flatten();
  return pdf.save();
}

async function foreignPdf() {
  const pdf = PDF.create();
  const page = pdf.addPage({ size: 'a4' });
  for (const [index, [label, value]] of Object.entries(FILLED).entries()) {
    const form = pdf.getOrCreateForm();
    const isBox = value === 'yes';
    const field = isBox
      ? form.createCheckbox(`Box${index}`, { defaultChecked: true })
      : form.createTextField(`Text${index}`, { defaultValue: value.normalize('NFD').replace(/\p{M}/gu, '') });
    page.drawText(label, { x: 50, y: 780 - index * 30, size: 11 });
    page.drawField(field, { x: 200, y: 775 - index * 30, width: isBox ? 18 : 300, height: 18 });
  }
  return pdf.save();
}

async function filledWorkbook() {
  const [columns, ...blank] = (await readSheets((await blankForm('xlsx', 'C-OSS')).bytes, 'blank.xlsx'))[0]!.rows.map(
    (row) => row.map(String),
  );
  return writeXlsx([
    {
      name: 'Application',
      columns: columns!,
      rows: blank.map(([label = '', , help = '']) => [label, FILLED[label.replace(/ \(.*/, '')] ?? null, help]),
    },
  ]);
}

function wordDocument() {
  const cell = (words: string) => `<w:tc><w:p><w:r><w:t>${words}</w:t></w:r></w:p></w:tc>`;
  const table = rows((label, value) => `<w:tr>${cell(label)}${cell(value)}</w:tr>`);
  return zipOf({
    'word/document.xml': `<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"><w:body><w:tbl>${table}</w:tbl></w:body></w:document>`,
  });
}

function winmail() {
  const attribute = (id: number, data: Buffer) => {
    const head = Buffer.alloc(9, 2);
    head.writeUInt32LE(id, 1);
    head.writeUInt32LE(data.length, 5);
    return Buffer.concat([head, data, Buffer.alloc(2)]);
  };
  const longName = Buffer.concat([
    Buffer.from('010000001f0007370100000018000000', 'hex'),
    Buffer.from('žádost1.txt\0', 'utf16le'),
  ]);
  return Buffer.concat([
    Buffer.from('789f3e220100', 'hex'),
    attribute(0x69002, Buffer.alloc(14)),
    attribute(0x6800f, text),
    attribute(0x69005, longName),
  ]);
}

function outlookMessage() {
  const stream = (name: string, data: Buffer) => ({
    name,
    type: 2,
    length: data.length,
    binaryProvider: () => Uint8Array.from(data),
  });
  return burn([
    { name: 'Root Entry', type: 5, children: [1, 2], length: 0 },
    stream('__substg1.0_1000001F', Buffer.from('Our form is attached.', 'utf16le')),
    { name: '__attach_version1.0_#00000000', type: 1, children: [3, 4], length: 0 },
    stream('__substg1.0_3707001F', Buffer.from('form.txt', 'utf16le')),
    stream('__substg1.0_37010102', text),
  ]);
}

describe('a typed form is read whole', () => {
  it.each(
    Object.entries({
      'utf-16.txt': () => Buffer.from(`\uFEFF${asText()}`, 'utf16le'),
      'filled.pdf': () => filledPdf(false),
      'printed.pdf': () => filledPdf(true),
      'foreign.pdf': foreignPdf,
      'filled.xlsx': filledWorkbook,
      'table.docx': wordDocument,
      'letter.rtf': () =>
        Buffer.from(
          `{\\rtf1{\\fonttbl{\\f0 Arial;}}${asText()
            .replace(/\P{ASCII}/gu, (letter) => `\\u${letter.charCodeAt(0)}?`)
            .replaceAll('\n', '\\par ')}}`,
        ),
      'text.eml': () => mail({ text: `Hello,\n\n${asText()}\n\nRegards\nJana` }),
      'html.eml': () =>
        mail({
          html: `<table>${rows((label, value) => `<tr><td><p>${label}</p></td><td><p>${value}</p></td></tr>`)}</table>`,
        }),
      'forwarded.eml': async () =>
        mail({
          text: 'See below.',
          attachments: [
            {
              contentType: 'message/rfc822',
              content: await mail({ text: 'Attached.', attachments: [{ filename: 'form.txt', content: text }] }),
            },
          ],
        }),
      'inline-forward.eml': () =>
        mail({
          subject: 'Fwd: Paths',
          text: `FYI\n\n---------- Forwarded message ---------\nFrom: Petr <petr@morava.example>\nDate: Mon, 2 Apr 2029\nSubject: Paths\nTo: Jana <jana@morava.example>\n\n${asText()}`,
        }),
      'winmail.dat': winmail,
      'saved.msg': outlookMessage,
      'packed.zip': () => zipOf({ 'form.txt': asText() }),
    }),
  )('from %s', async (name, make) => {
    expect(await formsInFile(name, await make())).toMatchObject({
      forms: [{ fields: FIELDS, problems: [] }],
      failures: [],
    });
  });

  // LibreOffice saved these, with date, number and boolean cells. The PDF's tables have hardly any padding.
  it.each(['sheet.ods', 'tight.docx', 'tight.pdf'])('from the sample %s', async (name) => {
    expect(await formsInFile(name, sample(name))).toMatchObject({ forms: [{ fields: FIELDS, problems: [] }] });
  });

  // The name's length decides at what address the bytes reach the child process.
  it.each(['a.xls', 'ab.xls'])('from an XLS named %s', async (name) => {
    expect(await formsInFile(name, sample('sheet.xls'), { seconds: 20 })).toMatchObject({
      forms: [{ fields: FIELDS }],
    });
  });

  it('and a covering note that contradicts it is flagged', async () => {
    const { forms } = await formsInFile(
      'note.eml',
      await mail({ text: 'Train weight: 1900 t', attachments: [{ filename: 'form.txt', content: text }] }),
    );
    expect(forms).toMatchObject([{ fields: { weightT: null }, problems: [{ key: 'weightT', kind: 'unclear' }] }]);
  });
});

describe('a scan', () => {
  it('is read from a PDF that holds only its picture', async () => {
    const pdf = PDF.create();
    const picture = pdf.embedImage(await (await sheetOf(FILLED)).jpeg({ quality: 50 }).toBuffer());
    pdf.addPage({ size: 'a4' }).drawImage(picture, { x: 0, y: 0, width: 595, height: 842 });
    const { forms } = await formsInFile('scan.pdf', await pdf.save());
    expect(forms).toMatchObject([{ fields: FIELDS }]);
    expect(forms[0]!.problems).toContainEqual(expect.objectContaining({ key: 'weightT', kind: 'scanned' }));
  });

  it.each([
    ['skewed', 2],
    ['turned', 91],
    ['upside down', 178],
  ])('is read when %s, and every value is flagged', async (_, degrees) => {
    const { forms, pictures } = await formsInFile('fax.tif', await faxOf(FILLED, degrees), { pictures: true });
    expect(forms).toMatchObject([{ fields: FIELDS }]);
    expect(new Set(forms[0]!.problems.map(({ key }) => key)).size).toBe(Object.keys(FILLED).length);
    expect(pictures).toHaveLength(1);
  });
});

describe('a file that cannot be read says why', () => {
  const pdfOf = (pages: number, userPassword?: string) => {
    const pdf = PDF.create();
    for (let page = 0; page < pages; page++) pdf.addPage();
    if (userPassword) pdf.setProtection({ userPassword });
    return pdf.save();
  };

  it.each([
    ['locked.pdf', () => pdfOf(1, 'secret'), 'locked with a password'],
    ['cut.pdf', () => Buffer.from('%PDF-1.7\n1 0 obj'), 'damaged'],
    ['cut.docx', () => wordDocument().subarray(0, 300), 'damaged'],
    ['empty.txt', () => Buffer.alloc(0), 'empty'],
    ['tool.exe', () => Buffer.from('MZ\x90\0\x03\x01\x02\x04'), 'format is not one we know'],
    ['book.pdf', () => pdfOf(21), 'more than 20 pages'],
    ['heavy.pdf', () => Buffer.alloc(26 * 1024 * 1024), 'the limit is 25 MB'],
    [
      'poster.png',
      () =>
        sharp({ create: { width: 8000, height: 8000, channels: 3, background: 'white' } })
          .png({ compressionLevel: 1 })
          .toBuffer(),
      '60 million pixels',
    ],
    ['deep.zip', () => [1, 2, 3, 4, 5].reduce((inner) => rezip(new Map([['inner.zip', inner]])), text), 'files deep'],
  ])('%s', async (name, make, cause) => {
    expect(await formsInFile(name, await make())).toMatchObject({
      forms: [],
      failures: [expect.stringContaining(cause)],
    });
  });

  it('and is stopped at the caps on memory and time, after which the next file is read', async () => {
    const scan = await (await sheetOf(FILLED)).toBuffer();
    expect((await formsInFile('scan.png', scan, { memoryBytes: 100 * 1024 * 1024 })).failures).toEqual([
      expect.stringContaining('100 MB of memory'),
    ]);
    expect((await formsInFile('scan.png', scan, { seconds: 0.05 })).failures).toEqual([
      expect.stringContaining('0.05 seconds'),
    ]);
    expect((await formsInFile('form.txt', text)).forms).toHaveLength(1);
  });
});

it('reads no value out of handwriting', async () => {
  const loops = Object.keys(FILLED).map((_, row) => {
    const point = (t: number) =>
      `${650 + t * 1.3 + 9 * Math.cos(t / 2.3 + row)},${214 + row * 53.5 + (9 + 6 * Math.sin(t / 7 + row)) * Math.sin(t / 2.1)}`;
    return `<polyline points="${Array.from({ length: 180 }, (_, t) => point(t)).join(' ')}"/>`;
  });
  const input = Buffer.from(
    `<svg width="1654" height="2339" fill="none" stroke="black" stroke-width="3">${loops.join('')}</svg>`,
  );
  const sheet = await sheetOf(Object.fromEntries(Object.keys(FILLED).map((label, row) => [label, row ? '' : '.'])));
  const { forms } = await formsInFile('hand.png', await sheet.composite([{ input }]).toBuffer());
  expect(forms).toMatchObject([
    { fields: { legs: null, weekdays: null, firstDay: null, lengthM: null, weightT: null, speedKmh: null } },
  ]);
});
