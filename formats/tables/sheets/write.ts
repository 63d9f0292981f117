/** Null is an empty cell. In a workbook, a text that is a date (`2024-08-24`) becomes a date cell. */
export type Value = string | number | boolean | null;

export interface Table {
  /** The sheet's name. */
  readonly name: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly Value[])[];
  /** Drop-down lists, by column. */
  readonly choices?: Readonly<Record<string, readonly string[]>>;
  /** Columns in which a spreadsheet must leave typing alone: it would turn the weekdays `1-5` into a date. */
  readonly asText?: readonly string[];
}

export const TABLE_FORMATS = ['xlsx', 'csv'] as const;
export type TableFormat = (typeof TABLE_FORMATS)[number];

export const CONTENT_TYPES: Readonly<Record<TableFormat, string>> = {
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  csv: 'text/csv; charset=utf-8',
};

function csvCell(value: Value): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value !== 'string') return String(value ?? '');
  // A program set to semicolons splits inside our quotes, so a formula may also start after one, or on a new line.
  const text = value.replace(/(^|[;\t\r\n])(?=[ '"]*[=+\-@＝＋－＠])/g, "$1'");
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** With a byte order mark, without which Excel garbles accents. */
export function writeCsv({ columns, rows }: Pick<Table, 'columns' | 'rows'>): Buffer {
  return Buffer.from(`\uFEFF${[columns, ...rows].map((row) => `${row.map(csvCell).join(',')}\r\n`).join('')}`);
}

/** A sheet for each table. Every text is stored as text, never as a formula. */
export async function writeXlsx(tables: readonly Table[]): Promise<Buffer> {
  const { writeWorkbook } = await import('./workbook.ts');
  return writeWorkbook(tables);
}

/** A CSV file holds the first table only. */
export async function writeTables(tables: readonly [Table, ...Table[]], format: TableFormat): Promise<Buffer> {
  return format === 'csv' ? writeCsv(tables[0]) : writeXlsx(tables);
}
