import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { loadPack } from '../../../corridors/pack.ts';
import { stranger } from '../../../desk/kernel/actor.ts';
import { ORIOLE, PUSZTA, QUARRY } from '../../support/samples.ts';
import { april, RIVALS, TIED } from './april.ts';

const sha256 = (text) => createHash('sha256').update(text).digest('hex');
const factOf = ({ notice }, label) =>
  notice.blocks.flatMap(({ facts = [] }) => facts).find((fact) => fact.label === label).value;

describe('lots', () => {
  test('are announced by a release, and a party can redo the draw from its two mails', async () => {
    const desk = await april(TIED);
    await desk.release();
    await desk.release();
    expect(await desk.phases('A-101', 'A-202')).toEqual(['conflict', 'conflict']);
    const [invitation, ...more] = desk.lettersTo(ORIOLE, 'lots');
    expect(more).toEqual([]);
    const token = invitation.notice.actions.at(-1).href.split('/').at(-1);
    await desk.run('lots-link.supply', { token, value: '1848' }, stranger('page'));
    await expect(desk.run('lots.draw', { dossier: 'A-101' })).rejects.toThrow(/until the end of 13 April 2024/);
    await expect(desk.run('lots.supply', { dossier: 'A-101', value: '7' })).rejects.toThrow(/cannot be changed/);
    await expect(desk.run('lots.supply', { dossier: 'A-202', value: '7' }, await desk.as(ORIOLE))).rejects.toThrow(
      /no dossier/,
    );
    await desk.run('lots.supply', { dossier: 'A-202', value: '56' }, await desk.as(PUSZTA));
    const before = JSON.stringify([
      await desk.run('conflict.show', { id: 'A-101' }),
      await desk.run('register.show', { year: 2025 }),
    ]);
    await desk.run('lots.draw', { dossier: 'A-101' });

    const secret = factOf(desk.lastTo(ORIOLE, 'lots-result'), 'Secret');
    expect(before).not.toContain(secret);
    expect(sha256(secret)).toBe(factOf(invitation, 'Commitment'));
    const own = Number.parseInt(factOf(invitation, 'Your lot'), 10);
    const hashOf = (lot) => sha256(`${secret}:${own === 1 ? '1848,56' : '56,1848'}:${lot}`);
    const order = hashOf(own) < hashOf(3 - own) ? ['A-101', 'A-202'] : ['A-202', 'A-101'];
    await expect(desk.run('lots.record', { order: order.toReversed(), reason: 'Again' })).rejects.toThrow(
      /that stands/,
    );
    await desk.release();
    expect(await desk.phases(...order)).toEqual(['pre-booked', 'alternative-offered']);
  });

  test('are drawn without the numbers that did not come, and the digest says when', async () => {
    const desk = await april(TIED);
    await desk.release();
    await desk.moveTo('2024-04-14T08:00:00+02:00');
    expect(await desk.owed()).toContain('Draw the lots: A-101, A-202');
    await expect(desk.run('lots.supply', { dossier: 'A-101', value: '1' })).rejects.toThrow(/until 13 April/);
    expect((await desk.run('lots.draw', { dossier: 'A-202' })).proof.values).toEqual(['', '']);
  });

  test("give way to the parties' own procedure; its loser still gets the nearer alternative", async () => {
    const desk = await april([...TIED, RIVALS[2]]);
    await desk.release();
    expect(await desk.paps('A-303')).toEqual(['PAP-3 held']);
    await expect(desk.run('lots.record', { order: ['A-202'], reason: 'Coin' })).rejects.toThrow(/exactly these/);
    await desk.run('lots.record', { order: ['A-202', 'A-101'], reason: 'Both agreed to toss a coin' });
    await desk.release();
    expect([await desk.paps('A-202'), await desk.paps('A-101')]).toEqual([['PAP-1 booked'], ['PAP-2 held']]);
  });
});

describe('a consultation', () => {
  const open = (desk, more = {}) =>
    desk.run('consultation.open', { conflict: 'A-101', lastDay: '2024-04-12', ...more });

  test('that all accept applies, even against the ranking, and names no rival', async () => {
    const desk = await april(RIVALS.slice(0, 2));
    await open(desk, { givingWay: [{ dossier: 'A-101', pap: 'PAP-4' }] });
    expect((await desk.release()).requests.map(({ next }) => next)).toEqual(['wait', 'wait']);
    expect(desk.lastTo(PUSZTA).text).toContain('You keep the PaPs');
    for (const party of [ORIOLE, PUSZTA]) await desk.reply(desk.lastTo(party, 'consultation'), 'We accept.');
    expect([await desk.paps('A-101'), await desk.paps('A-202')]).toEqual([['PAP-4 booked'], ['PAP-1 booked']]);
    expect(await desk.phases('A-101', 'A-202')).toEqual(['pre-booked', 'pre-booked']);
    expect(
      desk
        .lettersTo(PUSZTA)
        .map(({ text }) => text)
        .join(),
    ).not.toMatch(/oriole|A-101|PAP-4/i);
  });

  test.each([
    ['a refusal', (desk) => desk.reply(desk.lastTo(QUARRY), 'We reject.')],
    ['silence', (desk) => desk.moveTo('2024-04-13T00:01:00+02:00')],
    ['staff', (desk) => desk.run('consultation.end', { conflict: 'A-303', reason: 'No prospect' })],
  ])('ended by %s frees its holds, and the priority rule decides', async (_, end) => {
    const desk = await april(RIVALS);
    await open(desk);
    expect(await desk.paps('A-303')).toEqual(['PAP-3 held']);
    await end(desk);
    expect(await desk.paps('A-303')).toEqual([]);
    await desk.release();
    expect(await desk.phases('A-101', 'A-202')).toEqual(['pre-booked', 'alternative-offered']);
  });

  test('leaves the phase of a PCS-led dossier to staff', async () => {
    const desk = await april([RIVALS[0], { ...RIVALS[1], pcs: '4711' }]);
    await open(desk);
    for (const party of [ORIOLE, PUSZTA]) await desk.reply(desk.lastTo(party), 'We accept.');
    expect(await desk.phases('A-101', 'A-202')).toEqual(['pre-booked', 'conflict']);
    await desk.release();
    expect(await desk.paps('A-202')).toEqual(['PAP-2 booked']);
  });

  test('needs the policy, a day up to X-7.5, an alternative, and someone to give way', async () => {
    const desk = await april(TIED);
    await expect(open(desk, { lastDay: '2024-04-23' })).rejects.toThrow(/22 April 2024 at the latest/);
    await expect(open(desk)).rejects.toThrow(/name who is to give way/);
    await expect(open(desk, { givingWay: [{ dossier: 'A-202', pap: 'PAP-1' }] })).rejects.toThrow(/no alternative/);
    const pack = loadPack('oem');
    const without = await april(TIED, { pack: { ...pack, editions: [pack.editions[0]] } });
    await expect(open(without)).rejects.toThrow(/no consultation/);
  });
});
