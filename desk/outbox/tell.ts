import { partiesOf } from '../../domain/capacity/request.ts';
import type { Dossier } from '../../domain/dossier/dossier.ts';
import { aboutDossier, type Subject } from '../../domain/subject.ts';
import type { AnswerWindow } from '../../domain/window/window.ts';
import { json } from '../../store/database.ts';
import type { Contact } from '../../store/tables.ts';
import { type Item, list, type Notice, text } from '../../templates/notice.ts';
import type { Action } from '../kernel/context.ts';
import { peopleAt, peopleOf, staffOf } from '../people/directory.ts';
import { type NoticeFact, PRIORITY, type WindowFact } from './fact.ts';

export interface Telling extends Omit<NoticeFact, 'type' | 'notice'> {
  /** Puts the letter on that subject's timeline, and lets a reply find its way back. */
  readonly about?: Subject;
  /** Someone is waiting for it at a screen, so it goes first and although sending is held. */
  readonly awaited?: boolean;
  /** To this chat account only, instead of by mail and to every linked account. */
  readonly account?: string;
}

/**
 * Owes a notice to each of these people. Those of one kind from one action reach a person as one letter.
 * The kind `campaign` skips who has unsubscribed, and carries the link to do so.
 */
export function tell(action: Action, people: readonly Contact[], notice: Notice, telling: Telling = {}): void {
  const { about, awaited = false, account = null, ...terms } = telling;
  const campaign = notice.kind === 'campaign';
  const fact = json({ type: 'notice', notice, ...terms } satisfies NoticeFact);
  for (const to of people) {
    if (campaign && (to.unsubscribed || to.unreachable)) continue;
    if (to.role === 'im' && !action.office.mailIms) continue;
    const urgency = to.role === 'staff' ? 'deadline' : campaign ? 'campaign' : 'ordinary';
    action.work.unwritten.owed.push({
      to,
      account,
      channels: campaign || terms.secret || terms.inReplyTo !== undefined ? 'mail' : 'all',
      unheld: awaited,
      kind: notice.kind,
      priority: PRIORITY[awaited ? 'awaited' : urgency],
      bundle: [
        action.id,
        notice.kind,
        notice.kind === 'alert' ? notice.title : '',
        terms.inReplyTo,
        JSON.stringify(terms.link),
      ].join(' '),
      subjectKind: about?.kind,
      subjectId: about?.id,
      fact,
      owedAt: action.now,
    });
  }
}

/** To the people of every applicant on a dossier. */
export async function tellParties(
  action: Action,
  dossier: Dossier,
  notice: Notice,
  telling: Telling = {},
): Promise<void> {
  const people = await peopleOf(action, partiesOf(dossier.request), dossier.contacts);
  tell(action, people, notice, { about: aboutDossier(dossier), ...telling });
}

/** Sends nothing unless the operator has switched mail to IMs on and entered an address. */
export async function tellIm(action: Action, im: string, notice: Notice, telling: Telling = {}): Promise<void> {
  tell(action, await peopleAt(action, 'im', im), notice, telling);
}

/** For what cannot wait for the digest. Alerts with one title from one action become one list. */
export async function alertStaff(action: Action, title: string, advice: string, item: Item): Promise<void> {
  tell(action, await staffOf(action), { kind: 'alert', title, blocks: [text(advice), list([item])] });
}

export function tellOfWindow(
  action: Action,
  people: readonly Contact[],
  window: AnswerWindow,
  terms: Omit<WindowFact, 'type'>,
): void {
  const { occasion, inReplyTo } = terms;
  const fact = json({ type: 'window', ...terms } satisfies WindowFact);
  for (const to of people) {
    action.work.unwritten.owed.push({
      to,
      // In a chat the card itself is brought up to date, which is the receipt.
      channels: occasion === 'receipt' || occasion === 'not-counted' || inReplyTo !== undefined ? 'mail' : 'all',
      unheld: false,
      kind: occasion,
      priority: PRIORITY.deadline,
      bundle:
        occasion === 'reminder'
          ? occasion
          : [action.id, occasion, occasion === 'opened' ? window.kind : '', inReplyTo].join(' '),
      subjectKind: window.owner.kind,
      subjectId: window.owner.id,
      windowId: window.id,
      fact,
      owedAt: action.now,
    });
  }
}
