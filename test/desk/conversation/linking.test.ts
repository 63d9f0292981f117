import { afterEach, expect, it, vi } from 'vitest';
import { ORIOLE, PUSZTA } from '../../support/samples.ts';
import { openChats } from './chats.ts';

const ROWS = [{ request: 'D-1', phase: 'allocated' }];
afterEach(() => vi.useRealTimers());

it('answers a known and an unknown address alike, and mails only the known one, even while sending is held', async () => {
  const test = await openChats(ROWS, { sending: 'held' });
  const [ana, eve] = [test.chatOf('ana'), test.chatOf('eve')];
  for (let time = 0; time < 7; time++)
    expect(await eve.say('link eve@else.example')).toEqual(await ana.say(`link ${ORIOLE}`));
  expect((await ana.say(`link ${ORIOLE}`)).text).toContain('too many codes');
  expect([test.lettersTo(ORIOLE).length, test.lettersTo('eve@else.example').length]).toEqual([3, 0]);
});

it('takes a code once, and only from the account that asked for it', async () => {
  const test = await openChats(ROWS);
  const [ana, eve] = [test.chatOf('ana'), test.chatOf('eve')];
  await ana.say(`link ${ORIOLE.toUpperCase()}`);
  const code = test.codeFor(ORIOLE);
  expect((await eve.say(code)).text).toContain('wrong, used or expired');
  expect((await ana.say(code)).text).toContain('Oriole Cargo');
  expect((await ana.say('status')).text).toContain('D-1');
  await ana.say('unlink');
  expect((await ana.say(code)).text).toContain('wrong, used or expired');
  expect((await ana.say('status')).text).toContain('not linked');
});

it('lets a code die after five wrong ones, or after its time', async () => {
  const test = await openChats(ROWS);
  const [ana, bob] = [test.chatOf('ana'), test.chatOf('bob')];
  await ana.say(`link ${ORIOLE}`);
  await bob.say(`link ${PUSZTA}`);
  for (let time = 0; time < 5; time++) await ana.say('00000000');
  expect((await ana.say(test.codeFor(ORIOLE))).text).toContain('wrong, used or expired');
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 16 * 60_000 });
  expect((await bob.say(test.codeFor(PUSZTA))).text).toContain('wrong, used or expired');
});

it('shuts out at once a contact who is removed, or unlinked by staff', async () => {
  const test = await openChats([...ROWS, { request: 'D-2', applicant: 'PUSZTA', pap: 'PAP-2' }]);
  const [ana, bob] = [await test.linked(ORIOLE), await test.linked(PUSZTA)];
  const [cancel] = (await ana.say('cancel D-1')).buttons;
  await test.run('contact.remove', { contact: (await test.as(ORIOLE)).contact });
  await test.run('chat.unlink', { email: PUSZTA });
  for (const reply of [await ana.say('status'), await ana.press(cancel), await bob.say('status')])
    expect(reply.text).toContain('not linked');
  expect(await test.phase('D-1')).toBe('allocated');
});
