import { sql } from 'kysely';
import { z } from 'zod';
import { Refusal } from '../../domain/refusal.ts';
import type { Subject } from '../../domain/subject.ts';
import { isAmong, overlaps } from '../../store/database.ts';
import type { Row } from '../../store/tables.ts';
import { type Notice, text } from '../../templates/notice.ts';
import type { Context } from '../kernel/context.ts';
import * as field from '../kernel/fields.ts';
import { query } from '../kernel/operation.ts';
import type { LetterContent } from '../outbox/fact.ts';
import { pageFields } from './paging.ts';

export interface SentLetter
  extends Pick<Row<'letters'>, 'id' | 'channel' | 'state' | 'writtenAt' | 'attempts' | 'error'> {
  readonly to: string;
  readonly organisation: string;
  readonly subjects: readonly Subject[];
  readonly notice: Notice;
}

/** Newest first, and never with a link or a code that would let the reader act as the recipient. */
async function readLetters(
  { db }: Context,
  which: { ids: readonly number[] } | { page: number; size: number },
): Promise<SentLetter[]> {
  const all = db
    .selectFrom('letters')
    .innerJoin('contacts', 'contacts.id', 'letters.contact')
    .select([
      'letters.id',
      'channel',
      'state',
      'writtenAt',
      'attempts',
      'error',
      'subjects',
      'content',
      'email as to',
      'organisation',
    ])
    .orderBy('letters.id', 'desc');
  const some =
    'ids' in which
      ? all.where(isAmong('letters.id', which.ids))
      : all.limit(which.size).offset((which.page - 1) * which.size);
  return (await some.execute()).map(({ content, ...letter }) => {
    const { notice = { kind: 'erased', title: '(erased)', blocks: [] }, secret } = content as Partial<LetterContent>;
    return {
      ...letter,
      notice: secret ? { kind: notice.kind, title: notice.title, blocks: [text('(for the recipient only)')] } : notice,
    };
  });
}

export const listLetters = query({
  name: 'letters.list',
  title: 'Sent notices',
  summary: 'A page of the letters written, newest first, each with what became of it.',
  roles: ['staff'],
  input: z.object(pageFields),
  async run(context, which) {
    const { total } = await context.db
      .selectFrom('letters')
      .select(sql<number>`count(*)::int`.as('total'))
      .executeTakeFirstOrThrow();
    return { total, letters: await readLetters(context, which) };
  },
});

export const showLetter = query({
  name: 'letter.show',
  title: 'A sent notice',
  summary: 'What one letter said, without its personal links.',
  roles: ['staff'],
  input: z.object({ letter: field.id }),
  async run(context, input) {
    const [letter] = await readLetters(context, { ids: [input.letter] });
    if (!letter) throw new Refusal('not-found', `There is no letter ${input.letter}.`);
    return letter;
  },
});

export const showCorrespondence = query({
  name: 'dossier.correspondence',
  title: "A dossier's mail",
  summary: 'The letters sent and the messages received about one dossier, and how many notices are held.',
  roles: ['staff'],
  input: z.object({ dossier: field.dossier }),
  async run(context, { dossier }) {
    const { db } = context;
    const owed = await db
      .selectFrom('outbox')
      .select(['letter', 'state'])
      .where('subjectKind', '=', 'dossier')
      .where('subjectId', '=', dossier)
      .execute();
    return {
      held: owed.filter(({ state }) => state === 'held').length,
      letters: await readLetters(context, { ids: owed.flatMap(({ letter }) => letter ?? []) }),
      messages: await db
        .selectFrom('messages')
        .select(['id', 'sender', 'words', 'state'])
        .where(overlaps('dossiers', [dossier]))
        .execute(),
    };
  },
});
