import type { Duty } from '../kernel/duty.ts';
import { listLetters, showCorrespondence, showLetter } from './correspondence.ts';
import { listDossiers } from './dossier-list.ts';
import { listEntries } from './register-page.ts';
import { showRestrictedDays } from './restricted-days.ts';

/** The console's queries that a script may want too. */
export const consoleDuty: Duty = {
  operations: [listDossiers, showCorrespondence, listLetters, showLetter, listEntries, showRestrictedDays],
};
