import { indexCatalogue } from '../capacity/route.ts';
import { type Product, type Section, type SectionRef, sectionKey } from '../capacity/section.ts';
import { type Aspects, dayDifferences, differences } from '../difference.ts';
import { spellDays } from '../time/running-days.ts';
import type { WordsRef } from '../words.ts';

/** The two offers of a year, each approved and published on its own. */
export const OFFERS = ['paps', 'reserve'] as const;
export type Offer = (typeof OFFERS)[number];

export const offerOf = (product: Product): Offer => (product === 'PaP' ? 'paps' : 'reserve');

/** Whole PaPs, so that the register alone gives the catalogue of any day. */
export interface CatalogueChanged {
  readonly type: 'catalogue.changed';
  /** Every section of each PaP that is new or different. */
  readonly sections: readonly Section[];
  readonly withdrawn: readonly string[];
  readonly reason: WordsRef | null;
}

export type Revision = Pick<CatalogueChanged, 'sections' | 'withdrawn'>;

export interface SectionChange extends SectionRef {
  readonly offer: Offer;
  readonly before: Section | null;
  readonly after: Section | null;
  readonly what: string;
}

const ASPECTS: Aspects<Section> = {
  km: ({ metres }) => metres / 1000,
  departure: ({ departure }) => departure,
  arrival: ({ arrival }) => arrival,
  IM: ({ im }) => im,
  corridor: ({ corridor }) => corridor ?? 'ours',
  capacity: ({ capacity }) => capacity,
  'Network PaP': ({ network }) => network,
  product: ({ product }) => product,
  band: ({ band }) => band,
  'maximum length': ({ maxLengthM }) => maxLengthM,
  'maximum weight': ({ maxWeightT }) => maxWeightT,
  'minimum speed': ({ minSpeedKmh }) => minSpeedKmh,
};

const differencesOf = (before: Section, after: Section): string[] => [
  ...differences(ASPECTS, before, after),
  ...dayDifferences(before.days, after.days),
];

export function applyRevision(sections: readonly Section[], { sections: revised, withdrawn }: Revision): Section[] {
  const paps = new Map([...indexCatalogue(sections).paps, ...indexCatalogue(revised).paps]);
  for (const pap of withdrawn) paps.delete(pap);
  return [...paps.values()].flat();
}

/**
 * What a file does to the catalogue. A PaP whose rows are all known sections is corrected in place; any other is
 * replaced. Only a `whole` file withdraws what it leaves out, and only from the offers that it holds.
 */
export function revisionFrom(current: readonly Section[], file: readonly Section[], whole: boolean): Revision {
  const [old, incoming] = [indexCatalogue(current), indexCatalogue(file)];
  const sections = [...incoming.paps].flatMap(([pap, rows]) => {
    const before = old.paps.get(pap) ?? [];
    const inPlace = !whole && rows.length < before.length && rows.every((row) => old.byKey.has(sectionKey(row)));
    const after = inPlace ? before.map((section) => incoming.byKey.get(sectionKey(section)) ?? section) : rows;
    const same = (section: Section, other: Section | undefined): boolean =>
      other !== undefined && sectionKey(section) === sectionKey(other) && !differencesOf(other, section).length;
    return after.length === before.length && after.every((section, i) => same(section, before[i])) ? [] : after;
  });
  const offers = new Set(file.map(({ product }) => offerOf(product)));
  const left = current.filter(({ pap, product }) => whole && offers.has(offerOf(product)) && !incoming.paps.has(pap));
  return { sections, withdrawn: [...new Set(left.map(({ pap }) => pap))] };
}

export function changesBy(current: readonly Section[], revision: Revision): SectionChange[] {
  const [old, revised] = [indexCatalogue(current), indexCatalogue(revision.sections)];
  const change = (
    { pap, from, to, product }: Section,
    before: Section | null,
    after: Section | null,
    what: string,
  ): SectionChange => ({
    pap,
    from,
    to,
    offer: offerOf(product),
    before,
    after,
    what,
  });
  const kept = revision.sections.flatMap((after) => {
    const before = old.byKey.get(sectionKey(after));
    if (!before)
      return [change(after, null, after, `new, ${after.departure} to ${after.arrival}, ${spellDays(after.days)}`)];
    const what = differencesOf(before, after).join('; ');
    return what ? [change(after, before, after, what)] : [];
  });
  const gone = [...revised.paps.keys(), ...revision.withdrawn]
    .flatMap((pap) => old.paps.get(pap) ?? [])
    .filter((section) => !revised.byKey.has(sectionKey(section)));
  return [...kept, ...gone.map((before) => change(before, before, null, 'withdrawn'))];
}

export const spellSection = ({ pap, from, to }: SectionRef): string => `${pap}, ${from} to ${to}`;
