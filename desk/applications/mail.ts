import { DOCUMENT_LIMITS } from '../../formats/documents/limits.ts';
import { keysIn } from '../../formats/forms/form.ts';
import { valuesInReply } from '../../formats/forms/reply.ts';
import { fold, squash } from '../../language/names/fold.ts';
import { colleaguesParties } from '../inbox/holding.ts';
import { type Incoming, partiesAmong } from '../inbox/incoming.ts';
import { readingOf } from '../inbox/placing.ts';
import { correspondent, replyTo } from '../inbox/replying.ts';
import type { Action, Context } from '../kernel/context.ts';
import type { Step } from '../kernel/operation.ts';
import { contactById } from '../people/directory.ts';
import { findWindows } from '../windows/cabinet.ts';
import { asksForForm, formByMail } from './blank.ts';
import { aboutDraft, type Draft, drafts } from './drafts.ts';
import { type Delivery, fileForms, mayChange, update } from './filing.ts';
import { keepOriginals, MESSAGE, type Parcel, parcelOfMail } from './parcel.ts';
import { readForm } from './reading.ts';

const APPLYING = /\b(appl(y|ication)|form|antrag|zadost|ziadost|kerelem|cerere|zayavlenie|zahtj?ev|pap|fax)\b/;
const CORRECTING =
  /\b(correct(ed|ion)|replaces?|amended|revised|korrigiert\w*|korrektur|opraven\w*|oprava|javit\w*|corectat\w*)\b/;

/** The sender's own open drafts, and those among them that the message replies to or names. */
async function draftsOf(
  context: Context,
  { mail, senders, trusted, about }: Incoming,
): Promise<{ own: Draft[]; meant: Draft[] }> {
  const own: Draft[] = [];
  for (const draft of await drafts.list(context, { tag: 'open' })) {
    const isSender = draft.sender !== null && (await contactById(context, draft.sender))?.email === mail.from?.address;
    if (mayChange(draft, { sender: isSender ? draft.sender : 0, parties: partiesAmong(senders), trusted }))
      own.push(draft);
  }
  const naming = (text: string): Draft[] => own.filter(({ id }) => squash(text).includes(squash(id)));
  const replied = own.filter(({ id }) => about.some((subject) => subject.kind === 'application' && subject.id === id));
  return { own, meant: [naming(mail.text), replied, naming(mail.subject)].find(({ length }) => length) ?? [] };
}

async function deliveryOf(
  action: Action,
  incoming: Incoming,
  parcel: Parcel,
  corrects: readonly Draft[],
): Promise<Delivery> {
  const { id, mail, senders, trusted, arrivedAt: at } = incoming;
  return {
    ...{ at, trusted, failures: parcel.failures },
    sender: mail.from ? (await correspondent(action, mail.from.address)).id : null,
    parties: partiesAmong(senders),
    message: { id, messageId: mail.messageId },
    corrects: corrects.map((draft) => draft.id),
    originals: await keepOriginals(action, parcel, at),
    // Nobody reads what is sent to a fax gateway.
    reply: async (notice, draft) =>
      mail.kind === 'human' ? replyTo(action, incoming, notice, { about: aboutDraft(draft) }) : undefined,
  };
}

/** A reply with values for one draft. Anything less plain is left to a person. */
async function claimReply(
  context: Context,
  incoming: Incoming,
  parcel: Parcel,
  meant: readonly Draft[],
): Promise<Step<void> | null> {
  const readings = [];
  for (const draft of meant)
    readings.push({ id: draft.id, asked: (await readForm(context, draft)).gaps.map(({ key }) => key) });
  const [target, other] = readings.length > 1 ? readings.filter(({ asked }) => asked.length) : readings;
  if (!target || other) return null;
  const attached = Object.entries(parcel.loose).filter(([, value]) => value?.text && !value.source.startsWith(MESSAGE));
  const supplied = { ...Object.fromEntries(attached), ...valuesInReply(incoming.mail.text, 'the reply', target.asked) };
  if (!keysIn(supplied).length && !parcel.failures.length) return null;
  return async (action) => {
    const draft = await drafts.get(action, target.id);
    // Failing leaves the message to a person.
    if (draft?.state !== 'open')
      throw new Error(`Application ${target.id} was closed while a reply to it was being read.`);
    const form = { ...draft.form, values: { ...draft.form.values, ...supplied } };
    await update(action, draft, form, await deliveryOf(action, incoming, parcel, meant), false);
  };
}

/**
 * Mail from someone who owes an answer may be that answer, and only in review does it hold the default back.
 * A readable form is taken all the same, unless the words around it name the dossier or decide something.
 */
async function mayBeAnswer(context: Context, incoming: Incoming, { forms }: Parcel): Promise<boolean> {
  const { senders, openWindows, mail } = incoming;
  const colleagues = senders.length ? [] : await colleaguesParties(context, incoming);
  const owed = colleagues.length ? await findWindows(context, { parties: colleagues, open: true }) : openWindows;
  if (!forms.length) return owed.length > 0;
  const asked = owed.filter(({ owner }) => owner.kind !== 'application');
  const words = ` ${fold(`${mail.subject} ${mail.text}`)} `;
  if (asked.some(({ owner }) => [fold(owner.id), squash(owner.id)].some((id) => words.includes(` ${id} `))))
    return true;
  return asked.length > 0 && (await readingOf(context, incoming)).decision !== null;
}

export async function claimMail(context: Context, incoming: Incoming): Promise<Step<void> | null> {
  const { mail, letter } = incoming;
  const parcel = await parcelOfMail(mail, mail.forwarded || letter?.kind === 'application-form');
  if (parcel.forms.length > DOCUMENT_LIMITS.forms) return null;
  const { own, meant } = await draftsOf(context, incoming);
  const words = fold(
    [mail.subject, mail.text.slice(0, 2000), ...mail.attachments.map(({ filename }) => filename)].join(' '),
  );
  if (!parcel.forms.length && meant.length) return claimReply(context, incoming, parcel, meant);
  if (await mayBeAnswer(context, incoming, parcel)) return null;

  // A form that we cannot open or read still holds its place in time.
  const unread = parcel.failures.length > 0 || mail.attachments.some(({ contentType }) => contentType === 'image/tiff');
  const forms =
    parcel.forms.length || !unread || !APPLYING.test(words) ? parcel.forms : [{ values: parcel.loose, unread: [] }];
  if (forms.length) {
    const corrects = meant.length || !CORRECTING.test(words) ? meant : own;
    return async (action) =>
      void (await fileForms(action, forms, await deliveryOf(action, incoming, parcel, corrects)));
  }
  if (mail.kind !== 'human' || mail.attachments.some(({ inline }) => !inline) || !asksForForm(mail)) return null;
  const notice = await formByMail(context);
  return (action) => replyTo(action, incoming, notice);
}
