import { expect, test } from 'vitest';
import { ORIOLE, PUSZTA, STAFF } from '../../support/samples.ts';
import { april, RIVALS } from './april.ts';

const TOO_LONG = { ...RIVALS[1], length: 750 };

test('a flawed request keeps its place: those ahead are served, and those behind wait for its correction', async () => {
  const desk = await april([{ ...RIVALS[0], days: '2467', to: 'Rajka' }, TOO_LONG, RIVALS[2]]);
  await desk.release();
  expect(await desk.phases('A-101', 'A-202', 'A-303')).toEqual(['pre-booked', 'checking', 'conflict']);
  expect(desk.lastTo(PUSZTA).text).toMatch(/750 m, but PAP-1 is built for at most 700 m/);
  await desk.reply(desk.lastTo(PUSZTA), 'We accept.');
  await desk.release();
  expect(await desk.phases('A-202', 'A-303')).toEqual(['pre-booked', 'alternative-offered']);
  expect((await desk.dossier('A-202')).request.lengthM).toBe(700);
});

test('silence on a correction sends the original to the IMs as on time, and frees its place', async () => {
  const desk = await april([TOO_LONG, RIVALS[2]]);
  await desk.release();
  await desk.moveTo('2024-04-16T00:01:00+02:00');
  await desk.release();
  expect(await desk.phases('A-202', 'A-303')).toEqual(['referred', 'pre-booked']);
  expect(desk.lastTo(PUSZTA, 'referred').text).toMatch(/on time[\s\S]*one-stop shops/);
});

test('a misread refusal of a correction can be reversed, and the correction still applies', async () => {
  const desk = await april([TOO_LONG]);
  await desk.release();
  await desk.reply(desk.lastTo(PUSZTA), 'We reject.');
  await desk.run('answer.reverse', { dossier: 'A-202', reason: 'Meant another dossier' });
  await desk.run('answer.record', { dossier: 'A-202', choice: 'accept', reason: 'By phone' });
  expect((await desk.dossier('A-202')).request.lengthM).toBe(700);
});

test('a waived check lets the request through as it is, and ends the question', async () => {
  const desk = await april([TOO_LONG]);
  await desk.release();
  await expect(desk.run('checks.waive', { dossier: 'A-202', check: 'border', reason: 'x' })).rejects.toThrow(
    /does not fail/,
  );
  await desk.run('checks.waive', { dossier: 'A-202', check: 'parameters', reason: 'The IM allows 750 m' });
  await desk.release();
  expect(await desk.dossier('A-202')).toMatchObject({
    phase: 'pre-booked',
    request: { lengthM: 750 },
    window: { outcome: 'ended' },
  });
});

test('missing data is asked for once; after silence staff choose, and no default does', async () => {
  const desk = await april([RIVALS[0]]);
  await desk.run('applicant.save', { applicant: 'ORIOLE', name: 'Oriole Cargo', terms: [2024] });
  await desk.release();
  expect(desk.lastTo(ORIOLE).text).toContain('terms and conditions for timetable 2025');
  await desk.moveTo('2024-04-16T00:01:00+02:00');
  expect(desk.lastTo(STAFF, 'alert').subject).toBe('Missing data did not arrive');
  await desk.release();
  expect([await desk.phase('A-101'), desk.lettersTo(ORIOLE, 'missing-data').length]).toEqual(['checking', 1]);
  expect(await desk.owed()).toContain('Enter the data, refer or reject: A-101');
});

test('a request that crosses no border takes no capacity, and only staff reject it', async () => {
  const desk = await april([{ ...RIVALS[0], from: 'Rajka', to: 'Lőkösháza' }, RIVALS[2]]);
  await desk.release();
  expect(await desk.phases('A-101', 'A-303')).toEqual(['checking', 'pre-booked']);
  expect(desk.lettersTo(ORIOLE)).toEqual([]);
});

test("staff's own question holds the request until it is answered", async () => {
  const desk = await april([RIVALS[0]]);
  await desk.run('checks.ask', { dossier: 'A-101', note: 'Which class of dangerous goods?' });
  expect(desk.lastTo(ORIOLE).text).toContain('Which class of dangerous goods?');
  await desk.release();
  expect(await desk.phase('A-101')).toBe('checking');
  await desk.run('answer.record', { dossier: 'A-101', choice: 'supply', reason: 'Class 3, by phone' });
  await desk.release();
  expect(await desk.phase('A-101')).toBe('pre-booked');
});

test("staff's own correction must pass the checks", async () => {
  const desk = await april([RIVALS[0]]);
  const correct = (more) => desk.run('checks.correct', { dossier: 'A-101', note: 'As discussed', ...more });
  await expect(correct({ pap: 'PAP-9' })).rejects.toThrow(/no PaP PAP-9/);
  await correct({ pap: 'PAP-4', weekdays: 'Mon' });
  await desk.reply(desk.lastTo(ORIOLE), 'We accept.');
  await desk.release();
  expect(await desk.paps('A-101')).toEqual(['PAP-4 booked']);
});

test('a dossier known only from a PCS list is left as it is', async () => {
  const desk = await april([]);
  await desk.load('requests', 'request,applicant,pcs,phase\nP-1,ORIOLE,77,submitted');
  expect((await desk.release()).requests).toMatchObject([
    { next: 'wait', detail: expect.stringContaining('not on record') },
  ]);
  expect(await desk.phase('P-1')).toBe('submitted');
});
