import { type Problem, Refusal } from '../../../domain/refusal.ts';
import { dateOrderOf } from '../../../language/dates/date.ts';
import { quoted, type Reading, unclear } from '../../../language/reading.ts';
import { LIMITS } from '../limits.ts';
import { type Cell, columnLetters } from '../sheets/sheet.ts';
import { bodyOf, type Line } from './body.ts';
import { findHeaders, type Header, rivalsOf } from './header.ts';
import type { Imported, Layout, ReadOptions } from './layout.ts';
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

function refuse(file: string, problems: readonly Problem[]): Refusal {
  const count = problems.length === 1 ? '1 fault' : `${problems.length} faults`;
  const inOrder = problems.toSorted((a, b) => (a.row ?? 0) - (b.row ?? 0));
  return new Refusal('invalid-input', `${file} has ${count}, so none of it was taken.`, inOrder);
}

function checkHeader(header: Header, rivals: readonly Header[], { kind }: Layout, file: string): void {
  const { at, titles, columns, missing } = header;
  const row = at + 1;
  const found = titles.filter(Boolean).slice(0, 30).map(quoted).join(', ');
  const problems: Problem[] = missing.map((column, i) => ({
    file,
    row,
    column,
    cause: `a table of ${kind} needs this column${i ? '' : `. The header has ${found}; rename one, or map it`}`,
  }));
  for (const [i, column] of columns.entries()) {
    const first = columns.indexOf(column);
    if (column && first < i)
      problems.push({
        file,
        row,
        column,
        cause: `it stands twice, in ${columnLetters(first)} and ${columnLetters(i)}`,
      });
  }
  if (!missing.length && rivals.length) {
    const names = [header, ...rivals].map(({ sheet }) => quoted(sheet.name)).join(' and ');
    problems.push({ file, cause: `the sheets ${names} each hold ${kind}. Name the one to read, or join them` });
  }
  if (problems.length) throw refuse(file, problems);
}

/** What is amiss with the table's shape, before any value is read. */
function survey({ sheet, at, titles, columns }: Header, lines: readonly Line[], file: string): [Problem[], Problem[]] {
  const [problems, warnings]: [Problem[], Problem[]] = [[], []];
  const width = sheet.text ? titles.findLastIndex(Boolean) + 1 : Number.POSITIVE_INFINITY;
  const untitled = new Set<number>();
  for (const { number, cells } of lines) {
    for (let i = 0; i < cells.length; i++) if (!titles[i] && cells[i] !== '' && i < width) untitled.add(i);
    if (cells.length > width && cells.slice(width).some(Boolean)) {
      const cause = `it has more cells than the header. Put a value that holds ${quoted(sheet.text?.separator ?? '')} in quotation marks`;
      problems.push({ file, row: number, column: columnLetters(width), cause });
    }
  }
  const warn = (column: string, cause: string): number => warnings.push({ file, row: at + 1, column, cause });
  for (const [i, title] of titles.entries())
    if (title && columns[i] === undefined) warn(title, 'this column is not known and was left out');
  for (const i of untitled) warn(columnLetters(i), 'this column has no header and was left out');
  const last = lines.at(-1);
  if (!last) warnings.push({ file, cause: 'there are no rows below the header' });
  else if (sheet.text && last.cells.length < width)
    warnings.push({ file, row: last.number, cause: 'it has fewer cells than the header. Was the file cut short?' });
  if (sheet.text?.guessedEncoding)
    warnings.push({ file, cause: `it is not UTF-8 and was read as ${sheet.text.guessedEncoding}. Check the accents` });
  return [problems, warnings];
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
  const textsOf = (...columns: string[]): Set<string> => {
    const texts = new Set<string>();
    for (const at of columns.flatMap((column) => places.get(column) ?? []))
      for (const { cells } of lines) if (typeof cells[at] === 'string') texts.add(cells[at]);
    return texts;
  };
  const habits: Habits = {
    year,
    zone,
    phases: mapping.phases ?? {},
    dateOrder: mapping.dateOrder ?? dateOrderOf(textsOf('first_day', 'last_day', 'except', 'received', 'offer_date')),
    decimalMark: decimalMarkOf(textsOf('km'), header.sheet.text?.separator),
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
      return (line) => field(line) ?? (isBlank(line, column) ? fault(line, column, 'it is empty') : null);
    },
    fault,
    warn: (line, column, cause) =>
      void warnings.push({ file, ...(line && { row: line.number }), column: nameOf(column), cause }),
    finish(rows) {
      if (problems.length) throw refuse(file, problems);
      return { rows, warnings };
    },
  };
}
