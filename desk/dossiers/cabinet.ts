import { holderOf, partiesOf } from '../../domain/capacity/request.ts';
import type { LedgerLine } from '../../domain/capacity/section.ts';
import type { Dossier } from '../../domain/dossier/dossier.ts';
import type { DossierEvent, DossierOpened } from '../../domain/dossier/events.ts';
import { evolve, opened } from '../../domain/dossier/evolve.ts';
import { Refusal } from '../../domain/refusal.ts';
import { aboutDossier } from '../../domain/subject.ts';
import { type DossierFilter, selectDossiers, selectLedger } from '../../store/queries/dossiers.ts';
import type { Action, Context } from '../kernel/context.ts';
import { flush } from '../kernel/transaction.ts';
import { record } from '../register/record.ts';

/** An applicant finds only its own dossiers, whatever the filter. */
function visible({ actor }: Context, dossier: Dossier): boolean {
  return actor.role !== 'applicant' || partiesOf(dossier.request).includes(actor.applicant ?? '');
}

export async function findDossiers(context: Context, filter: DossierFilter): Promise<Dossier[]> {
  await flush(context);
  const found = await selectDossiers(context.db, filter);
  for (const dossier of found) context.work.dossiers.set(dossier.id, dossier);
  return found.filter((dossier) => visible(context, dossier));
}

/** Reads in one query those that the action has not seen, so that a loop over them reads nothing. */
export async function loadDossiers({ db, work }: Context, ids: readonly string[]): Promise<void> {
  const unseen = ids.filter((id) => !work.dossiers.has(id));
  if (!unseen.length) return;
  for (const dossier of await selectDossiers(db, { ids: unseen })) work.dossiers.set(dossier.id, dossier);
}

/** A competitor's dossier is refused in the same words as one that does not exist. */
export async function getDossier(context: Context, id: string): Promise<Dossier> {
  await loadDossiers(context, [id]);
  const dossier = context.work.dossiers.get(id);
  if (dossier && visible(context, dossier)) return dossier;
  const whose = context.actor.role === 'applicant' ? 'You have' : 'There is';
  throw new Refusal('not-found', `${whose} no dossier "${id}".`);
}

/** Does the same to each of several dossiers. If any is refused none is changed, and every cause is named. */
export async function eachDossier<Result>(
  context: Context,
  ids: readonly string[],
  visit: (dossier: Dossier) => Promise<Result>,
): Promise<Result[]> {
  await loadDossiers(context, ids);
  const [results, refusals]: [Result[], Refusal[]] = [[], []];
  for (const id of new Set(ids)) {
    try {
      results.push(await visit(await getDossier(context, id)));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refusals.push(error);
    }
  }
  const [first] = refusals;
  if (!first) return results;
  if (ids.length === 1) throw first;
  const problems = refusals.map(({ message }) => ({ cause: message }));
  throw new Refusal(
    first.code,
    `${refusals.length} of ${ids.length} dossiers were refused, so none was changed.`,
    problems,
  );
}

export function openDossier(action: Action, event: DossierOpened): Dossier {
  const dossier = opened(event);
  record(action, aboutDossier(dossier), event);
  action.work.dossiers.set(dossier.id, dossier);
  action.work.unwritten.dossiers.add(dossier.id);
  return dossier;
}

/** The only way a dossier changes. Events apply to its latest state in this action, not to the copy passed in. */
export function changeDossier(
  action: Action,
  { id }: Pick<Dossier, 'id'>,
  ...events: readonly DossierEvent[]
): Dossier {
  const { work } = action;
  const before = work.dossiers.get(id);
  if (!before) throw new Error(`Dossier ${id} was changed without being read in this action.`);
  if (!events.length) return before;
  for (const event of events) record(action, aboutDossier(before), event);
  const after = events.reduce(evolve, before);
  work.dossiers.set(id, after);
  work.unwritten.dossiers.add(id);
  if (after.bookings !== before.bookings || holderOf(after.request) !== holderOf(before.request)) {
    work.unwritten.bookings.add(id);
  }
  return after;
}

/** Every booking and hold of the year, whoever asks: it is for deciding, never for showing. */
export async function ledgerLines(context: Context, year: number, paps?: readonly string[]): Promise<LedgerLine[]> {
  await flush(context);
  return selectLedger(context.db, year, paps);
}
