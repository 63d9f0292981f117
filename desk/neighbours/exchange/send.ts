import { z } from 'zod';
import type { Dossier } from '../../../domain/dossier/dossier.ts';
import { hasEnded } from '../../../domain/dossier/phase.ts';
import { type Part, partsOf, sameCorridor, spellPart } from '../../../domain/neighbours/sharing.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { aboutDossier } from '../../../domain/subject.ts';
import { tableForCossNotice } from '../../../templates/notices/neighbours/corridors.ts';
import { catalogueOf } from '../../calendar/year.ts';
import { eachDossier, findDossiers } from '../../dossiers/cabinet.ts';
import type { Action, Context } from '../../kernel/context.ts';
import * as field from '../../kernel/fields.ts';
import { command, query } from '../../kernel/operation.ts';
import { tell } from '../../outbox/tell.ts';
import { keepDocument } from '../../register/documents.ts';
import { record } from '../../register/record.ts';
import { corridorField, corridorName, partOf, peopleOfCoss } from '../shared.ts';
import { workbookFor } from './workbook.ts';

interface Line {
  readonly dossier: Dossier;
  readonly part: Part & { readonly corridor: string };
}

/** What goes to one C-OSS in one table. */
interface Batch {
  readonly corridor: string;
  readonly year: number;
  readonly lines: Line[];
}

function batchesOf(lines: readonly Line[]): Batch[] {
  const batches: Batch[] = [];
  for (const line of lines) {
    const [{ corridor }, { year }] = [line.part, line.dossier];
    const batch = batches.find((one) => one.year === year && sameCorridor(one.corridor, corridor));
    if (batch) batch.lines.push(line);
    else batches.push({ corridor, year, lines: [line] });
  }
  return batches;
}

const dossiersIn = ({ lines }: Batch): Dossier[] => lines.map(({ dossier }) => dossier);

async function batchesFor(context: Context, ids: readonly string[], corridor: string | undefined): Promise<Batch[]> {
  const lines = await eachDossier(context, ids, async (dossier) => {
    if (hasEnded(dossier.phase) && dossier.phase !== 'rejected')
      throw new Refusal(
        'wrong-phase',
        `${dossier.id} is ${dossier.phase}, and the table would enter it as a live request.`,
      );
    return { dossier, part: await partOf(context, dossier, corridor) };
  });
  return batchesOf(lines);
}

/** False if no address of that C-OSS has been entered. */
async function send(action: Action, batch: Batch, note: string | null): Promise<boolean> {
  const { corridor, year, lines } = batch;
  const people = await peopleOfCoss(action, corridor);
  if (!people.length) return false;
  const workbook = await workbookFor(action, year, corridor, dossiersIn(batch));
  const document = await keepDocument(action, {
    ...workbook,
    name: workbook.filename,
    bytes: Buffer.from(workbook.base64, 'base64'),
  });
  const listed = lines.map(({ dossier, part }) => ({
    dossier: dossier.id,
    stretch: spellPart(part),
    coordinator: corridorName(action, dossier.coordinator),
  }));
  // Not filed under a dossier: the letter may list several applicants'.
  tell(action, people, tableForCossNotice(year, listed, note, workbook), {
    about: { kind: 'corridor', id: corridor, year },
  });
  for (const { dossier } of lines) record(action, aboutDossier(dossier), { type: 'corridor.sent', corridor, document });
  return true;
}

/** To every other C-OSS on these dossiers' routes. Gives those that staff must tell themselves. */
export async function sendToAllConcerned(
  action: Action,
  dossiers: readonly Dossier[],
  note: string,
): Promise<{ mailed: string[]; tellYourself: string[] }> {
  const lines: Line[] = [];
  const [mailed, tellYourself] = [new Set<string>(), new Set<string>()];
  for (const dossier of dossiers) {
    const parts = partsOf(dossier, await catalogueOf(action, dossier.year));
    lines.push(
      ...parts.flatMap(({ corridor, sections }) => (corridor ? { dossier, part: { corridor, sections } } : [])),
    );
    if (!parts.length && dossier.coordinator) tellYourself.add(dossier.coordinator);
  }
  for (const batch of batchesOf(lines)) ((await send(action, batch, note)) ? mailed : tellYourself).add(batch.corridor);
  return { mailed: [...mailed], tellYourself: [...tellYourself] };
}

/** Linked dossiers share one priority value, which comes out lower where some are missing. */
async function linkedLeftOut(context: Context, batch: Batch): Promise<string[]> {
  const sent = dossiersIn(batch);
  const labels = new Set(sent.flatMap(({ request }) => request.linked ?? []));
  const all = labels.size ? await findDossiers(context, { year: batch.year }) : [];
  return all.flatMap(({ id, phase, request }) =>
    labels.has(request.linked ?? '') && !hasEnded(phase) && !sent.some((one) => one.id === id) ? id : [],
  );
}

export const sendTable = command({
  name: 'corridor.send',
  title: 'Send to the other C-OSS',
  summary: 'Mails it these requests as a table that its installation imports, with our decisions so far.',
  roles: ['staff'],
  input: z.object({
    dossiers: field.dossiers,
    corridor: corridorField,
    note: field.words.optional().meta({ title: 'Your own words' }),
  }),
  async run(action, { dossiers, corridor, note = null }) {
    const sent = [];
    for (const batch of await batchesFor(action, dossiers, corridor)) {
      if (!(await send(action, batch, note)))
        throw new Refusal(
          'not-found',
          `No address of the C-OSS of ${batch.corridor} has been entered. Add it as a contact, or download the table.`,
        );
      sent.push({
        corridor: batch.corridor,
        dossiers: dossiersIn(batch).map(({ id }) => id),
        linkedButNotSent: await linkedLeftOut(action, batch),
      });
    }
    return sent;
  },
});

export const downloadTable = query({
  name: 'corridor.table',
  title: 'Requests as a table for another C-OSS',
  summary: 'The workbook that "corridor.send" mails.',
  roles: ['staff'],
  input: z.object({ dossiers: field.dossiers, corridor: corridorField }),
  async run(context, { dossiers, corridor }) {
    const [batch, ...others] = await batchesFor(context, dossiers, corridor);
    if (!batch || others.length)
      throw new Refusal('invalid-input', 'A table is for one corridor and one timetable year.');
    return workbookFor(context, batch.year, batch.corridor, dossiersIn(batch));
  },
});
