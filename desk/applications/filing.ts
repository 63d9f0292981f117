import type { Instant } from '../../domain/time/instant.ts';
import { isOpen } from '../../domain/window/window.ts';
import type { WrittenForm } from '../../formats/forms/form.ts';
import { matchApplicant } from '../../language/names/applicants.ts';
import type { Notice } from '../../templates/notice.ts';
import { copyNotice, pcsOnlyNotice, receiptNotice, updateNotice } from '../../templates/notices/applications.ts';
import { policiesOf } from '../calendar/year.ts';
import type { Action, Context } from '../kernel/context.ts';
import { applicantsByCode, contactsAt } from '../people/directory.ts';
import { record } from '../register/record.ts';
import { takeAnswer } from '../windows/answering.ts';
import { acknowledge, hasLapsed, noteSupplied, revise, windowOf } from './asking.ts';
import { pcsTerms } from './blank.ts';
import { aboutDraft, type Draft, drafts, nextDraftId, type Original } from './drafts.ts';
import { type Likeness, likenessOf, sameName } from './likeness.ts';
import { type FormReading, readForm, understood, yearFor } from './reading.ts';

/** How some forms reached us, and from whom. */
export interface Delivery {
  readonly at: Instant;
  readonly sender: number | null;
  /** The applicants that the sender is known to speak for. */
  readonly parties: readonly string[];
  /** False when the sender's address may be forged. */
  readonly trusted: boolean;
  readonly message: { readonly id: number; readonly messageId: string | null } | null;
  /** The drafts that it replies to, names, or says that it corrects. */
  readonly corrects: readonly string[];
  readonly originals: readonly Original[];
  readonly failures: readonly string[];
  reply(notice: Notice, draft: Draft): Promise<void>;
}

export interface Filed {
  readonly application: string;
  readonly as: 'new' | 'copy' | 'correction';
}

export const mayChange = (
  { applicant, sender }: Draft,
  from: Pick<Delivery, 'sender' | 'parties' | 'trusted'>,
): boolean => from.trusted && (applicant ? from.parties.includes(applicant) : sender === from.sender);

/** A name proves nothing by itself: the sender must be that applicant's, or the form must give its registered address. */
async function applicantFor(
  context: Context,
  { fields }: FormReading,
  { parties, trusted }: Delivery,
): Promise<string | null> {
  const match = matchApplicant(fields.applicant ?? '', [...(await applicantsByCode(context)).values()]);
  const named =
    match.kind === 'none' ? [] : (match.kind === 'tie' ? match.candidates : [match.value]).map(({ code }) => code);
  const addressed = (await contactsAt(context, fields.email ?? '')).map(({ organisation }) => organisation);
  const possible = parties.length
    ? parties.filter((code) => !named.length || named.includes(code))
    : named.filter((code) => addressed.includes(code));
  return trusted && possible.length === 1 ? (possible[0] ?? null) : null;
}

function withOriginals(action: Action, draft: Draft, { originals, failures }: Delivery, as: string): Draft {
  record(action, aboutDraft(draft), {
    type: 'application.received',
    as,
    documents: originals.map(({ document }) => document),
  });
  return { ...draft, failures, originals: [...draft.originals, ...originals] };
}

/** Applies a reply's values or a corrected copy, and says what changed. */
export async function update(
  action: Action,
  draft: Draft,
  form: WrittenForm,
  delivery: Delivery,
  wholeForm: boolean,
): Promise<void> {
  const { at, sender, message } = delivery;
  const window = await windowOf(action, draft);
  if (message && draft.applicant && hasLapsed(window, at)) {
    const cautions = [
      ...draft.cautions,
      'A reply came after the five days. It is among the originals, and has changed nothing.',
    ];
    await drafts.put(action, { ...withOriginals(action, draft, delivery, 'late reply'), cautions });
    await takeAnswer(action, window, {
      party: draft.applicant,
      choice: 'supply',
      from: null,
      via: 'mail',
      at,
      message,
    });
    return;
  }
  const revised = await revise(
    action,
    withOriginals(action, draft, delivery, wholeForm ? 'corrected copy' : 'reply'),
    form,
    'applicant',
    at,
  );
  await drafts.put(action, revised);
  const view = understood(action, revised, await readForm(action, revised));
  if (view.gaps.length && revised.applicant && !window)
    return acknowledge(action, revised, revised.applicant, message?.messageId);
  if (window && isOpen(window) && !view.gaps.length)
    noteSupplied(action, window, { at, contact: sender, message: message?.id ?? null });
  const changes = revised.changes.slice(draft.changes.length).map(({ what }) => what);
  await delivery.reply(updateNotice(view, changes, wholeForm), revised);
}

async function open(
  action: Action,
  form: WrittenForm,
  year: number,
  applicant: string | null,
  delivery: Delivery,
  cautions: string[],
): Promise<Draft> {
  const { at: receivedAt, sender, parties, trusted, message } = delivery;
  const state = policiesOf(action, year).paperApplications ? 'open' : 'sent-to-pcs';
  const vouched = applicant !== null && parties.includes(applicant);
  if (!trusted) cautions.push("The sender check failed, so the sender's address may be forged.");
  else if (message && !vouched)
    cautions.push('It was not mailed by a registered contact of the applicant that it names.');
  const blank = { originals: [], failures: [], changes: [], dossier: null };
  const id = await nextDraftId(action, year);
  const draft = withOriginals(
    action,
    { id, year, state, receivedAt, sender, applicant, form, cautions, ...blank },
    delivery,
    state === 'open' ? 'new' : 'sent to PCS',
  );
  await drafts.put(action, draft);

  const view = understood(action, draft, await readForm(action, draft));
  if (state !== 'open') await delivery.reply(pcsOnlyNotice(await pcsTerms(action, year), view), draft);
  else if (applicant) await acknowledge(action, draft, applicant, vouched ? message?.messageId : undefined);
  if (state === 'open' && message && !vouched) await delivery.reply(receiptNotice(view), draft);
  return draft;
}

/** Makes a draft of each form, unless it is a second or a corrected copy of one that we have. */
export async function fileForms(action: Action, forms: readonly WrittenForm[], delivery: Delivery): Promise<Filed[]> {
  const filed: Filed[] = [];
  for (const form of forms) {
    const year = await yearFor(action, form);
    const reading = await readForm(action, { form, year });
    const applicant = await applicantFor(action, reading, delivery);
    const alike: { draft: Draft; likeness: Likeness }[] = [];
    for (const draft of await drafts.list(action, { year })) {
      if (!['open', 'confirmed'].includes(draft.state) || draft.applicant !== applicant) continue;
      const earlier = await readForm(action, draft);
      if (!applicant && (draft.sender !== delivery.sender || !sameName(earlier, reading))) continue;
      const sameFile =
        forms.length === 1 &&
        delivery.originals.slice(0, 1).some(({ document }) => draft.originals[0]?.document === document);
      const likeness =
        sameFile && reading.byHand ? 'copy' : likenessOf(earlier, reading, delivery.corrects.includes(draft.id));
      if (likeness !== 'other') alike.push({ draft, likeness });
    }

    // Two forms that came together are never each other's correction.
    const isOld = ({ id }: Draft): boolean => !filed.some(({ application }) => application === id);
    const copied = alike.find(
      ({ draft, likeness }) => likeness === 'copy' && (mayChange(draft, delivery) || draft.sender === delivery.sender),
    )?.draft;
    const [corrected, rival] = alike
      .map(({ draft }) => draft)
      .filter((draft) => draft.state === 'open' && isOld(draft) && mayChange(draft, delivery));
    if (copied) {
      if (!isOld(copied)) continue;
      await drafts.put(action, withOriginals(action, copied, delivery, 'second copy'));
      await delivery.reply(copyNotice(copied.id, copied.state === 'confirmed'), copied);
      filed.push({ application: copied.id, as: 'copy' });
    } else if (corrected && !rival) {
      await update(action, corrected, form, delivery, true);
      filed.push({ application: corrected.id, as: 'correction' });
    } else {
      const cautions = alike.map(
        ({ draft }) => `It asks for much the same as ${draft.id}, and may be meant to replace it.`,
      );
      filed.push({ application: (await open(action, form, year, applicant, delivery, cautions)).id, as: 'new' });
    }
  }
  return filed;
}
