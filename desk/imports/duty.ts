import { z } from 'zod';
import { timetableYearOf } from '../../domain/calendar/timetable-year.ts';
import { readApplicants } from '../../formats/tables/imports/applicants.ts';
import { readCatalogue } from '../../formats/tables/imports/catalogue.ts';
import { readRequests } from '../../formats/tables/imports/requests.ts';
import type { Imported, ReadOptions } from '../../formats/tables/reading/layout.ts';
import type { Action } from '../kernel/context.ts';
import type { Duty } from '../kernel/duty.ts';
import * as field from '../kernel/fields.ts';
import { type Command, preparedCommand } from '../kernel/operation.ts';
import { takeApplicants } from './applicants.ts';
import { takeCatalogue } from './catalogue.ts';
import type { Report } from './report.ts';
import { takeRequests } from './requests.ts';

function importOf<Row>(
  kind: string,
  read: (bytes: Uint8Array, options: ReadOptions) => Promise<Imported<Row>>,
  take: (action: Action, year: number, rows: readonly Row[], file: string) => Promise<Report>,
): Command<z.ZodType, Report> {
  return preparedCommand({
    name: `import.${kind}`,
    title: `Import ${kind}`,
    summary: 'All rows or none. Importing again updates. It sends no mail by itself.',
    roles: ['staff'],
    input: z.object({ file: field.file, year: kind === 'applicants' ? field.year.optional() : field.year }),
    async prepare({ zone, today }, { file, year = timetableYearOf(today) + 1 }) {
      const { rows, warnings } = await read(field.bytesOf(file), { file: file.name, year, zone });
      return async (action) => {
        const report = await take(action, year, rows, file.name);
        action.work.wakes.add('sweep');
        return { ...report, warnings: [...warnings, ...report.warnings] };
      };
    },
  });
}

export const importsDuty: Duty = {
  operations: [
    importOf('applicants', readApplicants, (action, _, rows) => takeApplicants(action, rows)),
    importOf('catalogue', readCatalogue, takeCatalogue),
    importOf('requests', readRequests, takeRequests),
  ],
};
