import type { Dossier } from '../../domain/dossier/dossier.ts';
import type { DossierEvent, DossierOpened } from '../../domain/dossier/events.ts';
import { replay } from '../../domain/dossier/evolve.ts';
import type { Entry, RegisterEvent } from '../register/record.ts';

/** A dossier's state after these of its register entries. Entries about its windows and mail are passed over. */
export function stateAfter(entries: readonly Entry<RegisterEvent>[]): Dossier | null {
  const [first, ...rest] = entries.map(({ event }) => event).filter(({ type }) => type.startsWith('dossier.'));
  return first?.type === 'dossier.opened' ? replay(first as DossierOpened, rest as DossierEvent[]) : null;
}
