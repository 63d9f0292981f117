import type { PathRequest } from '../../domain/capacity/request.ts';
import { sectionsUsed } from '../../domain/capacity/route.ts';
import type { Process } from '../../domain/dossier/phase.ts';
import { processOf } from '../../domain/dossier/process.ts';
import { dayAt } from '../../domain/time/instant.ts';
import { calendarOf, catalogueOf } from '../calendar/year.ts';
import type { Action, Context } from '../kernel/context.ts';

/** Null while it is unknown when the request arrived. */
export async function processFor(context: Context, year: number, request: PathRequest): Promise<Process | null> {
  if (!request.received) return null;
  const [first] = sectionsUsed(request, await catalogueOf(context, year)).uses;
  return processOf(
    dayAt(request.received, context.zone),
    (await calendarOf(context, year)).milestones,
    first?.section.product ?? null,
  );
}

/** Lets the other duties see dossiers that were imported or confirmed from an application. */
export async function announceArrival(action: Action, ids: readonly string[]): Promise<void> {
  for (const duty of action.duties) if (ids.length) await duty.dossiersArrived?.(action, ids);
}
