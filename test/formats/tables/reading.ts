import { readFileSync } from 'node:fs';
import { Refusal } from '../../../domain/refusal.ts';

export const options = { file: 'list.csv', year: 2025, zone: 'Europe/Budapest' };
export const csv = (...lines) => Buffer.from(`${lines.join('\n')}\n`);
export const sample = (name) => readFileSync(new URL(`samples/${name}`, import.meta.url));

/** The rows' values, wherever in the file they stood. */
export const valuesOf = ({ rows }) => rows.map(({ row, legRows, ...values }) => values);

export async function refusalOf(reading) {
  const outcome = await reading.catch((error) => error);
  if (outcome instanceof Refusal) return outcome;
  throw outcome instanceof Error ? outcome : new Error('It was not refused.');
}

export const placesOf = async (reading) =>
  (await refusalOf(reading)).problems.map(({ row, column }) => `${row} ${column}`);

export function encode(text, encoding) {
  const letters = new TextDecoder(encoding).decode(
    Uint8Array.from({ length: 256 }, (_, i) => i),
    { stream: true },
  );
  return Buffer.from([...text].map((letter) => letters.indexOf(letter)));
}
