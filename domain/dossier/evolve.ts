import { evolveBooking, NOT_BOOKED, settleAlternative } from './booking.ts';
import { type Dossier, newDossier } from './dossier.ts';
import { awaitedPart, type ImPart } from './elaboration.ts';
import type { DossierEvent, DossierOpened } from './events.ts';
import { hasEnded } from './phase.ts';

export function opened({ year, phase, particulars, source }: DossierOpened): Dossier {
  const dossier = newDossier(year, phase, particulars);
  return source === 'application' ? { ...dossier, owedToPcs: ['Create the dossier'] } : dossier;
}

export function evolve(before: Dossier, event: DossierEvent): Dossier {
  const changed = apply(before, event);
  const after = hasEnded(changed.phase) ? { ...changed, ...NOT_BOOKED } : changed;
  const owed = entryForPcs(before, after, event);
  return owed && after.owedToPcs.at(-1) !== owed ? { ...after, owedToPcs: [...after.owedToPcs, owed] } : after;
}

export function replay(first: DossierOpened, events: readonly DossierEvent[]): Dossier {
  return events.reduce(evolve, opened(first));
}

const withPart = (parts: readonly ImPart[], part: ImPart): ImPart[] =>
  parts.some(({ im }) => im === part.im) ? parts.map((old) => (old.im === part.im ? part : old)) : [...parts, part];

function apply(dossier: Dossier, event: DossierEvent): Dossier {
  switch (event.type) {
    case 'dossier.amended':
      return { ...dossier, ...event.particulars };
    case 'dossier.moved':
      return { ...dossier, phase: event.phase };
    case 'dossier.confirmed':
      return { ...settleAlternative(dossier, event.phase === 'pre-booked'), phase: event.phase };
    case 'dossier.bookings-imported':
      return { ...dossier, bookings: event.bookings };
    case 'dossier.forwarded':
      return { ...dossier, phase: 'elaboration', ims: event.ims.map(awaitedPart) };
    case 'dossier.im-answered':
      return { ...dossier, ims: withPart(dossier.ims, event.part) };
    case 'dossier.drafted':
      return { ...dossier, phase: 'draft-offer', note: event.note, draftAcceptedBy: [] };
    case 'dossier.draft-accepted':
      return { ...dossier, draftAcceptedBy: [...dossier.draftAcceptedBy, event.party] };
    case 'dossier.observed':
      return { ...dossier, observations: [...dossier.observations, event.observation] };
    case 'dossier.observations-answered':
      return {
        ...dossier,
        observations: dossier.observations.map((old) => ({ ...old, reply: old.reply ?? event.reply })),
      };
    case 'dossier.offered':
      return { ...dossier, phase: 'offered', note: event.note };
    case 'dossier.adaptation-asked':
      return {
        ...dossier,
        phase: 'elaboration',
        adapted: true,
        ims: dossier.ims.map((part) => ({ ...part, indicator: null })),
      };
    case 'dossier.cancelled': {
      const cancellations = [...dossier.cancellations, event.cancellation];
      return { ...dossier, cancellations, bookings: event.bookings, phase: event.whole ? 'cancelled' : dossier.phase };
    }
    case 'dossier.ru-named':
      return { ...dossier, request: { ...dossier.request, ru: event.ru } };
    case 'dossier.coordinator-changed':
      return { ...dossier, coordinator: event.coordinator };
    case 'dossier.entered-in-pcs':
      return { ...dossier, owedToPcs: [], pcs: event.pcs ?? dossier.pcs };
    case 'dossier.restored':
      return { ...dossier, ...event.state };
    case 'dossier.noted':
      return dossier;
    default:
      return evolveBooking(dossier, event);
  }
}

function entryForPcs(before: Dossier, after: Dossier, event: DossierEvent): string | null {
  if (event.type === 'dossier.confirmed') return null;
  if (event.type === 'dossier.ru-named') return `Name ${event.ru} as the RU`;
  if (event.type === 'dossier.cancelled' && !event.whole) return 'Enter the partial cancellation';
  if (event.type === 'dossier.observed' && after.lead === 'desk') return "Enter the applicant's observation";
  if (event.type === 'dossier.amended' && event.reason && event.particulars.request) return 'Enter the changed request';
  // A PCS-led offer is made in PCS first; ours only repeats it.
  const repeatsPcs = after.lead === 'pcs' && (event.type === 'dossier.offered' || event.type === 'dossier.drafted');
  return after.phase === before.phase || repeatsPcs ? null : `Set to ${after.phase}`;
}
