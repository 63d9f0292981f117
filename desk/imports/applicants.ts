import { type Aspects, type Change, differences, type ImportReport } from '../../domain/difference.ts';
import { THE_DESK } from '../../domain/subject.ts';
import type { ApplicantRow } from '../../formats/tables/imports/applicants.ts';
import { saveApplicants, saveContacts } from '../../store/queries/people.ts';
import type { Applicant, Contact } from '../../store/tables.ts';
import type { Action } from '../kernel/context.ts';
import { applicantsByCode, peopleAt, peopleChanged } from '../people/directory.ts';
import { record } from '../register/record.ts';

const ASPECTS: Aspects<Applicant> = {
  name: ({ name }) => name,
  type: ({ type }) => type,
  terms: ({ terms }) => terms && (terms.join(', ') || 'none'),
  'shares its identity': ({ sharesIdentity }) => sharesIdentity,
};

function merged({ code, name, type, terms, shareIdentity }: ApplicantRow, before: Applicant | undefined): Applicant {
  return {
    code: before?.code ?? code,
    name: name ?? before?.name ?? code,
    type: type ?? before?.type ?? null,
    terms: terms ? [...new Set([...(before?.terms ?? []), ...terms])].sort() : (before?.terms ?? null),
    verified: before?.verified ?? true,
    sharesIdentity: shareIdentity ?? before?.sharesIdentity ?? false,
  };
}

function contactDifferences({ contacts }: ApplicantRow, people: readonly Contact[]): string[] {
  return contacts.flatMap(({ email, person, phone }) => {
    const known = people.find((one) => one.email === email);
    if (!known) return [`new contact ${email}`];
    return (person ?? known.name) === known.name && (phone ?? known.phone) === known.phone
      ? []
      : [`name or phone of ${email}`];
  });
}

/** Contacts are added and updated, never removed: a list may hold only some of an applicant's people. */
export async function takeApplicants(action: Action, rows: readonly ApplicantRow[]): Promise<ImportReport> {
  const known = await applicantsByCode(action);
  const anyCase = new Map([...known].map(([code, applicant]) => [code.toLowerCase(), applicant]));
  const [added, changed, applicants]: [Change[], Change[], Applicant[]] = [[], [], []];
  const contacts: Parameters<typeof saveContacts>[1][number][] = [];
  for (const row of rows) {
    const before = known.get(row.code) ?? anyCase.get(row.code.toLowerCase());
    const applicant = merged(row, before);
    const { code } = applicant;
    const own = before ? differences(ASPECTS, before, applicant) : [applicant.name];
    const what = [...own, ...contactDifferences(row, await peopleAt(action, 'applicant', code))].join('; ');
    if (!what) continue;
    (before ? changed : added).push({ id: code, what });
    if (own.length) record(action, { kind: 'applicant', id: code, year: null }, { type: 'applicant.saved', applicant });
    applicants.push(applicant);
    for (const { email, person, phone } of row.contacts)
      contacts.push({ role: 'applicant', organisation: code, email, name: person, phone });
  }
  if (applicants.length) {
    await saveApplicants(action.db, applicants);
    const saved = await saveContacts(action.db, contacts);
    peopleChanged(action);
    record(action, THE_DESK, { type: 'contacts.imported', contacts: saved.map(({ id }) => id) });
  }
  return { added, changed, removed: [], unchanged: rows.length - applicants.length, warnings: [] };
}
