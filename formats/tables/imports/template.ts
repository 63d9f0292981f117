import type { Layout } from '../reading/layout.ts';
import { type TableFormat, writeTables } from '../sheets/write.ts';
import { LAYOUTS, type TableKind } from './layouts.ts';

/** Spreadsheets turn what is typed here into dates and numbers. */
const AS_TEXT = ['request', 'restriction', 'pap', 'days', 'except', 'terms', 'phone', 'pcs', 'linked'];

/** An empty table. The workbook has drop-down lists, and a second sheet that explains each column. */
export function writeBlank(sheet: string, layout: Layout, format: TableFormat): Promise<Buffer> {
  const columns = Object.entries(layout.columns);
  const empty = {
    name: sheet,
    columns: columns.map(([name]) => name),
    rows: [],
    choices: Object.fromEntries(columns.flatMap(([name, { choices }]) => (choices ? [[name, choices]] : []))),
    asText: AS_TEXT,
  };
  const guide = {
    name: 'How to fill it in',
    columns: ['Column', 'Needed', 'Meaning', 'Example'],
    rows: columns.map(([name, { required, meaning, example }]) => [name, required ?? null, meaning, example]),
  };
  return writeTables([empty, guide], format);
}

export const writeTemplate = (kind: TableKind, format: TableFormat): Promise<Buffer> =>
  writeBlank(kind, LAYOUTS[kind], format);
