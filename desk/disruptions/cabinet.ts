import { timetableYearOf } from '../../domain/calendar/timetable-year.ts';
import type { Disruption } from '../../domain/disruptions/disruption.ts';
import { Refusal } from '../../domain/refusal.ts';
import type { Subject } from '../../domain/subject.ts';
import { shelf } from '../../store/shelf.ts';
import { type Action, type Context, forget, remember } from '../kernel/context.ts';

export interface KeptDisruption {
  readonly disruption: Disruption;
  /** Every applicant is told, whether or not a train of its own is affected. */
  readonly everyone: boolean;
  /** Who has heard of it, and so hears of its updates and its end. The dossier is null for a notice to everyone. */
  readonly told: readonly { readonly party: string; readonly dossier: string | null }[];
}

const kept = shelf<KeptDisruption>('disruption', ({ disruption: { id, endedOn } }) => ({
  id,
  tag: endedOn ? 'ended' : 'current',
}));

export const aboutDisruption = ({ id, firstDay }: Disruption): Subject => ({
  kind: 'disruption',
  id,
  year: timetableYearOf(firstDay),
});

const newestFirst = (all: readonly KeptDisruption[]): KeptDisruption[] =>
  all.toSorted((a, b) => b.disruption.id.localeCompare(a.disruption.id, 'en', { numeric: true }));

export const allDisruptions = async (context: Context): Promise<KeptDisruption[]> =>
  newestFirst(await kept.list(context));

export const currentDisruptions = (context: Context): Promise<KeptDisruption[]> =>
  remember(context, 'disruptions', async () => newestFirst(await kept.list(context, { tag: 'current' })));

export async function getDisruption(context: Context, id: string): Promise<KeptDisruption> {
  const found = await kept.get(context, id.toUpperCase());
  if (!found) throw new Refusal('not-found', `There is no disruption "${id}".`);
  return found;
}

export async function keepDisruption(action: Action, disruption: KeptDisruption): Promise<void> {
  await kept.put(action, disruption);
  forget(action, 'disruptions');
}
