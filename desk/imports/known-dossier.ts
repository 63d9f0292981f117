import { isDeepStrictEqual } from 'node:util';
import type { PathRequest } from '../../domain/capacity/request.ts';
import type { Dossier } from '../../domain/dossier/dossier.ts';
import { PHASES, type Phase } from '../../domain/dossier/phase.ts';
import { aboutDossier } from '../../domain/subject.ts';
import type { AnswerWindow } from '../../domain/window/window.ts';
import type { RequestRow } from '../../formats/tables/imports/requests.ts';
import { alternativeUnsettled } from '../dossiers/following-pcs.ts';
import type { Context } from '../kernel/context.ts';
import { type Entry, readEntries } from '../register/record.ts';
import { windowsOf } from '../windows/cabinet.ts';

// What an import may change on a dossier that the desk knows. A list can be older than what was done here.

export type Warn = (column: string, cause: string) => void;

export const sameRoute = (a: PathRequest, b: PathRequest): boolean =>
  isDeepStrictEqual([a.legs, a.days, a.linked], [b.legs, b.days, b.linked]);

/** A blank is unknown, so it leaves what is known. */
function merged({ request, coApplicantsStated }: RequestRow, known: PathRequest): PathRequest {
  const stated = Object.fromEntries(Object.entries(request).filter(([, value]) => value !== null));
  const coApplicants = coApplicantsStated
    ? request.coApplicants
    : known.coApplicants.filter((code) => code !== request.applicant);
  return { ...known, ...stated, coApplicants, legs: request.legs.length ? request.legs : known.legs };
}

export const DECIDED_HERE = ['dossier.booked', 'dossier.alternative-offered', 'dossier.cancelled'];

const bindsUs = ({ event }: Entry): boolean =>
  [...DECIDED_HERE, 'dossier.offered'].includes(event.type) ||
  (event.type === 'dossier.amended' && event.reason !== null && 'request' in (event.particulars as object));

export async function requestAfter(
  context: Context,
  line: RequestRow,
  known: Dossier | undefined,
  warn: Warn,
): Promise<PathRequest> {
  if (!known) return line.request;
  const request = merged(line, known.request);
  const { legs, days, linked, lengthM, weightT, speedKmh } = known.request;
  const train = {
    lengthM: lengthM ?? request.lengthM,
    weightT: weightT ?? request.weightT,
    speedKmh: speedKmh ?? request.speedKmh,
  };
  const kept = { ...request, legs, days, linked, ...train };
  const pcsKnowsBest = known.lead === 'pcs' && !known.owedToPcs.length && !known.cancellations.length;
  if (pcsKnowsBest || isDeepStrictEqual(request, kept)) return request;
  if (!(await readEntries(context, { subject: aboutDossier(known) })).some(bindsUs)) return request;
  warn('request', `the desk has already decided on ${known.id}, so its route, days and train stay as they are`);
  return kept;
}

async function whyPhaseStays(
  context: Context,
  { offerDate }: RequestRow,
  dossier: Dossier,
  phase: Phase,
): Promise<string | null> {
  const { id, lead, owedToPcs } = dossier;
  if (lead === 'desk') return `${id} is desk-led, so it stays "${dossier.phase}"`;
  const [from, to] = [PHASES.indexOf(dossier.phase), PHASES.indexOf(phase)];
  if (to > from) return null;
  if (owedToPcs.length) return `${id} stays "${dossier.phase}", which is still to be entered in PCS`;
  if (from < PHASES.indexOf('allocated') || to >= PHASES.indexOf('allocated')) return null;
  const lastOffer = (await windowsOf(context, aboutDossier(dossier))).at(-1)?.issuedOn;
  if (offerDate && lastOffer && offerDate > lastOffer) return null;
  return `${id} stays "${dossier.phase}", since this list seems older; if PCS does show "${phase}", confirm that`;
}

export async function phaseAfter(
  context: Context,
  line: RequestRow,
  dossier: Dossier,
  open: AnswerWindow | undefined,
  warn: Warn,
): Promise<Phase> {
  const { phase } = line;
  if (!phase || phase === dossier.phase) return dossier.phase;
  const why = (await whyPhaseStays(context, line, dossier, phase)) ?? alternativeUnsettled(dossier, open, phase);
  if (why) warn('phase', why);
  return why ? dossier.phase : phase;
}
