import type { Contact, ContactDetails, Pack } from './model.ts';
import { editionsByNearness } from './pack.ts';

/** What the operator has entered, by contact id. It replaces the published details one by one. */
export type ContactCorrections = Readonly<Record<string, ContactDetails & { readonly name?: string }>>;

/** Every office that the pack knows, each as the nearest edition gives it. These ids can be corrected. */
export function contactsFor(pack: Pack, year: number, corrections: ContactCorrections = {}): Contact[] {
  const all = editionsByNearness(pack, year).flatMap(({ contacts = [] }) => contacts);
  return all
    .filter((contact) => all.find(({ id }) => id === contact.id) === contact)
    .map((contact) => {
      const entered = Object.entries(corrections[contact.id] ?? {}).filter(([, value]) => value);
      if (!entered.length) return contact;
      return { ...contact, ...Object.fromEntries(entered), source: `Entered by the C-OSS, updating ${contact.source}` };
    });
}
