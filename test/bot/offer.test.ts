import { expect, it } from 'vitest';
import { openConversation } from '../../desk/conversation/conversation.ts';
import { openTestDesk } from '../support/desk.ts';
import { ORIOLE, requests } from '../support/samples.ts';
import { openRig, PLATFORMS } from './rig.ts';

it.each(PLATFORMS)('%s carries offers from the link to the last button', async (_, start) => {
  const couriers = [];
  const test = await openTestDesk({ couriers });
  await test.load(
    'requests',
    requests(...[1, 2].map((n) => ({ request: `D-${n}`, pap: `PAP-${n}`, phase: 'post-processing' }))),
  );
  const { double, door, post, faults } = await openRig(start, openConversation(test.desk));
  couriers.push(door.courier);
  const call = (request) => post(request).then(test.settle);

  await call(double.message('ana', `link ${ORIOLE}`, { inGroup: true }));
  await call(double.message('ana', test.lastTo(ORIOLE).text.match(/\b\d{8}\b/)[0]));
  await call(double.message('ana', 'status', { inGroup: true }));
  expect(double.cards.filter(({ words }) => words.includes('D-1')).map(({ chat }) => chat)).toEqual(['ana']);

  const offerFor = async (dossier) => {
    await test.run('offer.send', { dossier, kind: 'final', imsConfirmed: true });
    return [double.cards.at(-1), double.cards.length - 1];
  };
  const [first] = await offerFor('D-1');
  await call(double.press('eve', first, 'Accept'));
  expect(await test.phase('D-1')).toBe('offered');
  await call(double.press('ana', first, 'Accept'));
  expect(await test.phase('D-1')).toBe('allocated');

  const [second, place] = await offerFor('D-2');
  await test.reply(test.lastTo(ORIOLE, 'offer'), 'We reject.');
  expect(double.cards[place]).toMatchObject({ words: expect.stringContaining('You rejected'), buttons: [] });
  await call(double.press('ana', second, 'Accept'));
  expect(double.cards.at(-1).words).toContain('changes nothing');
  expect([await test.phase('D-2'), faults]).toEqual(['withdrawn', []]);
});
