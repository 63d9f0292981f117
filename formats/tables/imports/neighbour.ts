import { DECISIONS, type Decision } from '../../../domain/neighbours/sharing.ts';
import { type Problem, Refusal } from '../../../domain/refusal.ts';
import type { Instant } from '../../../domain/time/instant.ts';
import type { ReadOptions } from '../reading/layout.ts';
import { openTable } from '../reading/table.ts';
import { moment } from '../reading/times.ts';
import { code, figure, oneOf } from '../reading/values.ts';
import { readSheets } from '../sheets/read.ts';
import { type ApplicantRow, readApplicants } from './applicants.ts';
import { readCatalogue, type SectionRow } from './catalogue.ts';
import { type RequestRow, readRequests } from './requests.ts';

// The workbook that one C-OSS sends another: three sheets in the layouts of the imports, and one of its own.

export const NEIGHBOUR_SHEETS = {
  requests: 'Requests',
  applicants: 'Applicants',
  catalogue: 'PaP sections',
  coordination: 'Coordination',
} as const;

export const COORDINATION = {
  kind: 'coordination',
  columns: {
    request: { meaning: "The dossier's id", example: 'D-101', required: true },
    year: { meaning: 'The timetable year', example: '2025', required: true },
    sender: { meaning: 'The corridor that sends the table', example: 'oem', required: true },
    recipient: { meaning: 'The corridor that gets it, as the sender names it', example: 'awb', required: true },
    coordinator: { meaning: 'The corridor that sends the offers', example: 'oem', required: true },
    decision: { meaning: "The sender's decision on its own sections", example: 'pre-booked', choices: DECISIONS },
    written: { meaning: 'When the table was made', example: '2024-04-10T08:00:00Z', required: true },
  },
} as const;

export interface Coordination {
  readonly request: string;
  readonly coordinator: string;
  readonly decision: Decision | null;
}

export interface NeighbourTable {
  readonly year: number;
  readonly sender: string;
  readonly recipient: string;
  readonly written: Instant;
  readonly coordination: readonly Coordination[];
  readonly applicants: readonly ApplicantRow[];
  readonly sections: readonly SectionRow[];
  readonly requests: readonly RequestRow[];
  readonly warnings: readonly Problem[];
}

type Cover = Pick<NeighbourTable, 'year' | 'sender' | 'recipient' | 'written' | 'coordination'>;

async function readCover(bytes: Uint8Array, { file, zone, year }: ReadOptions): Promise<Cover> {
  const table = await openTable(bytes, COORDINATION, {
    file,
    zone,
    year,
    mapping: { sheet: NEIGHBOUR_SHEETS.coordination },
  });
  const read = {
    year: table.required('year', figure(2000, 2999)),
    sender: table.required('sender', code),
    recipient: table.required('recipient', code),
    written: table.required('written', moment()),
    request: table.required('request', code),
    coordinator: table.required('coordinator', code),
    decision: table.optional('decision', oneOf(DECISIONS)),
  };
  const lines = table.lines.flatMap((line) => {
    const [year, sender, recipient, written] = [
      read.year(line),
      read.sender(line),
      read.recipient(line),
      read.written(line),
    ];
    const [request, coordinator, decision] = [read.request(line), read.coordinator(line), read.decision(line)];
    if (!year || !sender || !recipient || !written || !request || !coordinator) return [];
    return [{ line, cover: { year, sender, recipient, written }, coordination: { request, coordinator, decision } }];
  });
  const [first] = lines;
  for (const { line, cover } of lines)
    for (const column of ['year', 'sender', 'recipient'] as const)
      if (cover[column] !== first?.cover[column]) table.fault(line, column, 'it must be the same in every row');
  const { rows } = table.finish(lines.map(({ coordination }) => coordination));
  if (!first) throw new Refusal('invalid-input', `${file} holds no request.`);
  return { ...first.cover, coordination: rows };
}

/** The table states its own timetable year; that of `options` only says what counts as a likely date. */
export async function readNeighbourTable(bytes: Uint8Array, options: ReadOptions): Promise<NeighbourTable> {
  const { file, zone } = options;
  const names = (await readSheets(bytes, file)).map(({ name }) => name);
  const lacking = Object.values(NEIGHBOUR_SHEETS).find((sheet) => !names.includes(sheet));
  if (lacking)
    throw new Refusal(
      'invalid-input',
      `${file} has no sheet "${lacking}", so it is not another C-OSS's table. A plain list of requests goes under Imports.`,
    );
  const cover = await readCover(bytes, options);
  const from = (sheet: string): ReadOptions => ({
    file: `${file}, ${sheet}`,
    year: cover.year,
    zone,
    mapping: { sheet },
  });
  const applicants = await readApplicants(bytes, from(NEIGHBOUR_SHEETS.applicants));
  const sections = await readCatalogue(bytes, from(NEIGHBOUR_SHEETS.catalogue));
  const requests = await readRequests(bytes, from(NEIGHBOUR_SHEETS.requests));
  return {
    ...cover,
    applicants: applicants.rows,
    sections: sections.rows,
    requests: requests.rows,
    warnings: [applicants, sections, requests].flatMap(({ warnings }) => warnings),
  };
}
