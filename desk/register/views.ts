import { partiesOf } from '../../domain/capacity/request.ts';
import type { Dossier, Particulars } from '../../domain/dossier/dossier.ts';
import type { Instant } from '../../domain/time/instant.ts';
import { countDays } from '../../domain/time/running-days.ts';
import type { WordsRef } from '../../domain/words.ts';
import { spellLeg } from '../../templates/notices/dossier.ts';
import { findDossiers } from '../dossiers/cabinet.ts';
import { SYSTEM } from '../kernel/actor.ts';
import { actingAs, type Context } from '../kernel/context.ts';
import { applicantsByCode, contactById } from '../people/directory.ts';
import { describeEvent } from './describe.ts';
import { type Entry, readEntries, recallWords } from './record.ts';

export interface RegisteredRequest {
  /** Its id, or "Request 3" where the reader may not know it. */
  readonly request: string;
  readonly applicants: readonly string[];
  readonly pcs: string | null;
  readonly received: Instant | null;
  readonly phase: string;
  readonly sections: readonly string[];
  readonly runningDays: number | null;
}

export interface RegisteredEntry {
  readonly seq: number;
  readonly at: Instant;
  readonly about: string;
  readonly type: string;
  readonly summary: string;
  readonly by: string;
}

/** Only the whole register has these. */
export interface WholeEntry extends RegisteredEntry, Pick<Entry, 'subject' | 'actor' | 'event' | 'hash'> {
  /** The reasons, notes and comments that the entry stands for. */
  readonly words: readonly string[];
}

export interface RegisterView<Line = RegisteredEntry> {
  readonly year: number;
  readonly requests: readonly RegisteredRequest[];
  readonly entries: readonly Line[];
}

function registered({ id, pcs, phase, request }: Dossier): RegisteredRequest {
  const { received, legs, days } = request;
  return {
    request: id,
    applicants: partiesOf(request),
    pcs,
    received,
    phase,
    sections: legs.map(spellLeg),
    runningDays: days && countDays(days),
  };
}

const WORDS_KEYS = ['reason', 'note', 'words', 'reply', 'comment'];

function refsIn(value: unknown): WordsRef[] {
  if (!value || typeof value !== 'object') return [];
  return Object.entries(value).flatMap(([key, part]) =>
    WORDS_KEYS.includes(key) && typeof part === 'string' && /^[0-9a-f]{64}$/.test(part)
      ? part
      : Array.isArray(part)
        ? []
        : refsIn(part),
  );
}

const roleOf = ({ actor }: Entry): string =>
  ({ staff: 'C-OSS', system: 'the desk', applicant: 'applicant', regulator: 'regulatory body', public: 'a sender' })[
    actor.role
  ];

/** Entries with their authors and words, for staff and the regulatory body. */
export async function wholeEntries(context: Context, entries: readonly Entry[]): Promise<WholeEntry[]> {
  const refs = entries.map(({ event }) => refsIn(event));
  const words = await recallWords(context, refs.flat());
  const whole: WholeEntry[] = [];
  for (const [i, entry] of entries.entries()) {
    const { seq, at, subject, actor, event, hash } = entry;
    const author = actor.contact === null ? null : await contactById(context, actor.contact);
    const by = actor.role === 'system' && !author ? roleOf(entry) : `${author?.email ?? roleOf(entry)} (${actor.via})`;
    const summary = describeEvent(context, event);
    whole.push({
      seq,
      at,
      about: subject.id,
      type: event.type,
      summary,
      by,
      words: refs[i]?.flatMap((ref) => words(ref) ?? []) ?? [],
      subject,
      actor,
      event,
      hash,
    });
  }
  return whole;
}

export async function wholeRegister(context: Context, year: number): Promise<RegisterView<WholeEntry>> {
  const requests = (await findDossiers(context, { year })).map(registered);
  return { year, requests, entries: await wholeEntries(context, await readEntries(context, { year })) };
}

/** What a reader learns of somebody else's request: the decisions on it, in words that hold nothing of its own. */
const OPEN_TO_ALL: Readonly<Record<string, string>> = {
  'dossier.opened': 'Registered',
  'dossier.booked': 'Pre-booking decided',
  'dossier.alternative-offered': 'Alternative offered',
  'dossier.alternative-settled': 'Alternative settled',
  'dossier.forwarded': 'Forwarded to the IMs',
  'dossier.drafted': 'Draft offer made',
  'dossier.offered': 'Offer made',
  'dossier.moved': 'Phase changed',
  'dossier.confirmed': 'Phase changed',
  'dossier.cancelled': 'Cancellation recorded',
};

/**
 * The register for one applicant, or with `viewer` null for a ministry. Other applicants' requests are numbered
 * and keep only their PaP sections; those who have agreed are named, but never to a ministry.
 */
export async function registerFor(context: Context, year: number, viewer: string | null): Promise<RegisterView> {
  const desk = actingAs(context, SYSTEM);
  const applicants = await applicantsByCode(desk);
  const dossiers = await findDossiers(desk, { year });
  const isOwn = ({ request }: Dossier): boolean => viewer !== null && partiesOf(request).includes(viewer);
  const own = new Set(dossiers.filter(isOwn).map(({ id }) => id));
  const entries = await readEntries(desk, { year, subjectKind: 'dossier' });

  // Numbered by their place in the chain's hashes, which tells nothing of their ids.
  const others = entries.filter(({ event, subject }) => event.type === 'dossier.opened' && !own.has(subject.id));
  const numbers = new Map(
    others.toSorted((a, b) => a.hash.localeCompare(b.hash)).map(({ subject }, i) => [subject.id, i + 1]),
  );
  const aliasOf = (id: string): string => (own.has(id) ? id : `Request ${numbers.get(id)}`);
  const named = (code: string): string =>
    viewer !== null && applicants.get(code)?.sharesIdentity ? code : 'not named';

  const requests = dossiers
    .toSorted((a, b) => (numbers.get(a.id) ?? 0) - (numbers.get(b.id) ?? 0))
    .map((dossier): RegisteredRequest => {
      if (isOwn(dossier)) return registered(dossier);
      const { received, phase, runningDays } = registered(dossier);
      const sections = dossier.request.legs.filter(({ kind }) => kind === 'pap').map(spellLeg);
      return {
        request: aliasOf(dossier.id),
        applicants: partiesOf(dossier.request).map(named),
        pcs: null,
        received,
        phase,
        sections,
        runningDays,
      };
    });
  // While a dossier had an applicant that it no longer has, or was not yet the viewer's, it was somebody else's.
  const present = new Map(dossiers.filter(isOwn).map(({ id, request }) => [id, partiesOf(request)]));
  const inPresentHands = new Set<string>();
  const lines = entries.flatMap((entry): RegisteredEntry[] => {
    const { seq, at, subject, event } = entry;
    const request = (event.particulars as Partial<Particulars> | undefined)?.request;
    const parties = request && partiesOf(request);
    if (parties?.includes(viewer ?? '') && parties.every((party) => present.get(subject.id)?.includes(party)))
      inPresentHands.add(subject.id);
    else if (parties) inPresentHands.delete(subject.id);
    const summary = inPresentHands.has(subject.id) ? describeEvent(desk, event) : OPEN_TO_ALL[event.type];
    return summary ? [{ seq, at, about: aliasOf(subject.id), type: event.type, summary, by: roleOf(entry) }] : [];
  });
  return { year, requests, entries: lines };
}
