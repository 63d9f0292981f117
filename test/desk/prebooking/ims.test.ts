import { expect, test } from 'vitest';
import { april, RIVALS } from './april.ts';

const [VPE, CFR] = ['oss@vpe.example', 'oss@cfr.example'];

async function withIms(rows, mailIms) {
  const desk = await april(rows, { mailIms });
  await desk.run('contact.save', { role: 'im', organisation: 'VPE', email: VPE });
  await desk.run('contact.save', { role: 'im', organisation: 'CFR', email: CFR });
  await desk.release();
  return desk;
}

const EXCEPTIONAL = { ...RIVALS[0], to: 'Lőkösháza', exceptional: 'yes' };

test('a referral goes to the IMs on its route and to no other, and says that it was on time', async () => {
  const desk = await withIms([EXCEPTIONAL], true);
  expect(desk.lastTo(VPE).subject).toBe('A-101 of Oriole Cargo is referred to you');
  expect(desk.lastTo(VPE).text).toMatch(/exceptional consignment[\s\S]*on\s+time/);
  expect(desk.lettersTo(CFR)).toEqual([]);
});

test('no IM is mailed unless that is switched on', async () => {
  const desk = await withIms([EXCEPTIONAL], false);
  expect([await desk.phase('A-101'), desk.lettersTo(VPE)]).toEqual(['referred', []]);
});

test('each IM hears once of its own returned sections', async () => {
  const desk = await withIms([RIVALS[0]], true);
  await desk.moveTo('2024-04-22T10:00:00+02:00');
  for (const _ of [1, 2]) await desk.run('prebooking.unrequested', { year: 2025, reason: 'The Board, today' });
  const [letter, ...more] = desk.lettersTo(CFR, 'paps-returned');
  expect(more).toEqual([]);
  expect(letter.text).toMatch(/PAP-2[\s\S]*PAP-3[\s\S]*PAP-4/);
  expect(letter.text).not.toMatch(/PAP-1|Rajka/);
});
