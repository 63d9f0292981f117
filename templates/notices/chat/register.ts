import { type Instant, spellInstant, type Zone } from '../../../domain/time/instant.ts';
import { type Attachment, aside, list, type Notice, text } from '../../notice.ts';

const LATEST = 20;

/** `entries` come latest first. */
export function registerNotice(
  year: number,
  entries: readonly { at: Instant; about: string; summary: string }[],
  applicants: readonly string[],
  zone: Zone,
): Notice {
  const rows = entries
    .slice(0, LATEST)
    .map(({ at, about, summary }) => `${spellInstant(at, zone)}, ${about}: ${summary}`);
  const cut =
    entries.length > LATEST ? `These are the latest ${LATEST} of ${entries.length} entries on your dossiers. ` : '';
  return {
    kind: 'register',
    title: `Your entries in the register of timetable ${year}`,
    blocks: [
      list(rows),
      aside(`${cut}The whole register also lists the other requests, without their applicants' identities.`),
    ],
    actions: applicants.map((applicant) => ({
      type: 'command',
      label: applicants.length > 1 ? `Mail it for ${applicant}` : 'Mail me the whole register',
      command: 'register.mail',
      input: { year, as: applicant },
    })),
  };
}

export const registerMail = (year: number, file: Attachment): Notice => ({
  kind: 'register',
  title: `The register of timetable ${year}`,
  blocks: [
    text(
      "Here is the register that you asked for. Other applicants' requests are numbered, and they are named only where they have agreed.",
    ),
  ],
  attachments: [file],
});
