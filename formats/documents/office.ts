import { readSheets } from '../tables/sheets/read.ts';
import type { Parts } from '../tables/sheets/zip.ts';
import { DOCUMENT_LIMITS } from './limits.ts';
import { type Line, type Opening, passageOfHtml } from './passage.ts';

export async function openWorkbook(bytes: Buffer, name: string, opening: Opening): Promise<void> {
  const sheets = (await readSheets(bytes, name)).filter(({ hidden }) => !hidden);
  for (const sheet of sheets) {
    const place = sheets.length > 1 ? `${name}, sheet ${sheet.name}` : name;
    const lines = sheet.rows
      .slice(0, DOCUMENT_LIMITS.lines)
      .map((row, index): Line => ({ cells: row.map(String), place: `${place}, row ${index + 1}` }));
    opening.passage({ readings: [lines], role: 'document' });
  }
}

/** `parts` is the unpacked file, which has thereby passed the limit on unpacked size. */
export async function openWordDocument(bytes: Buffer, parts: Parts, name: string, opening: Opening): Promise<void> {
  const { default: mammoth } = await import('mammoth');
  const { value } = await mammoth.convertToHtml(
    { buffer: bytes },
    { convertImage: mammoth.images.imgElement(async () => ({ src: '' })) },
  );
  const html = value.replace(/<input type="checkbox"([^>]*)>/g, (_, rest: string) =>
    rest.includes('checked') ? '☒' : '☐',
  );
  const passage = passageOfHtml(html, name);
  opening.passage(passage);
  if (passage.readings.some(opening.relevance)) return;
  // People paste a scan into a document to send it.
  for (const [path, part] of parts)
    if (/^word\/media\/.*\.(png|jpe?g|tiff?)$/i.test(path)) await opening.inner(part, `${name} › ${path.slice(11)}`);
}
