import { z } from 'zod';
import { BLANK_FORMATS, type BlankFormat, blankForm } from '../../formats/forms/blank/blank.ts';
import type { ReadMail } from '../../formats/mail/message.ts';
import { fold } from '../../language/names/fold.ts';
import type { Attachment, Notice } from '../../templates/notice.ts';
import { blankFormNotice, type PcsTerms, pcsOnlyBlocks } from '../../templates/notices/applications.ts';
import { calendarOf, policiesOf } from '../calendar/year.ts';
import type { Context } from '../kernel/context.ts';
import * as field from '../kernel/fields.ts';
import { query } from '../kernel/operation.ts';
import { yearInHand } from './reading.ts';

const LONGEST_REQUEST = 500;
const FORM =
  '(application forms?|request forms?|(the|a|blank|empty|paper) form|\\w*formular\\w*|\\w*urlap\\w*|obrazac|obrazec)';
const WISH =
  '(send|need|where|get|like|have|blank|empty|senden|schicken|brauchen|posl\\w+|zasl\\w+|kuld\\w+|ker\\w+|trimit\\w+)';
const ASKS = new RegExp(
  `\\b${WISH}\\b.{0,40}\\b${FORM}\\b|\\b${FORM} ${WISH}\\b|^((blank|empty) )?(form|${FORM})( please)?$`,
);
const SENT_ALREADY =
  /\b(sent|attach\w*|enclos\w*|filled|completed|received|submitted|our|my)\b.{0,15}\bform|\bform\b.{0,15}\b(sent|attached)/;

export function asksForForm({ subject, text }: ReadMail): boolean {
  const [title, words] = [fold(subject), fold(text)];
  const asks = ASKS.test(words) || (ASKS.test(title) && !text.includes('?'));
  return words.length <= LONGEST_REQUEST && asks && !SENT_ALREADY.test(words);
}

export async function pcsTerms(context: Context, year: number): Promise<PcsTerms> {
  const { today, zone } = context;
  return {
    calendar: await calendarOf(context, year),
    lateRequests: policiesOf(context, year).lateRequests,
    today,
    zone,
  };
}

const made = new Map<string, Promise<Attachment>>();

/** Anyone may ask for it, and the PDF takes a while to make, so each is made once. */
function blankAs({ office: { letterhead } }: Context, format: BlankFormat): Promise<Attachment> {
  const key = `${format} ${letterhead.name}`;
  const blank =
    made.get(key) ??
    blankForm(format, letterhead.name).then(({ bytes, ...file }) => ({ ...file, base64: bytes.toString('base64') }));
  made.set(key, blank);
  return blank;
}

async function howToApply(context: Context, formats: readonly BlankFormat[]): Promise<Notice> {
  const year = await yearInHand(context);
  if (!policiesOf(context, year).paperApplications) {
    return {
      kind: 'application-in-pcs',
      title: 'Please apply in PCS',
      blocks: pcsOnlyBlocks(await pcsTerms(context, year)),
    };
  }
  return blankFormNotice(context.office.mailFrom, await Promise.all(formats.map((format) => blankAs(context, format))));
}

export const formByMail = (context: Context): Promise<Notice> => howToApply(context, BLANK_FORMATS);

export const showHowToApply = query({
  name: 'application.how',
  title: 'How to apply without PCS',
  summary: 'Where to get the form and where to send it, or the deadline in PCS if the corridor takes no paper.',
  roles: ['public'],
  input: field.nothing,
  run: (context) => howToApply(context, []),
});

export const downloadBlankForm = query({
  name: 'application.blank',
  title: 'The blank application form',
  summary: 'As a fillable PDF, a spreadsheet or plain text.',
  roles: ['public'],
  input: z.object({ format: z.enum(BLANK_FORMATS).default('pdf') }),
  run: (context, { format }) => blankAs(context, format),
});
