import { editDistance } from '../../language/names/nearest.ts';
import { type Key, keysIn, legOf, legsIn, type Written, type WrittenForm } from './form.ts';

/** In shares of a value's letters, how far two passes may differ and still have read the same thing. */
const SLIPS = 0.35;
const ILLEGIBLE_IN_HANDWRITING = 4;

/** On handwriting each pass invents something else, which may well look like a figure. */
function isInvented(scans: readonly string[], slips: number): boolean {
  const alike = (a: string, b: string): boolean => editDistance(a, b) <= Math.max(a.length, b.length) * slips;
  return !scans.some((a, index) => scans.slice(index + 1).some((b) => alike(a, b)));
}

function sideBySide(found: readonly Written[]): Written | undefined {
  // What most passes see as an empty box is one, with a scrap of its rule in it.
  const isEmpty = found.filter(({ text }) => text).length * 2 < found.length;
  const first = found.find(({ text }) => !text === isEmpty);
  const scans = found.flatMap((value) => value.scans ?? []);
  return first?.scans && { ...first, scans: scans.length > 2 && isInvented(scans, SLIPS) ? [] : scans };
}

/** Lays the passes of OCR side by side, so that they can outvote each other. Typed values stay as they are. */
export function withAllScans(form: WrittenForm, others: readonly WrittenForm[]): WrittenForm {
  const all = [form, ...others].map(({ values }) => values);
  // One pass may take a speck for the 2 of "PaP 2".
  const legs = all.map(legsIn).sort((a, b) => a - b)[all.length >> 1] ?? 1;
  const scanned = [...new Set(all.flatMap(keysIn))].flatMap((key): [Key, Written][] => {
    const value = legOf(key) <= legs && sideBySide(all.flatMap((values) => values[key] ?? []));
    return value ? [[key, value]] : [];
  });
  const handwritten =
    scanned.filter(([, { text, scans }]) => text && !scans?.length).length >= ILLEGIBLE_IN_HANDWRITING;
  const credible = scanned.map(([key, value]) => [
    key,
    handwritten && isInvented(value.scans ?? [], 0) ? { ...value, scans: [] } : value,
  ]);
  const typed = Object.entries(form.values).filter(([, value]) => !value?.scans);
  return { ...form, values: Object.fromEntries([...credible, ...typed]) };
}
