import { isDeepStrictEqual } from 'node:util';
import { claimOurs, indexCatalogue } from '../../domain/capacity/route.ts';
import { THE_DESK } from '../../domain/subject.ts';
import type { SectionRow } from '../../formats/tables/imports/catalogue.ts';
import { catalogueOf, saveCatalogue } from '../calendar/year.ts';
import type { Action } from '../kernel/context.ts';
import { record } from '../register/record.ts';
import { newReport, type Report } from './report.ts';

/** Each PaP in the file replaces the one of that id; the others stay. */
export async function takeCatalogue(action: Action, year: number, rows: readonly SectionRow[]): Promise<Report> {
  const report = newReport();
  const sections = claimOurs(
    rows.map(({ row, ...section }) => section),
    [action.pack.id, action.pack.name],
  );
  const paps = new Map((await catalogueOf(action, year)).paps);
  for (const [pap, own] of indexCatalogue(sections).paps) {
    const before = paps.get(pap);
    report[!before ? 'added' : isDeepStrictEqual(before, own) ? 'unchanged' : 'changed'].push(pap);
    paps.set(pap, own);
  }
  const changed = sections.filter(({ pap }) => !report.unchanged.includes(pap));
  if (changed.length) record(action, { ...THE_DESK, year }, { type: 'catalogue.imported', sections: changed });
  await saveCatalogue(action, year, [...paps.values()].flat());
  return report;
}
