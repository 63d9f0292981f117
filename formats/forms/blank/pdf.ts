import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { PDF, PdfString, rgb } from '@libpdf/core';
import { ADVICE, blankSections, TITLE } from './layout.ts';

/** In points, on A4. */
const [LEFT, FIELD_LEFT, RIGHT, TOP] = [50, 240, 545, 795];
const [ROW, BOX] = [18.5, 16];
const [INK, ACCENT, RULE] = [rgb(0, 0, 0), rgb(0.07, 0.24, 0.42), rgb(0.72, 0.76, 0.8)];

const fontFile = (name: string): Promise<Buffer> =>
  readFile(createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`));

/** Black type on white with faint boxes, so that it survives a fax. */
export async function blankPdf(office: string): Promise<Uint8Array> {
  const pdf = PDF.create();
  pdf.setTitle(TITLE);
  pdf.setLanguage('en');
  // The whole font is embedded: applicants type Czech, Greek and Cyrillic letters into the fields.
  const font = pdf.embedFont(await fontFile('DejaVuSans'));
  const page = pdf.addPage({ size: 'a4' });
  const form = pdf.getOrCreateForm();
  let y = TOP;
  const write = (text: string, size: number, advance: number, color = INK): void => {
    page.drawText(text, { x: LEFT, y, size, color, font });
    y -= advance;
  };

  write(TITLE, 17, 17, ACCENT);
  for (const line of [`Send it to the ${office}.`, ...ADVICE]) write(line, 9, 12);
  for (const { heading, fields } of blankSections()) {
    y -= 7;
    write(heading, 11, 17, ACCENT);
    for (const { key, label, example } of fields) {
      const field = form.createTextField(key, { font, fontSize: 10.5, borderColor: RULE, borderWidth: 0.5 });
      field.getDict().set('TU', PdfString.fromString(example ? `${label} [e.g. ${example}]` : label));
      page.drawField(field, { x: FIELD_LEFT, y: y - 4.5, width: RIGHT - FIELD_LEFT, height: BOX });
      write(label, 10.5, ROW);
    }
  }
  return pdf.save();
}
