import MailComposer from 'nodemailer/lib/mail-composer';
import { asText } from '../../formats/forms/sample.ts';
import { mail, ORIOLE } from '../../support/samples.ts';

export const IN_TIME = '2024-04-02T10:00:00+02:00';
export const FIRST = 'APP-2025-001';

export const FORM = {
  Applicant: 'Oriole Cargo',
  'Contact e-mail': ORIOLE,
  'Timetable year': '2025',
  PaP: 'PAP-2',
  From: 'Bratislava',
  To: 'Curtici',
  'Running days': 'Tue, Thu',
  'First day': '14.01.2025',
  'Last day': '27.11.2025',
  'Train length': '620 m',
  'Train weight': '1750 t',
  Speed: '100 km/h',
  'Dangerous goods': 'no',
  'Terms accepted': 'yes',
};

export const formText = (changes = {}) => asText({ ...FORM, ...changes });
export const typedForm = (changes = {}, more = {}) =>
  mail({ from: ORIOLE, subject: 'Paths', words: formText(changes), ...more });

export const withFiles = (files: Record<string, Buffer | string>, more = {}): Promise<Buffer> =>
  new MailComposer({
    from: ORIOLE,
    to: 'coss@corridor.example',
    subject: 'Our application',
    text: 'Please find it attached.',
    attachments: Object.entries(files).map(([filename, content]) => ({ filename, content })),
    ...more,
  })
    .compile()
    .build();
