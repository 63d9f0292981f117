import { readFileSync } from 'node:fs';
import { InvalidArgumentError, Option } from 'commander';
import { Refusal } from '../domain/refusal.ts';

export const jsonOption = (): Option => new Option('--json', 'print one JSON object a line');

export const corridorOption = (): Option =>
  new Option('--corridor <pack>', "a shipped pack's id, or the path of a pack").default('oem');

export function parseYear(text: string): number {
  if (!/^2\d{3}$/.test(text)) throw new InvalidArgumentError('Give a timetable year such as 2025.');
  return Number(text);
}

export function readInput(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const known: Record<string, string> = { ENOENT: 'there is no such file', EISDIR: 'it is a folder' };
    throw new Refusal('invalid-input', `Cannot read ${path}: ${known[code ?? ''] ?? message}.`);
  }
}

export function printJson(lines: readonly unknown[]): void {
  process.stdout.write(lines.map((line) => `${JSON.stringify(line)}\n`).join(''));
}

/** Users' text must not steer the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');

export function printTable(columns: readonly string[], rows: readonly (readonly string[])[]): void {
  const all = [columns, ...rows];
  const widths = columns.map((_, i) => all.reduce((width, row) => Math.max(width, row[i]?.length ?? 0), 0));
  const lines = all.map((row) => widths.map((width, i) => (row[i] ?? '').padEnd(width)).join('  '));
  console.log(printable(lines.map((line) => line.trimEnd()).join('\n')));
}
