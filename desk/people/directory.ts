import { groupBy } from '../../domain/groups.ts';
import { selectApplicants, selectContacts } from '../../store/queries/people.ts';
import type { Applicant, Contact } from '../../store/tables.ts';
import { type Context, forget, remember } from '../kernel/context.ts';

// There are hundreds of applicants at most, so an action reads them once and looks them up in memory.

export function applicantsByCode(context: Context): Promise<ReadonlyMap<string, Applicant>> {
  return remember(context, 'people:applicants', async () => {
    return new Map((await selectApplicants(context.db)).map((applicant) => [applicant.code, applicant]));
  });
}

export async function nameOf(context: Context, code: string): Promise<string> {
  return (await applicantsByCode(context)).get(code)?.name ?? code;
}

interface Directory {
  readonly byId: Map<number, Contact>;
  readonly byOrganisation: Map<string, Contact[]>;
  readonly byEmail: Map<string, Contact[]>;
}

function directory(context: Context): Promise<Directory> {
  return remember(context, 'people:contacts', async () => {
    const all = await selectContacts(context.db, { removedToo: true });
    const registered = all.filter(({ active, role }) => active && role !== 'correspondent');
    return {
      byId: new Map(all.map((contact) => [contact.id, contact])),
      byOrganisation: groupBy(registered, ({ role, organisation }) => `${role}:${organisation}`),
      byEmail: groupBy(registered, ({ email }) => email),
    };
  });
}

export const peopleChanged = (context: Context): void => forget(context, 'people:');

/** Removed contacts are found too, since the register names them. */
export async function contactById(context: Context, id: number): Promise<Contact | null> {
  return (await directory(context)).byId.get(id) ?? null;
}

/** One person can be a contact of several applicants. */
export async function contactsAt(context: Context, email: string): Promise<Contact[]> {
  return (await directory(context)).byEmail.get(email) ?? [];
}

export async function peopleAt(context: Context, role: Contact['role'], organisation = ''): Promise<Contact[]> {
  return (await directory(context)).byOrganisation.get(`${role}:${organisation}`) ?? [];
}

export const staffOf = (context: Context): Promise<Contact[]> => peopleAt(context, 'staff');

/** Each applicant's people: those among `chosen` if it has any there, else all. */
export async function peopleOf(
  context: Context,
  applicants: readonly string[],
  chosen: readonly number[] | null = null,
): Promise<Contact[]> {
  const people: Contact[] = [];
  for (const code of applicants) {
    const all = await peopleAt(context, 'applicant', code);
    const picked = all.filter(({ id }) => chosen?.includes(id));
    people.push(...(picked.length ? picked : all));
  }
  return people;
}
