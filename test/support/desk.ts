import { onTestFinished } from 'vitest';
import { loadPack } from '../../corridors/pack.ts';
import { openDesk } from '../../desk/desk.ts';
import { actorOf, operator } from '../../desk/kernel/actor.ts';
import { REPLY_MARK } from '../../language/replies/our-text.ts';
import { readStoredMail } from '../../mail/intake.ts';
import { connect } from '../../store/connect.ts';
import { selectContacts } from '../../store/queries/people.ts';
import { renderText } from '../../templates/render/text.ts';
import { APPLICANTS, CATALOGUE, mail, STAFF } from './samples.ts';

export const testOffice = (changes = {}) => ({
  pack: loadPack('oem'),
  letterhead: { name: 'C-OSS Test', publicUrl: 'https://coss.corridor.example' },
  mailFrom: 'coss@corridor.example',
  staff: [STAFF],
  regulators: ['board@regulator.example'],
  hasMailbox: false,
  mailIms: false,
  autoAnswer: false,
  remindDays: [14, 3],
  staffRemindDays: [7, 1],
  mailPerMinute: null,
  keepMailDays: null,
  ...changes,
});

let shared;

/** Opening the embedded database is slow, so the tests of one file share it, each on a new schema. */
async function emptyPool() {
  shared ??= connect({ memory: true });
  const { pool } = await shared;
  await pool.query('drop schema public cascade; create schema public');
  return pool;
}

/**
 * The real desk on an empty database, with a courier that keeps its letters. The sample applicants and catalogue
 * are imported unless `empty`. Every step runs what the jobs would run after it.
 */
export async function openTestDesk({
  now = '2024-08-19T09:30:00+02:00',
  sending = 'live',
  empty = false,
  url = undefined,
  couriers = [],
  ...office
} = {}) {
  const server = url && (await connect({ url }));
  if (server) onTestFinished(server.close);
  const pool = server ? server.pool : await emptyPool();
  const settings = testOffice(office);
  const desk = await openDesk({ pool, office: settings, start: { sending, clock: new Date(now).toISOString() } });
  const letters = [];
  const relay = { fail: undefined };
  const courier = {
    channel: 'mail',
    async send(letter) {
      relay.fail?.(letter);
      const body = renderText(letter.notice, settings.letterhead);
      const text = letter.reference ? `${REPLY_MARK}\n\n${body}\nReference: ${letter.reference}` : body;
      letters.push({ ...letter, to: letter.to.address, kind: letter.notice.kind, subject: letter.notice.title, text });
    },
  };
  const onFault = (error) => {
    throw error;
  };

  const test = {
    desk,
    pool,
    db: desk.premises.db,
    letters,
    /** Set `relay.fail` to a function that throws. */
    relay,
    async settle() {
      await readStoredMail(desk.inbox, { loopback: true, trustedAuthservId: 'mx.corridor.example', onFault });
      await desk.sweep();
      await desk.digest();
      await desk.deliver([courier, ...couriers]);
    },
    /** As staff, unless an actor is given. */
    async run(name, input = {}, actor = operator('api')): Promise<any> {
      const operation = desk.operation(name);
      const result = await desk.run(actor, operation, input);
      if (operation.type === 'command') await test.settle();
      return result;
    },
    as: async (email, via = 'page') => actorOf((await selectContacts(test.db, { emails: [email] }))[0], via),
    load: (kind, table, year = 2025) =>
      test.run(`import.${kind}`, {
        year,
        file: { name: `${kind}.csv`, base64: Buffer.from(table).toString('base64') },
      }),
    moveTo: (instant) => test.run('clock.set', { now: instant }),
    receive: (raw, received = undefined) =>
      test.run('mail.receive', { file: { name: 'mail.eml', base64: raw.toString('base64') }, received }),
    reply: (letter, words, { received = undefined, ...more } = {}) =>
      test.receive(mail({ from: letter.to, words, replyingTo: letter, ...more }), received),
    dossier: (dossier) => test.run('dossier.show', { dossier }),
    phase: async (dossier) => (await test.dossier(dossier)).phase,
    /** Campaigns and digests are left out unless their kind is asked for. */
    lettersTo: (email, kind = undefined) =>
      letters.filter(
        (one) => one.to === email && (kind ? one.kind === kind : !['campaign', 'digest'].includes(one.kind)),
      ),
    lastTo: (email, kind = undefined) => test.lettersTo(email, kind).at(-1),
    agenda: async () => (await test.run('digest.show')).sections.flatMap(({ lines }) => lines),
  };
  await test.settle();
  if (!empty) {
    await test.load('applicants', APPLICANTS);
    await test.load('catalogue', CATALOGUE);
  }
  return test;
}
