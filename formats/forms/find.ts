import type { Line, Passage, Relevance } from '../documents/passage.ts';
import { isLegPart, type Key, MOST_LEGS, type Written, type WrittenForm, type WrittenValues } from './form.ts';
import { type Entry, entriesOf } from './labels/entries.ts';
import { layOut } from './labels/layout.ts';
import { withAllScans } from './passes.ts';

const MOST_UNREAD_LINES = 60;
/** Stated once at the top of a batch, these hold for every application in it. */
export const SHARED: readonly Key[] = ['applicant', 'email', 'year'];

/** Where the next application begins: at a repeated label, if much of the form comes again after it. */
function startOfNext(entries: readonly Entry[]): number {
  const seen = new Set<string>();
  for (const [index, { name, label }] of entries.entries()) {
    const inRoute = isLegPart(name) && (isLegPart(entries[index - 1]?.name ?? '') || (label.leg ?? 1) > 1);
    if (seen.has(name) && !inRoute && !label.guessed) {
      const again = new Set(
        entries.slice(index, index + 40).flatMap((entry) => (seen.has(entry.name) ? entry.name : [])),
      );
      if (again.has('pap') && [...again].filter((one) => !isLegPart(one)).length >= 3) return index;
    }
    seen.add(name);
  }
  return entries.length;
}

/** In `PaP: C09N101 (Praha - Győr)` the stations only describe the PaP, if From and To follow. */
function describesPap({ name, label }: Entry, index: number, entries: readonly Entry[]): boolean {
  if (label.subject !== 'pap' || name === 'pap') return false;
  const next = entries.slice(index, index + 3).find((entry) => entry.label !== label);
  return (
    next?.name === 'from' &&
    next.label.subject === 'from' &&
    Boolean(next.value) &&
    (next.label.leg ?? 1) === (label.leg ?? 1)
  );
}

function valuesOf(entries: readonly Entry[]): WrittenValues {
  const values: { [key in Key]?: Written } = {};
  const stated = new Set(entries.filter(({ label, value }) => value && !label.guessed).map(({ name }) => name));
  let leg = 1;
  for (const { name, label, value, line, doubt } of entries.filter((...entry) => !describesPap(...entry))) {
    if (label.guessed && stated.has(name) && !label.leg) continue;
    if (isLegPart(name)) leg = Math.min(MOST_LEGS, label.leg ?? (values[`${name}${leg}`] ? leg + 1 : leg));
    const key: Key = isLegPart(name) ? `${name}${leg}` : name;
    const before = values[key];
    const scans = line.scan && (line.scan === 'legible' && value ? [value] : []);
    if (!before?.text) values[key] = { text: value, source: line.place, scans, doubt };
    else if (value && value !== before.text) values[key] = { ...before, rival: value };
  }
  return values;
}

function formsInLines(lines: readonly Line[]): WrittenForm[] {
  const rows = layOut(lines).map((row) => ({ ...row, entries: row.pairs.flatMap(entriesOf) }));
  const forms: WrittenForm[] = [];
  let [rest, top] = [rows.flatMap(({ entries }) => entries), 0];
  while (rest.length) {
    const cut = startOfNext(rest);
    const next = rest[cut];
    const bottom = next ? rows.findIndex(({ line }) => line === next.line) : rows.length;
    const unread = rows.slice(top, bottom).filter(({ text, entries, taken }) => text && !entries.length && !taken);
    const shared = Object.entries(forms.at(-1)?.values ?? {}).filter(([key]) => SHARED.includes(key as Key));
    forms.push({
      values: { ...Object.fromEntries(shared), ...valuesOf(rest.slice(0, cut)) },
      unread: unread.slice(0, MOST_UNREAD_LINES).map(({ text }) => text.slice(0, 200)),
    });
    [rest, top] = [rest.slice(cut), bottom];
  }
  return forms;
}

const filledIn = (forms: readonly WrittenForm[]): number =>
  forms.flatMap(({ values }) => Object.values(values)).reduce((sum, value) => sum + (value?.text ? 1 : 0.5), 0);

export const formRelevance: Relevance = (lines) => filledIn(formsInLines(lines));

function cautioned(form: WrittenForm, doubt: string | undefined): WrittenForm {
  if (!doubt) return form;
  return {
    ...form,
    values: Object.fromEntries(Object.entries(form.values).map(([key, value]) => [key, value && { ...value, doubt }])),
  };
}

/** The labelled values of one passage, form by form. */
export interface Found {
  readonly role: Passage['role'];
  readonly forms: readonly WrittenForm[];
}

export function findForms({ readings, role, caution }: Passage): Found {
  const [best = [], ...others] = readings.map(formsInLines).sort((a, b) => filledIn(b) - filledIn(a));
  const alike = others.filter((forms) => forms.length === best.length);
  const forms = best.map((form, index) =>
    withAllScans(
      form,
      alike.flatMap((other) => other[index] ?? []),
    ),
  );
  return { role, forms: forms.map((form) => cautioned(form, caution)) };
}
