import { nothing } from '../kernel/fields.ts';
import { query } from '../kernel/operation.ts';

export type Progress = Readonly<Record<'applicants' | 'catalogue' | 'dossiers' | 'wentLive' | 'mailbox', boolean>>;

export const showProgress = query({
  name: 'console.progress',
  title: 'First steps',
  summary: 'How far a new desk is set up.',
  roles: ['staff'],
  input: nothing,
  async run({ db, office, work }): Promise<Progress> {
    const found = await db
      .selectNoFrom(({ exists, selectFrom }) => [
        exists(selectFrom('applicants').select('code')).as('applicants'),
        exists(selectFrom('records').select('id').where('kind', '=', 'catalogue')).as('catalogue'),
        exists(selectFrom('dossiers').select('id')).as('dossiers'),
        exists(
          selectFrom('register').select('seq').where('subjectKind', '=', 'desk').where('type', '=', 'sending.set'),
        ).as('switched'),
      ])
      .$castTo<Record<'applicants' | 'catalogue' | 'dossiers' | 'switched', boolean>>()
      .executeTakeFirstOrThrow();
    const { switched, ...imported } = found;
    return { ...imported, wentLive: switched || work.head.sending === 'live', mailbox: office.hasMailbox };
  },
});
