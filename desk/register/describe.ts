import type { DossierEvent, DossierOpened } from '../../domain/dossier/events.ts';
import type { Lead } from '../../domain/dossier/phase.ts';
import { spellDay } from '../../domain/time/day.ts';
import { spellDays } from '../../domain/time/running-days.ts';
import type { WindowKind } from '../../domain/window/kinds.ts';
import type { WindowChange } from '../../domain/window/window.ts';
import { PHASE_WORDS } from '../../templates/notices/dossier.ts';
import { capitalised } from '../../templates/notices/phrases.ts';
import { OBSTACLE_WORDS } from '../../templates/notices/staff.ts';
import { CHOICE_WORDS, KIND_WORDS } from '../../templates/notices/windows/words.ts';
import type { Context } from '../kernel/context.ts';
import type { RegisterEvent } from './record.ts';

type Known =
  | DossierOpened
  | DossierEvent
  | ((WindowChange | { type: 'window.opened' }) & { kind: WindowKind; lead: Lead })
  | { type: 'letter.handed' | 'letter.refused' | 'letter.bounced'; kind: string; channel: string }
  | { type: 'mail.received'; kind: string; dmarc: string }
  | { type: 'mail.reviewed'; as: string }
  | { type: 'sending.set'; state: string };

type Wording = { readonly [Type in Known['type']]?: (event: Known & { type: Type }) => string };

const ENDINGS = {
  lapsed: 'without an agreed answer',
  ended: 'by staff',
  ...Object.fromEntries(Object.entries(CHOICE_WORDS).map(([choice, { done }]) => [choice, `(${done})`])),
} as Record<string, string>;

const WORDING: Wording = {
  'dossier.opened': ({ source, phase }) =>
    `${source === 'import' ? 'Imported' : 'Opened from an application'} in the phase "${phase}"`,
  'dossier.amended': ({ particulars, reason }) =>
    `${reason ? 'Changed' : 'Updated by an import'}: ${Object.keys(particulars).join(', ')}`,
  'dossier.moved': ({ phase }) => PHASE_WORDS[phase],
  'dossier.confirmed': ({ phase }) => `PCS shows "${phase}"`,
  'dossier.bookings-imported': () => 'Its capacity was entered in the ledger',
  'dossier.forwarded': ({ ims }) => `Forwarded to ${ims.join(', ') || 'the IMs'}`,
  'dossier.im-answered': ({ part }) =>
    `${part.im}: ${part.indicator ?? 'no indicator'}${part.trainNumber ? `, train ${part.trainNumber}` : ''}`,
  'dossier.drafted': () => 'Draft offer made',
  'dossier.draft-accepted': ({ party }) => `${party} accepted the draft`,
  'dossier.observed': ({ observation }) => `${observation.party} made an observation`,
  'dossier.offered': ({ imsConfirmed }) =>
    `Offer made${imsConfirmed ? ", on the C-OSS's word that every indicator is green" : ''}`,
  'dossier.cancelled': ({ whole, cancellation }) =>
    whole ? 'Cancelled' : `Partly cancelled: ${spellDays(cancellation.days)}`,
  'dossier.ru-named': ({ ru }) => `${ru} named as the RU`,
  'dossier.entered-in-pcs': () => 'Entered in PCS',
  'dossier.restored': ({ state }) => `Put back to "${state.phase}"`,
  'dossier.noted': ({ what }) => `Noted: ${what}`,
  'window.opened': ({ kind }) => `Answer asked for: ${KIND_WORDS[kind].name}`,
  'window.started': ({ issuedOn, lastDay }) => `Issued ${spellDay(issuedOn)}, last day ${spellDay(lastDay)}`,
  'window.answered': ({ answer, lead }) =>
    `${answer.party} ${CHOICE_WORDS[answer.choice].done} (${answer.via}${lead === 'pcs' ? ', stated' : ''})`,
  'window.answer-not-counted': ({ answer, why }) =>
    `Not counted (${why}): ${answer.party} ${CHOICE_WORDS[answer.choice].done}`,
  'window.answer-reversed': ({ party }) => `The answer of ${party} was reversed`,
  'window.reminded': ({ parties }) => (parties.length ? `Reminder due to ${parties.join(', ')}` : 'No reminder needed'),
  'window.revived': () => 'Opened again, because an answer had reached us in time',
  'window.overdue': () => 'The last day passed without an agreed answer',
  'window.extended': ({ lastDay }) => `Extended to ${spellDay(lastDay)}`,
  'window.terms-changed': () => 'The window follows a change of the dossier or the calendar',
  'window.obstructed': ({ obstacle }) =>
    obstacle ? `No default applied. For the C-OSS: ${OBSTACLE_WORDS[obstacle].task}` : 'The default is looked at again',
  'window.closed': ({ kind, outcome }) => `${capitalised(KIND_WORDS[kind].name)} closed ${ENDINGS[outcome]}`,
  'letter.handed': ({ kind, channel }) =>
    `Notice (${kind.replaceAll('-', ' ')}) handed to ${channel === 'mail' ? 'the mail relay' : capitalised(channel)}`,
  'letter.refused': ({ kind }) => `Notice (${kind.replaceAll('-', ' ')}) was refused`,
  'letter.bounced': ({ kind }) => `Notice (${kind.replaceAll('-', ' ')}) came back undelivered`,
  'mail.received': ({ kind, dmarc }) =>
    `${kind === 'human' ? 'Mail' : capitalised(kind.replace('-', ' '))} received${dmarc === 'unchecked' ? '' : ` (sender check: ${dmarc})`}`,
  'sending.set': ({ state }) => (state === 'live' ? 'Sending went live' : 'Sending was put on hold'),
  'mail.reviewed': ({ as }) => `Mail read by staff as: ${as}`,
};

/** One line for a register entry. It never holds anyone's words, nor an applicant from outside its subject. */
export function describeEvent({ duties }: Context, event: RegisterEvent): string {
  const { type } = event;
  const wording = duties.find(({ describe }) => describe?.[type])?.describe?.[type] ?? WORDING[type as Known['type']];
  return wording?.(event as never) ?? capitalised(type.replace(/^dossier\./, '').replace(/[.-]/g, ' '));
}
