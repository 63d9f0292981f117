import { z } from 'zod';
import { PHASES } from '../../domain/dossier/phase.ts';
import { Refusal } from '../../domain/refusal.ts';
import { THE_DESK } from '../../domain/subject.ts';
import { inspectTable } from '../../formats/tables/imports/inspect.ts';
import { LAYOUTS, TABLE_KINDS, type TableKind } from '../../formats/tables/imports/layouts.ts';
import type { Mapping } from '../../formats/tables/reading/layout.ts';
import { squash } from '../../language/names/fold.ts';
import { shelf } from '../../store/shelf.ts';
import type { Action, Context } from '../kernel/context.ts';
import * as field from '../kernel/fields.ts';
import { command, preparedCommand, query } from '../kernel/operation.ts';
import { record } from '../register/record.ts';

/** Headers and phase names only. A sheet or a date order that is right for one file could misread the next. */
type KeptMapping = Pick<Mapping, 'columns' | 'phases'>;

const mappings = shelf<{ kind: TableKind; mapping: KeptMapping }>('import-mapping', ({ kind }) => ({ id: kind }));

export const tableKind = z.enum(TABLE_KINDS).meta({ title: 'Kind of table' });

export const mappingFields = {
  columns: z
    .record(field.label, field.label.nullable())
    .optional()
    .meta({ title: 'Columns', description: "The file's header, and our column or null to leave it out." }),
  phases: z
    .record(field.label, z.enum(PHASES))
    .optional()
    .meta({ title: 'Phases', description: "The file's name of a phase, and ours." }),
};

export const fileFields = {
  sheet: field.label.optional().meta({ title: 'Sheet', description: 'Needed only when several sheets fit.' }),
  dateOrder: z
    .enum(['dmy', 'mdy'])
    .optional()
    .meta({ title: 'Date order', description: 'Needed only when no date shows how 03/04/2025 is meant.' }),
};

function overlaid<Value>(
  old: Readonly<Record<string, Value>> = {},
  added: Readonly<Record<string, Value>> = {},
): Record<string, Value> {
  const replaced = new Set(Object.keys(added).map(squash));
  return Object.fromEntries([
    ...Object.entries(old).filter(([key]) => !replaced.has(squash(key))),
    ...Object.entries(added),
  ]);
}

/** The kept mapping, with what is given for this one file laid over it. */
export async function mappingFor(context: Context, kind: TableKind, given: Mapping = {}): Promise<Mapping> {
  const known = Object.keys(LAYOUTS[kind].columns);
  const wrong = Object.values(given.columns ?? {}).find((column) => column !== null && !known.includes(column));
  if (wrong)
    throw new Refusal('invalid-input', `A table of ${kind} has no column "${wrong}". It has ${known.join(', ')}.`);
  const { columns, phases } = (await mappings.get(context, kind))?.mapping ?? {};
  return {
    sheet: given.sheet,
    dateOrder: given.dateOrder,
    columns: overlaid(columns, given.columns),
    phases: overlaid(phases, given.phases),
  };
}

export async function addToMapping(action: Action, kind: TableKind, given: KeptMapping): Promise<KeptMapping> {
  const { columns, phases } = await mappingFor(action, kind, given);
  await mappings.put(action, { kind, mapping: { columns, phases } });
  record(action, THE_DESK, { type: 'import.mapped', kind, columns, phases });
  return { columns, phases };
}

export const keepMapping = command({
  name: 'imports.map',
  title: 'Keep a mapping',
  summary: "Adds another system's headers and phase names to those by which every later import of this kind is read.",
  roles: ['staff'],
  input: z.object({ kind: tableKind, ...mappingFields }),
  run: (action, { kind, ...given }) => addToMapping(action, kind, given),
});

export const forgetMapping = command({
  name: 'imports.unmap',
  title: 'Forget a mapping',
  summary: 'Later imports of this kind are read by our own headers and phase names only.',
  roles: ['staff'],
  input: z.object({ kind: tableKind }),
  async run(action, { kind }) {
    await mappings.remove(action, kind);
    record(action, THE_DESK, { type: 'import.unmapped', kind });
    return { kind };
  },
});

export const listMappings = query({
  name: 'imports.mappings',
  title: 'Kept mappings',
  summary: 'The headers and phase names that imports understand besides our own.',
  roles: ['staff'],
  input: field.nothing,
  run: (context) => mappings.list(context),
});

/** A command, since only those can carry a file. */
export const inspectImport = preparedCommand({
  name: 'imports.inspect',
  title: 'Look at a table',
  summary: "A file's headers with sample values, and what is still to be mapped. It imports nothing.",
  roles: ['staff'],
  input: z.object({ kind: tableKind, file: field.file, ...mappingFields, ...fileFields }),
  async prepare(context, { kind, file, ...given }) {
    const inspection = await inspectTable(field.bytesOf(file), kind, file.name, await mappingFor(context, kind, given));
    return async () => inspection;
  },
});
