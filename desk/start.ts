import { Refusal } from '../domain/refusal.ts';
import { THE_DESK } from '../domain/subject.ts';
import type { Instant } from '../domain/time/instant.ts';
import { removeContacts, saveContacts, selectContacts } from '../store/queries/people.ts';
import { updateHead } from '../store/queries/register.ts';
import type { Sending } from '../store/tables.ts';
import type { Action } from './kernel/context.ts';
import { readMark, setMark } from './kernel/marks.ts';
import { record } from './register/record.ts';

export interface Start {
  /** How a new database starts. */
  readonly sending: Sending;
  /** A rehearsal's clock. */
  readonly clock: Instant | null;
}

async function setClock({ db, work: { head } }: Action, { clock, sending }: Start): Promise<void> {
  if (head.sending === null) return updateHead(db, { sending, rehearsalClock: clock });
  if (clock && !head.rehearsalClock) {
    throw new Refusal(
      'invalid-input',
      'COSS_CLOCK is set, but this database runs on the real clock. Rehearse on a database of its own.',
    );
  }
  if (!clock && head.rehearsalClock) {
    throw new Refusal(
      'invalid-input',
      'This database holds a rehearsal, so COSS_CLOCK must be set. Give the real desk a database of its own.',
    );
  }
  if (clock && head.rehearsalClock && clock > head.rehearsalClock) await updateHead(db, { rehearsalClock: clock });
}

async function checkCorridor(action: Action): Promise<void> {
  const corridor = await readMark<string>(action, 'corridor');
  if (corridor === null) return setMark(action, 'corridor', action.pack.id);
  if (corridor !== action.pack.id) {
    throw new Refusal(
      'invalid-input',
      `COSS_CORRIDOR is "${action.pack.id}", but this database belongs to "${corridor}".`,
    );
  }
}

/** The settings say who the staff are. Whoever is no longer named there loses access. */
async function enrol(action: Action, role: 'staff' | 'regulator', emails: readonly string[]): Promise<void> {
  const { db } = action;
  const known = await selectContacts(db, { role });
  const gone = known.filter(({ email }) => !emails.includes(email)).map(({ id }) => id);
  const come = [...new Set(emails)].filter((email) => !known.some((contact) => contact.email === email));
  await removeContacts(db, gone);
  for (const contact of gone) record(action, THE_DESK, { type: 'contact.removed', contact });
  for (const { id } of await saveContacts(
    db,
    come.map((email) => ({ role, organisation: '', email, name: null, phone: null })),
  )) {
    record(action, THE_DESK, { type: 'contact.saved', contact: id, role });
  }
}

/** Two actions, because the second must see the clock that the first has set. */
export const START_UP: readonly ((action: Action, start: Start) => Promise<void>)[] = [
  async (action, start) => {
    await checkCorridor(action);
    await setClock(action, start);
  },
  async (action) => {
    await enrol(action, 'staff', action.office.staff);
    await enrol(action, 'regulator', action.office.regulators);
  },
];
