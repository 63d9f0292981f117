import { partiesOf } from '../../domain/capacity/request.ts';
import { sectionsUsed } from '../../domain/capacity/route.ts';
import type { Dossier } from '../../domain/dossier/dossier.ts';
import type { Problem } from '../../domain/refusal.ts';
import { spellDay } from '../../domain/time/day.ts';
import type { RequestRow } from '../../formats/tables/imports/requests.ts';
import { catalogueOf } from '../calendar/year.ts';
import type { Context } from '../kernel/context.ts';
import { applicantsByCode, peopleOf } from '../people/directory.ts';

/** What is wrong with a well-formed row, given what the desk already knows. */
export async function faultsOf(
  context: Context,
  year: number,
  line: RequestRow,
  known: Dossier | undefined,
): Promise<Problem[]> {
  const { row, request, legRows, contacts, offerDate } = line;
  const faults: Problem[] = [];
  const fault = (column: string, cause: string, at = row): number => faults.push({ row: at, column, cause });

  if (known && known.year !== year)
    fault('request', `${request.id} is a dossier of timetable ${known.year}; ids are unique across years`);
  const applicants = await applicantsByCode(context);
  for (const code of partiesOf(request).filter((one) => !applicants.has(one))) {
    fault(
      code === request.applicant ? 'applicant' : 'co_applicants',
      `there is no applicant "${code}"; import the applicants first`,
    );
  }
  if (contacts?.length) {
    const people = await peopleOf(context, [...partiesOf(request), ...(known?.request.coApplicants ?? [])]);
    for (const email of contacts.filter((one) => !people.some((person) => person.email === one))) {
      fault('contacts', `${email} is not a contact of this request's applicants`);
    }
  }
  const catalogue = await catalogueOf(context, year);
  for (const { leg, column, cause } of catalogue.sections.length ? sectionsUsed(request, catalogue).faults : [])
    fault(column, cause, legRows[leg]);
  if (line.lead === 'desk' && !request.legs.length && !known)
    fault('from', 'a desk-led request needs at least one leg');
  if (offerDate && offerDate > context.today) fault('offer_date', `${spellDay(offerDate)} lies in the future`);
  return faults;
}
