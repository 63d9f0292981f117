import { passagesOf } from '../../domain/capacity/route.ts';
import { sectionKey } from '../../domain/capacity/section.ts';
import type { ImportReport } from '../../domain/difference.ts';
import type { SectionRow } from '../../formats/tables/imports/catalogue.ts';
import { catalogueOf } from '../calendar/year.ts';
import { type RevisionTerms, takeCatalogue } from '../catalogue/revise.ts';
import { findDossiers } from '../dossiers/cabinet.ts';
import { BOOKED_PHASES, bookImplied } from '../dossiers/implied-bookings.ts';
import type { Action } from '../kernel/context.ts';
import { readEntries } from '../register/record.ts';
import { DECIDED_HERE } from './known-dossier.ts';

/** Dossiers can come before their catalogue. What they got elsewhere is then booked as their sections arrive. */
export async function importCatalogue(
  action: Action,
  year: number,
  rows: readonly SectionRow[],
  terms: RevisionTerms,
): Promise<ImportReport> {
  const before = await catalogueOf(action, year);
  const report = await takeCatalogue(action, year, rows, terms);
  if (!report.added.length) return report;

  const catalogue = await catalogueOf(action, year);
  const decided = new Set((await readEntries(action, { year, types: DECIDED_HERE })).map(({ subject }) => subject.id));
  const waiting = (await findDossiers(action, { year, phases: BOOKED_PHASES })).filter(
    ({ id, request }) =>
      !decided.has(id) &&
      passagesOf(request.legs, catalogue).uses.some(({ section }) => !before.byKey.has(sectionKey(section))),
  );
  const clashes = await bookImplied(action, year, waiting);
  const warnings = clashes.map(({ dossier, cause }) => ({ file: terms.file, cause: `${dossier}: ${cause}` }));
  return { ...report, warnings: [...report.warnings, ...warnings] };
}
