import { partiesOf } from '../../domain/capacity/request.ts';
import type { Dossier } from '../../domain/dossier/dossier.ts';
import { Refusal } from '../../domain/refusal.ts';
import type { Context } from '../kernel/context.ts';

/** An applicant speaks for itself. Staff speak for the one they name, or else for the leading applicant. */
export function speakingFor({ actor }: Context, { id, request }: Dossier, named?: string): string {
  const party = actor.applicant ?? named ?? request.applicant;
  if (!partiesOf(request).includes(party)) throw new Refusal('invalid-input', `${party} is not an applicant on ${id}.`);
  return party;
}

export function requireLeading({ actor }: Context, { id, request }: Dossier, what: string): void {
  if (actor.role !== 'applicant' || actor.applicant === request.applicant) return;
  throw new Refusal('forbidden', `Only the leading applicant on ${id} can ${what}.`);
}
