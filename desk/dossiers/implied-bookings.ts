import { isDeepStrictEqual } from 'node:util';
import { bookingOf } from '../../domain/capacity/first-come.ts';
import { book, freeDays, openLedger } from '../../domain/capacity/ledger.ts';
import { holderOf } from '../../domain/capacity/request.ts';
import { sectionsUsed } from '../../domain/capacity/route.ts';
import type { Booking } from '../../domain/capacity/section.ts';
import type { Dossier } from '../../domain/dossier/dossier.ts';
import type { Phase } from '../../domain/dossier/phase.ts';
import { competingRun } from '../../domain/priority/runs.ts';
import { commonDays, countDays, hasNoDays } from '../../domain/time/running-days.ts';
import { catalogueOf } from '../calendar/year.ts';
import type { Action } from '../kernel/context.ts';
import { changeDossier, ledgerLines } from './cabinet.ts';

export const BOOKED_PHASES: readonly Phase[] = [
  'pre-booked',
  'elaboration',
  'draft-offer',
  'post-processing',
  'offered',
  'allocated',
];

/**
 * Enters in the ledger the capacity that these dossiers got elsewhere, so that it is not sold again. Days that
 * are already taken are not booked twice; each such clash comes back as a warning.
 */
export async function bookImplied(
  action: Action,
  year: number,
  dossiers: readonly Dossier[],
): Promise<{ dossier: string; cause: string }[]> {
  const catalogue = await catalogueOf(action, year);
  const booked = dossiers
    .filter(({ phase }) => BOOKED_PHASES.includes(phase))
    .toSorted((a, b) => a.id.localeCompare(b.id));
  if (!booked.length || !catalogue.sections.length) return [];
  const ids = new Set(booked.map(({ id }) => id));
  const ledger = openLedger((await ledgerLines(action, year)).filter(({ dossier }) => !ids.has(dossier)));
  const clashes: { dossier: string; cause: string }[] = [];
  for (const dossier of booked) {
    const { id, request } = dossier;
    const [holder, bookings, taken] = [holderOf(request), [] as Booking[], [] as string[]];
    for (const use of competingRun(sectionsUsed(request, catalogue).uses, request.start).filter(
      ({ section }) => section.corridor === null,
    )) {
      const booking = { ...bookingOf(use), days: commonDays(use.counted, freeDays(ledger, use.section, holder)) };
      if (countDays(booking.days) < countDays(use.counted))
        taken.push(`${booking.pap} from ${booking.from} to ${booking.to}`);
      if (hasNoDays(booking.days)) continue;
      book(ledger, use.section, { ...booking, dossier: id, holder });
      bookings.push(booking);
    }
    if (taken.length)
      clashes.push({
        dossier: id,
        cause: `another dossier already holds some of its days on ${taken.join(', ')}; those are not booked twice`,
      });
    if (!isDeepStrictEqual(bookings, dossier.bookings))
      changeDossier(action, dossier, { type: 'dossier.bookings-imported', bookings });
  }
  return clashes;
}
