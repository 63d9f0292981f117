import { z } from 'zod';
import { Refusal } from '../../../domain/refusal.ts';
import { spellDay } from '../../../domain/time/day.ts';
import { dayAt, type Instant, instantAt, spellInstant } from '../../../domain/time/instant.ts';
import { isOpen } from '../../../domain/window/window.ts';
import { isKey } from '../../../formats/forms/form.ts';
import type { Action, Context } from '../../kernel/context.ts';
import * as field from '../../kernel/fields.ts';
import { command, preparedCommand } from '../../kernel/operation.ts';
import { tell } from '../../outbox/tell.ts';
import { applicantsByCode, peopleOf } from '../../people/directory.ts';
import { keepWords, record } from '../../register/record.ts';
import { endWindow, endWindowsOf } from '../../windows/opening.ts';
import { acknowledge, revise, windowOf } from '../asking.ts';
import { aboutDraft, type Draft, drafts, getOpenDraft } from '../drafts.ts';
import { type Delivery, fileForms } from '../filing.ts';
import { keepOriginals, readParcel } from '../parcel.ts';
import { readForm } from '../reading.ts';

export const application = field.label.meta({ title: 'Application' });
export const revision = z.coerce
  .number()
  .int()
  .min(0)
  .optional()
  .describe('As shown with the draft. If it has changed since, nothing is done.');

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  pdf: 'application/pdf',
  png: 'image/png',
  jpg: 'image/jpeg',
  jpeg: 'image/jpeg',
};

async function checkApplicant(context: Context, code: string): Promise<void> {
  if (!(await applicantsByCode(context)).has(code))
    throw new Refusal('not-found', `There is no applicant "${code}". Add it first.`);
}

/** Without a time, paper counts from the end of office hours: nobody gains a place in a queue by leaving it out. */
function receiptAt({ now, today, zone }: Context, day: string, time?: string): Instant {
  const at = instantAt(day, time ?? '17:00', zone);
  if (day > today || (time && at > now))
    throw new Refusal('invalid-input', `The time of receipt, on ${spellDay(day)}, is in the future.`);
  return at > now ? now : at;
}

export const uploadApplication = preparedCommand({
  name: 'application.upload',
  title: 'Upload an application',
  summary: 'Reads a form that came on paper or by fax. It counts from the date of receipt that you give.',
  roles: ['staff'],
  input: z.object({
    file: field.file,
    received: field.day.meta({ title: 'Received on', format: 'date' }),
    time: field.time
      .optional()
      .meta({ title: 'At', format: 'time' })
      .describe('Late and ad-hoc requests are served in order of arrival. 17:00 if not given.'),
    applicant: field.applicant.optional().describe('If not given, it is taken from the form.'),
  }),
  async prepare(context, { file, received, time, applicant }) {
    const at = receiptAt(context, received, time);
    if (applicant) await checkApplicant(context, applicant);
    const contentType = CONTENT_TYPES[file.name.split('.').at(-1)?.toLowerCase() ?? ''] ?? 'application/octet-stream';
    const parcel = await readParcel([{ name: file.name, contentType, bytes: field.bytesOf(file) }]);
    return async (action) => {
      const delivery: Delivery = {
        ...{ at, sender: null, trusted: true, message: null, corrects: [], failures: parcel.failures },
        parties: applicant ? [applicant] : [],
        originals: await keepOriginals(action, parcel, at),
        reply: async (notice, draft) =>
          tell(action, await peopleOf(action, draft.applicant ? [draft.applicant] : []), notice, {
            about: aboutDraft(draft),
          }),
      };
      const forms = parcel.forms.length ? parcel.forms : [{ values: parcel.loose, unread: [] }];
      return { applications: await fileForms(action, forms, delivery), failures: parcel.failures };
    };
  },
});

const noted = (action: Action, draft: Draft, what: string): Draft => ({
  ...draft,
  changes: [...draft.changes, { at: action.now, by: 'staff', what }],
});

export const correctApplication = command({
  name: 'application.correct',
  title: 'Correct an application',
  summary: 'Types values in from the original, or says whose application it is or when it came. Nobody is told.',
  roles: ['staff'],
  input: z.object({
    application,
    values: z
      .record(z.string(), z.string().trim().max(2000))
      .default({})
      .describe('By key, such as weightT or pap2. An empty value clears the field.'),
    applicant: field.applicant.optional(),
    received: field.day.optional().meta({ title: 'Received on', format: 'date' }),
    time: field.time.optional().meta({ title: 'At', format: 'time' }),
    revision,
  }),
  async run(action, { applicant, received, time, ...input }) {
    const before = await getOpenDraft(action, input.application, input.revision);
    const stray = Object.keys(input.values).find((key) => !isKey(key));
    if (stray) throw new Refusal('invalid-input', `The form has no field "${stray}".`);
    const typed = Object.entries(input.values).map(([key, text]) => [key, { text, source: 'typed in by staff' }]);
    let draft = await revise(
      action,
      before,
      { ...before.form, values: { ...before.form.values, ...Object.fromEntries(typed) } },
      'staff',
      action.now,
    );
    if (applicant && applicant !== draft.applicant) {
      await checkApplicant(action, applicant);
      // The applicant first thought of must hear no more of it.
      await endWindowsOf(action, aboutDraft(draft), keepWords(action, 'It is the application of another applicant.'));
      record(action, aboutDraft(draft), { type: 'application.assigned', applicant });
      draft = noted(action, { ...draft, applicant }, `It is the application of ${applicant}`);
    }
    if (received || time) {
      const receivedAt = receiptAt(action, received ?? dayAt(draft.receivedAt, action.zone), time);
      record(action, aboutDraft(draft), { type: 'application.redated', receivedAt, was: draft.receivedAt });
      draft = noted(action, { ...draft, receivedAt }, `Received on ${spellInstant(receivedAt, action.zone)}`);
    }
    await drafts.put(action, draft);
    const [{ gaps }, window] = [await readForm(action, draft), await windowOf(action, draft)];
    if (window && isOpen(window) && !gaps.length)
      endWindow(action, window, keepWords(action, 'Staff entered the missing data.'));
    return { application: draft.id, missing: gaps.map(({ key }) => key) };
  },
});

export const askForMissingData = command({
  name: 'application.ask',
  title: 'Ask for what is missing',
  summary: 'Sends the applicant what was understood, and gives it five days for the rest.',
  roles: ['staff'],
  input: z.object({ application }),
  async run(action, input) {
    const draft = await getOpenDraft(action, input.application);
    const [{ gaps, byHand }, window] = [await readForm(action, draft), await windowOf(action, draft)];
    if (!draft.applicant) throw new Refusal('invalid-input', 'Say first whose application it is.');
    if (byHand || !gaps.length) throw new Refusal('against-rules', byHand ?? 'Nothing is missing.');
    if (window && isOpen(window))
      throw new Refusal('wrong-phase', 'The applicant has been asked already. Extend that window instead.');
    await acknowledge(action, draft, draft.applicant);
    return { application: draft.id, asked: gaps.map(({ key }) => key) };
  },
});
