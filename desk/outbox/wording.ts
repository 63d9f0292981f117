import { partiesOf } from '../../domain/capacity/request.ts';
import { groupBy } from '../../domain/groups.ts';
import type { Subject } from '../../domain/subject.ts';
import { hasRunOut } from '../../domain/window/timing.ts';
import { type AnswerWindow, answerOf, isOpen } from '../../domain/window/window.ts';
import { lastDayAttachment } from '../../formats/icalendar.ts';
import type { Contact } from '../../store/tables.ts';
import { bundle } from '../../templates/bundle.ts';
import { type Attachment, type Notice, text } from '../../templates/notice.ts';
import { askingNotice } from '../../templates/notices/windows/asking.ts';
import { notCountedNotice, receiptNotice, standingNotice } from '../../templates/notices/windows/outcome.ts';
import type { Questions } from '../../templates/notices/windows/parts.ts';
import { ANSWER_LINK_LABELS } from '../../templates/notices/windows/words.ts';
import { loadDossiers } from '../dossiers/cabinet.ts';
import type { Context } from '../kernel/context.ts';
import { contactById } from '../people/directory.ts';
import { getWindow, loadWindows } from '../windows/cabinet.ts';
import { questionsFor } from '../windows/question.ts';
import type { NoticeFact, OutboxRow, WindowFact } from './fact.ts';

/** The outbox rows that go to one person as one letter, worded. */
export interface Draft {
  readonly rows: readonly [OutboxRow, ...OutboxRow[]];
  readonly to: Contact;
  readonly notice: Notice;
  readonly link: NoticeFact['link'] | null;
  readonly subjects: readonly Subject[];
  readonly windows: readonly string[];
  readonly asks: boolean;
}

const ASKS: readonly WindowFact['occasion'][] = ['opened', 'reminder', 'extended', 'disagreed', 'reopened'];

function staleWindow(context: Context, fact: WindowFact, window: AnswerWindow, party: string): string | null {
  if (!window.parties.includes(party)) return 'the applicant is no longer on the dossier';
  if (!ASKS.includes(fact.occasion))
    return fact.occasion === 'closed' && isOpen(window) ? 'the window is open again' : null;
  if (!isOpen(window) || hasRunOut(window, context.now)) return 'the window has closed';

  if (fact.occasion !== 'reminder') return null;
  if (fact.due !== window.remindedUpTo) return 'a later notice replaces it';
  const answer = answerOf(window, party);
  return answer && (window.lead === 'desk' || answer.at >= fact.due) ? 'it has been answered' : null;
}

/** Why a row is no longer worth sending, or null. */
async function staleness(context: Context, row: OutboxRow): Promise<string | null> {
  const { fact } = row;
  const to = await contactById(context, row.contact);
  if (!to?.active) return 'the contact was removed';
  if (fact.type === 'window')
    return staleWindow(context, fact, await getWindow(context, row.windowId ?? ''), to.organisation);
  if (fact.notice.kind === 'campaign' && to.unsubscribed) return 'the contact has unsubscribed';
  if (fact.staleAfter && fact.staleAfter <= context.now) return 'its day has passed';
  const dossier = row.subjectKind === 'dossier' ? context.work.dossiers.get(row.subjectId ?? '') : undefined;
  if (dossier && to.role === 'applicant' && !partiesOf(dossier.request).includes(to.organisation)) {
    return 'the applicant is no longer on the dossier';
  }
  return dossier && fact.whilePhase && !fact.whilePhase.includes(dossier.phase) ? 'the dossier has moved on' : null;
}

export async function sortOut(
  context: Context,
  rows: readonly OutboxRow[],
): Promise<{ fresh: OutboxRow[]; stale: { row: OutboxRow; because: string }[] }> {
  await loadWindows(
    context,
    rows.flatMap(({ windowId }) => windowId ?? []),
  );
  await loadDossiers(
    context,
    rows.flatMap(({ subjectKind, subjectId }) => (subjectKind === 'dossier' && subjectId ? subjectId : [])),
  );
  const sorted: Awaited<ReturnType<typeof sortOut>> = { fresh: [], stale: [] };
  for (const row of rows) {
    const because = await staleness(context, row);
    if (because) sorted.stale.push({ row, because });
    else sorted.fresh.push(row);
  }
  return sorted;
}

function lastDayFor([{ window, lastDay, label }, ...more]: Questions, { now }: Context): Attachment[] {
  const title = `Last day to answer the C-OSS: ${[label, ...more.map((other) => other.label)].join(', ')}`;
  return lastDay ? [lastDayAttachment({ uid: window, day: lastDay, title, stamp: now })] : [];
}

function windowNotice(context: Context, rows: Draft['rows'], fact: WindowFact, questions: Questions): Notice {
  const { occasion } = fact;
  if (occasion === 'closed') return standingNotice(questions);
  if (occasion === 'not-counted') return notCountedNotice(questions);
  if (occasion === 'receipt')
    return receiptNotice(
      questions,
      rows.flatMap((row) => (row.fact as WindowFact).choice ?? []),
    );
  const byMail = rows[0].channel === 'mail';
  const notice = askingNotice(occasion, questions, !byMail);
  return byMail && (occasion === 'opened' || occasion === 'extended')
    ? { ...notice, attachments: lastDayFor(questions, context) }
    : notice;
}

async function word(context: Context, rows: Draft['rows'], to: Contact): Promise<Draft> {
  const [{ fact }] = rows;
  const subjects = new Map<string, Subject>();
  for (const { subjectKind: kind, subjectId: id } of rows) {
    const year = kind === 'dossier' && id ? (context.work.dossiers.get(id)?.year ?? null) : null;
    if (kind && id) subjects.set(`${kind} ${id}`, { kind, id, year });
  }
  const common = { rows, to, subjects: [...subjects.values()] };
  if (fact.type === 'notice') {
    const notices = rows.slice(1).map((row) => (row.fact as NoticeFact).notice);
    return { ...common, notice: bundle([fact.notice, ...notices]), link: fact.link ?? null, windows: [], asks: false };
  }
  const windows = rows.flatMap(({ windowId }) => windowId ?? []);
  const questions = await questionsFor(context, windows, to.organisation);
  const answerable = questions.some(({ state }) => state === 'open' || state === 'overdue');
  const label = ANSWER_LINK_LABELS[fact.occasion === 'receipt' ? 'answered' : 'asking'];
  const link = answerable ? { purpose: 'answer', subjects: windows, label } : null;
  return {
    ...common,
    notice: windowNotice(context, rows, fact, questions),
    link,
    windows,
    asks: ASKS.includes(fact.occasion),
  };
}

/** Bundles rows that `sortOut` found fresh, and words each bundle. */
export async function draftLetters(context: Context, rows: readonly OutboxRow[]): Promise<Draft[]> {
  const bundles = groupBy(rows, (row) => [row.contact, row.channel, row.account, row.state, row.bundle].join(' '));
  const drafts: Draft[] = [];
  for (const group of bundles.values()) {
    const to = await contactById(context, group[0].contact);
    if (to) drafts.push(await word(context, group, to));
  }
  return drafts;
}

/** A draft as staff may see it: never with a working link or a code. */
export function shown({ notice, rows: [{ fact }] }: Draft): Notice {
  return fact.type === 'notice' && fact.secret ? { ...notice, blocks: [text('(for the recipient only)')] } : notice;
}
