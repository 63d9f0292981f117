import type { Section } from '../../../domain/capacity/section.ts';
import { type Block, type Notice, table, text } from '../../notice.ts';
import { APPEAL } from '../phrases.ts';

interface Referral {
  readonly dossier: string;
  readonly reason: string;
  readonly onTime: boolean;
}

const ON_TIME = 'The request still counts as placed on time.';

export const referralNotice = ({ dossier, reason, onTime }: Referral, contacts: readonly Block[]): Notice => ({
  kind: 'referred',
  title: `${dossier} is referred to the infrastructure managers`,
  blocks: [
    text(`We cannot serve this request from the corridor's offer. ${reason}`),
    text(
      `The infrastructure managers on your route will deal with you directly. ${onTime ? ON_TIME : 'Please turn to them soon.'}`,
    ),
    ...contacts,
    APPEAL,
  ],
});

export const referredToImNotice = (
  { dossier, reason, onTime }: Referral,
  applicant: string,
  request: Block,
): Notice => ({
  kind: 'referral',
  title: `${dossier} of ${applicant} is referred to you`,
  blocks: [text(`Please deal with the applicant directly. ${reason} ${onTime ? ON_TIME : ''}`.trim()), request],
});

export const returnedNotice = (year: number, sections: readonly Section[]): Notice => ({
  kind: 'paps-returned',
  title: `Unrequested PaPs of timetable ${year} are returned to you`,
  blocks: [
    text('No applicant has requested these sections, and the corridor no longer offers them.'),
    table(
      ['PaP', 'From', 'Departs', 'To'],
      sections.map(({ pap, from, departure, to }) => [pap, from, departure, to]),
    ),
  ],
});
