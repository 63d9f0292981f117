import { CONTENT_TYPES, writeXlsx } from '../../tables/sheets/write.ts';
import { ADVICE, blankSections, TITLE } from './layout.ts';

export const BLANK_FORMATS = ['pdf', 'xlsx', 'txt'] as const;
export type BlankFormat = (typeof BLANK_FORMATS)[number];

export interface BlankForm {
  readonly filename: string;
  readonly contentType: string;
  readonly bytes: Buffer;
}

export function blankText(): string {
  const sections = blankSections(2).map(({ fields }) => fields.map(({ label }) => `${label}: `).join('\n'));
  return `${[TITLE, ADVICE.join('\n'), ...sections.toSpliced(-1, 0, 'The rest is optional.')].join('\n\n')}\n`;
}

function blankWorkbook(): Promise<Buffer> {
  const rows = blankSections().flatMap(({ heading, fields }) => [
    [heading.toUpperCase()],
    ...fields.map(({ label, example }) => [label, null, example && `e.g. ${example}`]),
    [],
  ]);
  const answer = 'Your answer (one form for each train)';
  return writeXlsx([{ name: 'Application', columns: [TITLE, answer, 'Help'], rows, asText: [answer] }]);
}

/** `office` is whom it goes to, such as "C-OSS Orient/East-Med". */
export async function blankForm(format: BlankFormat, office: string): Promise<BlankForm> {
  const filename = `path-application.${format}`;
  if (format === 'txt') return { filename, contentType: 'text/plain; charset=utf-8', bytes: Buffer.from(blankText()) };
  if (format === 'xlsx') return { filename, contentType: CONTENT_TYPES.xlsx, bytes: await blankWorkbook() };
  const { blankPdf } = await import('./pdf.ts');
  return { filename, contentType: 'application/pdf', bytes: Buffer.from(await blankPdf(office)) };
}
