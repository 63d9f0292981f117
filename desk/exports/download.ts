import { z } from 'zod';
import { dayAt, type Instant, timeAt, type Zone } from '../../domain/time/instant.ts';
import {
  CONTENT_TYPES,
  TABLE_FORMATS,
  type Table,
  type TableFormat,
  writeTables,
} from '../../formats/tables/sheets/write.ts';
import type { Attachment } from '../../templates/notice.ts';

export const tableFormat = z.enum(TABLE_FORMATS).default('xlsx').meta({ title: 'Format' });

export const asDownload = (name: string, format: TableFormat, bytes: Buffer): Attachment => ({
  filename: `${name}.${format}`,
  contentType: CONTENT_TYPES[format],
  base64: bytes.toString('base64'),
});

export async function tablesAsDownload(
  name: string,
  format: TableFormat,
  tables: readonly [Table, ...Table[]],
): Promise<Attachment> {
  return asDownload(name, format, await writeTables(tables, format));
}

/** On the corridor's clock, which is how an import reads it back. */
export const wallTime = (instant: Instant, zone: Zone): string =>
  `${dayAt(instant, zone)} ${timeAt(instant, zone)}${instant.slice(16, 19)}`;
