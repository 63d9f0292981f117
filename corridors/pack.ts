import { type Calendar, deriveMilestones } from '../domain/calendar/milestones.ts';
import type { EditionFiles, Im, Pack } from './model.ts';
import { nameKey } from './spelling.ts';

export type { Im, Pack } from './model.ts';
export { loadPack } from './reading/load.ts';

/** All that holds in one timetable year. Its `year` is the edition's own. */
export interface Edition extends EditionFiles {
  /** The year asked for has no edition of its own. */
  readonly outdated: boolean;
  readonly ims: readonly Im[];
}

/** The editions in the order in which they speak for a year: back from it, then forward. */
export function editionsByNearness(pack: Pack, year: number): EditionFiles[] {
  const earlier = pack.editions.filter((edition) => edition.year <= year).reverse();
  return [...earlier, ...pack.editions.filter((edition) => edition.year > year)];
}

export function editionFor(pack: Pack, year: number): Edition {
  const editions = editionsByNearness(pack, year);
  const [own = pack.editions[0]] = editions;
  const nearest = <Part extends keyof EditionFiles>(part: Part): EditionFiles[Part] | undefined =>
    editions.find((edition) => edition[part])?.[part];
  return {
    ...own,
    outdated: own.year !== year,
    ims: pack.ims.filter(({ since = year }) => since <= year),
    restrictions: nearest('restrictions'),
    nomination: nearest('nomination'),
    invoicing: nearest('invoicing'),
    distances: nearest('distances'),
    terminals: nearest('terminals'),
    borders: nearest('borders'),
  };
}

export function calendarFor(pack: Pack, year: number): Calendar {
  const table = pack.calendars.find((calendar) => calendar.year === year);
  if (table) return { ...table, published: true };
  return { year, published: false, milestones: deriveMilestones(year), source: 'Derived from the usual pattern' };
}

export const namesOfIm = (im: Im): string[] => [im.name, im.countryName, ...im.aliases];

/** By id, name, code, old name or country, with or without diacritics and punctuation. */
export function findIm(pack: Pack, year: number, name: string): Im | undefined {
  const key = nameKey(name);
  return editionFor(pack, year).ims.find((im) =>
    [im.id, im.country, ...namesOfIm(im)].some((known) => nameKey(known) === key),
  );
}
