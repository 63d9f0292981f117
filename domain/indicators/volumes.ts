import { type Ledger, openLedger } from '../capacity/ledger.ts';
import { holderOf, type PathRequest } from '../capacity/request.ts';
import { type Catalogue, sectionsUsed } from '../capacity/route.ts';
import { type Booking, type Section, sectionKey } from '../capacity/section.ts';
import type { Dossier } from '../dossier/dossier.ts';
import { countDays } from '../time/running-days.ts';

/** Metres × days on each section. Whole numbers, so that sums are exact. */
export type Volumes = ReadonlyMap<Section, number>;

export const isOurPap = ({ corridor, product }: Section): boolean => corridor === null && product === 'PaP';

export const kmDays = (volumes: Volumes): number => [...volumes.values()].reduce((sum, one) => sum + one, 0) / 1000;

export const offeredOn = (sections: readonly Section[]): Volumes =>
  new Map(sections.map((section) => [section, section.metres * countDays(section.days) * section.capacity]));

function volumesIn(ledger: Ledger, { sections }: Catalogue): Volumes {
  return new Map(
    sections.filter(isOurPap).map((section) => {
      const days = [...(ledger.get(sectionKey(section))?.values() ?? [])].reduce(
        (sum, held) => sum + countDays(held),
        0,
      );
      return [section, section.metres * days];
    }),
  );
}

/** A ledger counts a section-day of linked dossiers once. */
const ledgerOf = (claims: readonly { request: PathRequest; bookings: readonly Booking[] }[]): Ledger =>
  openLedger(
    claims.flatMap(({ request, bookings }) =>
      bookings.map((booking) => ({ ...booking, dossier: request.id, holder: holderOf(request) })),
    ),
  );

export function requestedOn(requests: readonly PathRequest[], catalogue: Catalogue): Volumes {
  const claims = requests.map((request) => ({
    request,
    bookings: sectionsUsed(request, catalogue).uses.map(
      ({ section: { pap, from, to }, counted }): Booking => ({ pap, from, to, days: counted, kind: 'held' }),
    ),
  }));
  return volumesIn(ledgerOf(claims), catalogue);
}

/** A held alternative is not pre-booked. */
export function prebookedOn(dossiers: readonly Dossier[], catalogue: Catalogue): Volumes {
  const claims = dossiers.map(({ request, bookings }) => ({
    request,
    bookings: bookings.filter(({ kind }) => kind === 'booked'),
  }));
  return volumesIn(ledgerOf(claims), catalogue);
}
