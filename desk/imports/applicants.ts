import { isDeepStrictEqual } from 'node:util';
import { THE_DESK } from '../../domain/subject.ts';
import type { ApplicantRow } from '../../formats/tables/imports/applicants.ts';
import { saveApplicants, saveContacts } from '../../store/queries/people.ts';
import type { Action } from '../kernel/context.ts';
import { applicantsByCode, peopleAt, peopleChanged } from '../people/directory.ts';
import { record } from '../register/record.ts';
import { newReport, type Report } from './report.ts';

/** Contacts are added and updated, never removed: a list may hold only some of an applicant's people. */
export async function takeApplicants(action: Action, rows: readonly ApplicantRow[]): Promise<Report> {
  const report = newReport();
  const known = await applicantsByCode(action);
  const applicants = [];
  for (const { code, name, type, terms, shareIdentity, contacts } of rows) {
    const before = known.get(code);
    const applicant = {
      code,
      name: name ?? before?.name ?? code,
      type: type ?? before?.type ?? null,
      terms: terms ? [...new Set([...(before?.terms ?? []), ...terms])].sort() : (before?.terms ?? null),
      verified: before?.verified ?? true,
      sharesIdentity: shareIdentity ?? before?.sharesIdentity ?? false,
    };
    const people = await peopleAt(action, 'applicant', code);
    const samePeople = contacts.every(({ email, person, phone }) =>
      people.some(
        (one) => one.email === email && (person ?? one.name) === one.name && (phone ?? one.phone) === one.phone,
      ),
    );
    const same = isDeepStrictEqual(applicant, before);
    if (!same) record(action, { kind: 'applicant', id: code, year: null }, { type: 'applicant.saved', applicant });
    report[!before ? 'added' : same && samePeople ? 'unchanged' : 'changed'].push(code);
    applicants.push(applicant);
  }
  await saveApplicants(action.db, applicants);
  const contacts = rows.flatMap(({ code, contacts }) =>
    contacts.map(({ email, person, phone }) => ({
      role: 'applicant' as const,
      organisation: code,
      email,
      name: person,
      phone,
    })),
  );
  const saved = await saveContacts(action.db, contacts);
  peopleChanged(action);
  if (report.added.length || report.changed.length)
    record(action, THE_DESK, { type: 'contacts.imported', contacts: saved.map(({ id }) => id) });
  return report;
}
