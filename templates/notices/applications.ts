import type { Calendar } from '../../domain/calendar/milestones.ts';
import type { Process } from '../../domain/dossier/phase.ts';
import type { Day } from '../../domain/time/day.ts';
import { type Instant, spellInstant, type Zone } from '../../domain/time/instant.ts';
import { blankField } from '../../formats/forms/blank/layout.ts';
import type { Key } from '../../formats/forms/form.ts';
import {
  type Attachment,
  aside,
  type Block,
  blocks,
  facts,
  heading,
  link,
  list,
  type Notice,
  quote,
  text,
  warning,
} from '../notice.ts';
import { APPEAL, spellDeadline } from './phrases.ts';

export const FORM_PAGE = '/application-form';

/** A draft as its sender may see it: nothing but what they sent, as we understood it. */
export interface Understood {
  readonly id: string;
  readonly receivedAt: Instant;
  readonly zone: Zone;
  readonly values: Readonly<Record<string, string>>;
  /** What the applicant has to supply, each with a sentence that says why. */
  readonly gaps: readonly { readonly key: Key; readonly sentence: string }[];
  readonly doubts: readonly string[];
  readonly failures: readonly string[];
  readonly scanned: boolean;
  /** Too little could be read to ask for the rest. */
  readonly byHand: boolean;
}

const countsFrom = ({ receivedAt, zone }: Understood): string => `${spellInstant(receivedAt, zone)} (${zone})`;

export function understoodBlocks(draft: Understood): Block[] {
  const { gaps, doubts, failures, values, byHand, scanned } = draft;
  const lines = [...new Set(gaps.map(({ key }) => `${blankField(key).label}:`))];
  return blocks(
    ...failures.map(warning),
    failures.length > 0 && text('We have kept it. If it holds your form, please reply with a copy that we can open.'),
    byHand && !failures.length && text('We could not read enough of it by machine, so a person will read it.'),
    ...(gaps.length
      ? [
          heading('What we still need'),
          list(gaps.map(({ sentence }) => sentence)),
          text('Copy these lines into your reply, and complete them.'),
          ...lines.map(text),
        ]
      : []),
    ...(Object.keys(values).length ? [heading('What we understood'), facts(values)] : []),
    ...(doubts.length ? [heading('Please check'), list(doubts)] : []),
    scanned && !byHand && warning('We read this from a scan, so please check every value.'),
    aside(
      `It is not a dossier yet: the C-OSS checks it and then confirms it to you. It counts as received on ${countsFrom(draft)}.`,
    ),
    !byHand && aside('To correct a value, reply with its label and the right value, such as "Train length: 620 m".'),
  );
}

export const receiptNotice = (draft: Understood): Notice => ({
  kind: 'application-receipt',
  title: `We have your application ${draft.id}`,
  blocks: [text('Thank you for applying.'), ...understoodBlocks(draft)],
});

export const updateNotice = (draft: Understood, changes: readonly string[], wholeForm: boolean): Notice => ({
  kind: 'application-receipt',
  title: `Your application ${draft.id} is updated`,
  blocks: blocks(
    text(changes.length ? 'Thank you. This has changed:' : 'Thank you. No value has changed.'),
    changes.length > 0 && list(changes),
    wholeForm &&
      warning('We took your form as a corrected copy. If you meant it as a further application, reply and say so.'),
    ...understoodBlocks(draft),
  ),
});

export const copyNotice = (id: string, confirmed: boolean): Notice => ({
  kind: 'application-receipt',
  title: `We already have your application ${id}`,
  blocks: [
    text(
      `This form says the same as ${id}, which ${confirmed ? 'is a dossier now' : 'waits for the C-OSS'}. We have filed it as a second copy.`,
    ),
  ],
});

const PROCESS_WORDS: Readonly<Record<Process, string>> = {
  annual: 'an annual request, made in time',
  late: 'a late request',
  'ad-hoc': 'an ad-hoc request',
};

export const confirmedNotice = (draft: Understood, process: Process | null): Notice => ({
  kind: 'application-confirmed',
  title: `Your application ${draft.id} is confirmed`,
  blocks: [
    text(
      `It is now a dossier with the same number, and counts as received on ${countsFrom(draft)}${process ? `: ${PROCESS_WORDS[process]}` : ''}.`,
    ),
    text('The C-OSS enters it in PCS for you, and we will write to you at each step. No capacity is reserved yet.'),
    facts(draft.values),
    aside('If a value is wrong, reply at once and a person will put it right.'),
  ],
});

export const rejectedNotice = (id: string, reason: string): Notice => ({
  kind: 'application-rejected',
  title: `Your application ${id} is rejected`,
  blocks: [text('The C-OSS cannot take your application further, for this reason:'), quote(reason), APPEAL],
});

/** What an applicant needs to know to apply in PCS in time. */
export interface PcsTerms {
  readonly calendar: Calendar;
  readonly lateRequests: boolean;
  readonly today: Day;
  readonly zone: Zone;
}

function nextDeadline({ calendar: { year, milestones, published }, lateRequests, today, zone }: PcsTerms): string {
  const until = (day: Day): string => `${spellDeadline(day, zone)}${published ? '' : '; this date is provisional'}`;
  if (today <= milestones.requestDeadline)
    return `The last day to request paths for timetable ${year} is ${until(milestones.requestDeadline)}.`;
  const passed = `The deadline for annual requests for timetable ${year} has passed.`;
  if (lateRequests && today <= milestones.lateRequestsEnd)
    return `${passed} The last day for late requests is ${until(milestones.lateRequestsEnd)}.`;
  return `${passed} Reserve capacity can be requested until 30 days before the first running day.`;
}

export const pcsOnlyBlocks = (terms: PcsTerms): Block[] => [
  text("This corridor takes applications only in PCS, RailNetEurope's Path Coordination System."),
  warning(nextDeadline(terms)),
];

export const pcsOnlyNotice = (terms: PcsTerms, draft: Understood): Notice => ({
  kind: 'application-in-pcs',
  title: 'Not yet a request: please apply in PCS',
  blocks: blocks(
    text('We have registered your form, but it does not count as a request.'),
    ...pcsOnlyBlocks(terms),
    ...(Object.keys(draft.values).length ? [heading('What your form says'), facts(draft.values)] : []),
    APPEAL,
  ),
});

export const blankFormNotice = (mailFrom: string, attachments: readonly Attachment[] = []): Notice => ({
  kind: 'application-form',
  title: 'The application form',
  blocks: [
    text(`When you cannot use PCS, fill in the form and send it to ${mailFrom}. Use one form for each train.`),
    text(
      'It comes as a fillable PDF, a spreadsheet and plain text, which you can paste into a mail. You get a receipt that says what we understood.',
    ),
  ],
  actions: [link('Get the form', FORM_PAGE)],
  attachments,
});
