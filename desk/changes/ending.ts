import { z } from 'zod';
import { lastDayOfYear } from '../../domain/calendar/timetable-year.ts';
import { type Passage, sameName, sectionsUsed } from '../../domain/capacity/route.ts';
import {
  barToCancelling,
  barToWithdrawal,
  type Cancellation,
  daysLeft,
  decideCancellation,
} from '../../domain/dossier/changes.ts';
import type { Dossier } from '../../domain/dossier/dossier.ts';
import { Refusal } from '../../domain/refusal.ts';
import { aboutDossier } from '../../domain/subject.ts';
import { addDays, laterDay } from '../../domain/time/day.ts';
import { EVERY_WEEKDAY, hasNoDays, onDates, onWeekdays, spellDays } from '../../domain/time/running-days.ts';
import { cancelledNotice, imNotice, notCancelledNotice, withdrawnNotice } from '../../templates/notices/changes.ts';
import { catalogueOf } from '../calendar/year.ts';
import { changeDossier, getDossier } from '../dossiers/cabinet.ts';
import { imContacts, tellIms } from '../dossiers/ims.ts';
import { requireLeading } from '../dossiers/party.ts';
import type { Action } from '../kernel/context.ts';
import { dossierPage } from '../kernel/duty.ts';
import * as field from '../kernel/fields.ts';
import { command } from '../kernel/operation.ts';
import { seasonOf } from '../offers/sending.ts';
import { alertStaff } from '../outbox/tell.ts';
import { keepAnyWords } from '../register/record.ts';
import { endWindowsOf } from '../windows/opening.ts';
import { type Outcome, reportTo } from './outcome.ts';

/** The wish is registered and staff are told, but the path and its fee run on. */
async function notYet(action: Action, dossier: Dossier, wish: string, why: string): Promise<Outcome> {
  changeDossier(action, dossier, { type: 'dossier.noted', what: `a wish to ${wish}`, words: null });
  const item = { text: `${dossier.id}: wants to ${wish}, and was told: "${why}"`, href: dossierPage(dossier.id) };
  await alertStaff(
    action,
    'An applicant wants to give up a path',
    'Nothing has changed yet, and the applicant has been told whom to tell.',
    item,
  );
  return reportTo(
    action,
    dossier,
    false,
    notCancelledNotice(dossier.id, why, dossier.phase === 'allocated' ? await imContacts(action, dossier) : null),
  );
}

export const withdraw = command({
  name: 'dossier.withdraw',
  title: 'Withdraw a request',
  summary: 'Ends it before allocation and frees its capacity.',
  roles: ['staff', 'applicant'],
  input: z.object({ dossier: field.dossier, reason: field.reason.optional() }),
  async run(action, input) {
    const dossier = await getDossier(action, input.dossier);
    requireLeading(action, dossier, 'withdraw it');
    const bar = barToWithdrawal(dossier, await seasonOf(action, dossier));
    if (action.actor.role === 'applicant' && (bar || dossier.lead === 'pcs')) {
      return notYet(
        action,
        dossier,
        'withdraw',
        bar ?? 'This dossier is handled in PCS, so it has to be withdrawn there.',
      );
    }
    if (bar) throw new Refusal('against-rules', bar);
    const reason = keepAnyWords(action, input.reason);
    await endWindowsOf(action, aboutDossier(dossier), reason);
    changeDossier(action, dossier, { type: 'dossier.moved', phase: 'withdrawn', reason });
    if (dossier.ims.length)
      await tellIms(
        action,
        dossier,
        imNotice(`${dossier.id} is withdrawn`, 'The applicant has withdrawn this request.', []),
      );
    return reportTo(action, dossier, true, withdrawnNotice(dossier.id));
  },
});

const cancelling = z.object({
  dossier: field.dossier,
  dates: z
    .array(field.day)
    .min(1)
    .max(400)
    .optional()
    .describe('Single running days. Or give a period; with neither, all days from today.'),
  firstDay: field.day.optional(),
  lastDay: field.day.optional(),
  weekdays: z
    .array(z.number().int().min(1).max(7))
    .min(1)
    .optional()
    .describe('Only these, within the period (1 is Monday).'),
  from: field.label.optional().describe('With "to", for some sections only.'),
  to: field.label.optional(),
  askedOn: field.day
    .optional()
    .meta({ title: 'Reached us on', format: 'date' })
    .describe('For staff: the 30 days count from then.'),
  imsInformed: z
    .boolean()
    .default(false)
    .meta({ title: 'The IMs have cancelled it' })
    .describe('For staff, where the C-OSS only records a cancellation.'),
});

function stretchOf(passages: readonly Passage[], { from, to }: z.output<typeof cancelling>): Cancellation['sections'] {
  if (!from && !to) return null;
  const sections = passages.map(({ section }) => ({ pap: section.pap, from: section.from, to: section.to }));
  const first = from ? sections.findIndex((one) => sameName(one.from, from)) : 0;
  const last = to ? sections.findIndex((one, i) => i >= first && sameName(one.to, to)) : sections.length - 1;
  if (first < 0 || last < first) {
    const places = [sections[0]?.from, ...sections.map((one) => one.to)].join(', ');
    throw new Refusal(
      'invalid-input',
      `That is no stretch of this dossier's route${places && `, which runs ${places}`}.`,
    );
  }
  return last - first + 1 === sections.length ? null : sections.slice(first, last + 1);
}

export const cancel = command({
  name: 'dossier.cancel',
  title: 'Cancel days or sections',
  summary: 'Gives back some or all of an allocated path, and frees that capacity.',
  roles: ['staff', 'applicant'],
  input: cancelling,
  async run(action, input) {
    const { today, actor } = action;
    const dossier = await getDossier(action, input.dossier);
    requireLeading(action, dossier, 'cancel it');
    const {
      dates,
      firstDay = today,
      lastDay = addDays(lastDayOfYear(dossier.year), 7),
      weekdays = EVERY_WEEKDAY,
    } = input;
    const some = Boolean(dates ?? input.firstDay ?? input.lastDay ?? input.weekdays);
    if (dates && (input.firstDay ?? input.lastDay ?? input.weekdays))
      throw new Refusal('invalid-input', 'Give single dates or a period, not both.');
    if (some && !dossier.request.days && actor.role === 'staff') {
      throw new Refusal(
        'against-rules',
        `The running days of ${dossier.id} are not known here. Import them, or cancel it whole.`,
      );
    }
    const passages = sectionsUsed(dossier.request, await catalogueOf(action, dossier.year)).uses;
    const days = dates
      ? onDates(dates)
      : onWeekdays(
          weekdays,
          laterDay(firstDay, `${dossier.year - 1}-01-01`),
          lastDay < `${dossier.year + 1}` ? lastDay : `${dossier.year}-12-31`,
        );
    const event = decideCancellation(
      dossier,
      { at: action.now, days, sections: stretchOf(passages, input) },
      passages,
      today,
    );
    const { cancellation, whole } = event;

    const bar = barToCancelling(actor.role === 'staff' ? { ...dossier, lead: 'desk' } : dossier, cancellation.days, {
      ...(await seasonOf(action, dossier)),
      today: actor.role === 'staff' ? (input.askedOn ?? today) : today,
    });
    if (actor.role === 'applicant' && (bar || !dossier.request.days))
      return notYet(action, dossier, 'cancel', bar ?? 'We do not know its running days, so the C-OSS has to do it.');
    if (bar && !input.imsInformed)
      throw new Refusal('against-rules', `${bar} Once they have, record it with "imsInformed".`);

    const after = changeDossier(action, dossier, event);
    const stretch = cancellation.sections && `${cancellation.sections[0]?.from} to ${cancellation.sections.at(-1)?.to}`;
    const left =
      whole || hasNoDays(daysLeft(after))
        ? null
        : `${stretch ? 'the rest of the route; ' : ''}${spellDays(daysLeft(after))}`;
    const notice = cancelledNotice(dossier.id, {
      days: dossier.request.days && spellDays(cancellation.days),
      stretch,
      left,
    });
    if (!input.imsInformed)
      await tellIms(
        action,
        dossier,
        imNotice(notice.title, 'The applicant has cancelled through the C-OSS.', notice.blocks.slice(1, 2)),
      );
    return reportTo(action, dossier, true, notice);
  },
});
