import { dateOrderOf } from '../../../language/dates/date.ts';
import { quoted, type Reading, unclear } from '../../../language/reading.ts';
import { LIMITS } from '../limits.ts';
import type { Cell } from '../sheets/sheet.ts';
import { bodyOf, type Line } from './body.ts';
import { findHeaders, rivalsOf } from './header.ts';
import type { Imported, Layout, ReadOptions } from './layout.ts';
import { checkHeader, refuseFile, survey } from './shape.ts';
import { type CellReader, code, decimalMarkOf, type Habits, serialNumber } from './values.ts';

/** A column's value on a line. Null when it is blank or absent, and when it is faulty, which is then noted. */
export type Field<T> = (line: Line) => T | null;

/** A table being read. It collects every fault, so that one refusal can name them all. */
export interface TableReader<Name extends string> {
  readonly lines: readonly Line[];
  readonly year: number;
  has(column: Name): boolean;
  isBlank(line: Line, column: Name): boolean;
  optional<T>(column: Name, reader: CellReader<T>): Field<T>;
  required<T>(column: Name, reader: CellReader<T>): Field<T>;
  fault(line: Line, column: Name, cause: string): null;
  warn(line: Line | null, column: Name, cause: string): void;
  /** Refuses if anything was faulty. */
  finish<Row>(rows: Row[]): Imported<Row>;
}

const NOTHING = /^(?:[-–—?]{1,3}|n\/?a|n\.a\.|null|nan)$/i;
const SCIENTIFIC = /^\d[.,]\d+E[+-]\d\d$/i;
const FORMULA_ERROR = /^#(?:N\/A|REF!|VALUE!|DIV\/0!|NAME\?|NUM!|NULL!|SPILL!|#+)$/;

export const isNothing = (cell: Cell | undefined): boolean =>
  cell === undefined || cell === '' || (typeof cell === 'string' && cell.length <= 4 && NOTHING.test(cell));

function readCell<T>(cell: Cell, reader: CellReader<T>, habits: Habits): Reading<T> {
  if (typeof cell === 'number') return reader(cell, habits);
  if (SCIENTIFIC.test(cell) && reader !== code && reader !== serialNumber)
    return reader(Number(cell.replace(',', '.')), habits);
  if (FORMULA_ERROR.test(cell)) return unclear(`the cell shows the spreadsheet error ${cell}`);
  if (cell.length > LIMITS.cellCharacters) return unclear(`it is longer than ${LIMITS.cellCharacters} characters`);
  return reader(cell, habits);
}

export async function openTable<Name extends string>(
  bytes: Uint8Array,
  layout: Layout<Name>,
  { file, year, zone, mapping = {} }: ReadOptions,
): Promise<TableReader<Name>> {
  const [header, ...others] = await findHeaders(bytes, layout, file, mapping);
  checkHeader(header, rivalsOf(header, others), layout, file);
  const { lines, asides } = bodyOf(header);
  const [problems, warnings] = survey(header, lines, file);
  for (const { number } of asides)
    warnings.push({ file, row: number, cause: 'it is a total or a note and was left out' });
  for (const { sheet } of others.filter(({ missing }) => !missing.length))
    warnings.push({ file, cause: `only the sheet ${quoted(header.sheet.name)} was read, not ${quoted(sheet.name)}` });

  const places = new Map(header.columns.map((column, i) => [column, i]));
  const textsOf = (pattern: RegExp, ...columns: string[]): string[] => {
    const texts: string[] = [];
    for (const at of columns.flatMap((column) => places.get(column) ?? []))
      for (const { cells } of lines)
        if (typeof cells[at] === 'string' && pattern.test(cells[at])) texts.push(cells[at]);
    return texts;
  };
  const habits: Habits = {
    year,
    zone,
    phases: mapping.phases ?? {},
    dateOrder:
      mapping.dateOrder ??
      dateOrderOf(
        textsOf(/[/-]\d\d?[/-]\d{4}|\/|^\d\d?-/, 'first_day', 'last_day', 'except', 'received', 'offer_date'),
      ),
    decimalMark: decimalMarkOf(textsOf(/[.,]/, 'km'), header.sheet.text?.separator),
  };

  /** A mapped column is named as the file names it. */
  const nameOf = (column: Name): string => {
    const title = header.titles[places.get(column) ?? -1];
    return title && title.toLowerCase().replace(/[ -]/g, '_') !== column ? `${title} (${column})` : column;
  };
  const isBlank = (line: Line, column: Name): boolean => isNothing(line.cells[places.get(column) ?? -1]);
  const fault = (line: Line, column: Name, cause: string): null => {
    problems.push({ file, row: line.number, column: nameOf(column), cause });
    return null;
  };
  const optional = <T>(column: Name, reader: CellReader<T>): Field<T> => {
    const at = places.get(column);
    if (at === undefined) return () => null;
    // A column repeats a few values thousands of times.
    const readings = new Map<Cell, Reading<T> | null>();
    return (line) => {
      const cell = line.cells[at];
      if (cell === undefined || cell === '') return null;
      let reading = readings.get(cell);
      if (reading === undefined) {
        reading = isNothing(cell) ? null : readCell(cell, reader, habits);
        readings.set(cell, reading);
      }
      return reading && (reading.ok ? reading.value : fault(line, column, reading.cause));
    };
  };

  return {
    lines,
    year,
    has: (column) => places.has(column),
    isBlank,
    optional,
    required(column, reader) {
      const field = optional(column, reader);
      return (line) => field(line) ?? (isBlank(line, column) ? fault(line, column, 'it has no value') : null);
    },
    fault,
    warn: (line, column, cause) =>
      void warnings.push({ file, ...(line && { row: line.number }), column: nameOf(column), cause }),
    finish(rows) {
      if (problems.length) throw refuseFile(file, problems);
      return { rows, warnings };
    },
  };
}
