import { type Found, SHARED } from './find.ts';
import { isApplication, type Key, keysIn, type Written, type WrittenForm, type WrittenValues } from './form.ts';

/** A covering note that says "Train weight: 1900 t" fills a gap in the form, or contradicts it. */
function withNote(form: WrittenForm, note: WrittenValues): WrittenForm {
  const added = keysIn(note).flatMap((key): [Key, Written][] => {
    const [own, noted] = [form.values[key], note[key]];
    if (!noted?.text) return [];
    if (!own?.text) return [[key, { ...noted, doubt: 'it was read from the covering message' }]];
    return SHARED.includes(key) ? [] : [[key, { ...own, rival: noted.text }]];
  });
  return { ...form, values: { ...form.values, ...Object.fromEntries(added) } };
}

export interface Gathered {
  readonly forms: readonly WrittenForm[];
  /** Labelled values that make no application, as in a reply that supplies what was missing. */
  readonly loose: WrittenValues;
}

/** The applications in a file or message. What a message only quotes counts when it holds none of its own. */
export function gatherForms(passages: readonly Found[]): Gathered {
  const foundIn = (role: Found['role']): WrittenForm[] =>
    passages.filter((passage) => passage.role === role).flatMap(({ forms }) => forms);
  const [own, documents] = [foundIn('own'), foundIn('document')];
  const loose: WrittenValues = Object.assign(
    {},
    ...[...documents, ...own].filter((form) => !isApplication(form)).map(({ values }) => values),
  );
  const found = [...own, ...documents].filter(isApplication);
  const forms = found.length ? found : foundIn('whole').filter(isApplication);
  const note = own.find((form) => !isApplication(form))?.values;
  return { forms: forms.map((form) => (note && found.length === 1 ? withNote(form, note) : form)), loose };
}
