import { expect, test } from 'vitest';
import { csv, ORIOLE, PUSZTA, QUARRY } from '../../support/samples.ts';
import { april, RIVALS } from './april.ts';

const upload = (rows) => ({ name: 'result.csv', base64: Buffer.from(csv(rows)).toString('base64') });

test('a proposal shows its working, and changes and sends nothing', async () => {
  const desk = await april(RIVALS);
  const { requests, conflicts } = await desk.propose();
  expect(requests.map(({ next, detail }) => [next, detail])).toEqual([
    ['pre-book', ''],
    ['offer-alternative', 'PAP-2, Bratislava to Curtici, 2 h later.'],
    ['offer-alternative', 'PAP-3, Bratislava to Curtici, 5 h later.'],
  ]);
  expect(conflicts[0].stretches[0].standings[1].working).toMatchObject({
    lines: [{ km: 431, days: 156 }],
    k: [67236, 67236],
  });
  expect(await desk.phases('A-101', 'A-202')).toEqual(['submitted', 'submitted']);
  expect(desk.lettersTo(ORIOLE)).toEqual([]);
});

test('a release books the winner and holds an alternative for each loser; a second one does nothing', async () => {
  const desk = await april(RIVALS);
  await desk.release();
  expect([await desk.paps('A-101'), await desk.paps('A-202')]).toEqual([['PAP-1 booked'], ['PAP-2 held']]);
  expect(desk.lastTo(ORIOLE).text).toMatch(/pre-booked[\s\S]*1 July 2024/);
  expect(desk.lastTo(PUSZTA).text).toMatch(/15 April 2024[\s\S]*PAP-2, Bratislava 06:00[\s\S]*regulatory body/);
  const sent = desk.letters.length;
  expect((await desk.release()).requests).toEqual([]);
  expect(desk.letters.length).toBe(sent);
});

test('an accepted alternative becomes the request, and silence frees one but keeps the sections won', async () => {
  const desk = await april([{ ...RIVALS[0], from: 'Rajka' }, ...RIVALS.slice(1)]);
  await desk.release();
  expect(await desk.paps('A-202')).toEqual(['PAP-1 booked', 'PAP-2 held']);
  await desk.reply(desk.lastTo(QUARRY), 'We accept.');
  expect((await desk.dossier('A-303')).request.legs).toMatchObject([
    { pap: 'PAP-3', from: 'Bratislava', to: 'Curtici' },
  ]);
  await desk.moveTo('2024-04-16T00:01:00+02:00');
  expect(await desk.phases('A-202', 'A-303')).toEqual(['tailor-made', 'pre-booked']);
  expect([await desk.paps('A-202'), await desk.paps('A-303')]).toEqual([['PAP-1 booked'], ['PAP-3 booked']]);
});

test('a loser with no alternative is told that it is tailor-made and on time', async () => {
  const others = ['PAP-2', 'PAP-3', 'PAP-4'].map((pap) => ({ request: `B-${pap}`, applicant: 'RHEDEY', pap }));
  const desk = await april([...RIVALS.slice(0, 2), ...others]);
  await desk.release();
  expect(await desk.phase('A-202')).toBe('tailor-made');
  expect(desk.lastTo(PUSZTA).text).toMatch(/counts as on time[\s\S]*regulatory body/);
});

test('a stale proposal is refused, and so is a release while requests can still arrive', async () => {
  const desk = await april(RIVALS.slice(1), { now: '2024-04-08T23:00:00+02:00' });
  const { id } = await desk.propose();
  await expect(desk.release()).rejects.toThrow(/until the end of 8 April 2024/);
  await desk.moveTo('2024-04-09T08:00:00+02:00');
  expect((await desk.propose()).id).toBe(id);
  await desk.add(RIVALS[0]);
  await expect(desk.release({ proposal: id })).rejects.toMatchObject({ code: 'stale' });
  await desk.release({ proposal: (await desk.propose()).id });
  expect(await desk.phase('A-101')).toBe('pre-booked');
});

test('one conflict can be released alone, and leaves the nearer alternative to a higher K elsewhere', async () => {
  const second = [
    { request: 'B-1', applicant: 'RHEDEY', pap: 'PAP-3', days: 'daily' },
    { request: 'B-2', applicant: 'SIRET', pap: 'PAP-3', days: '1' },
  ];
  const desk = await april([...RIVALS.slice(0, 2), ...second]);
  await desk.release({ conflicts: ['B-2'] });
  expect([await desk.phase('A-202'), await desk.paps('B-2')]).toEqual(['submitted', ['PAP-4 held']]);
  await expect(desk.release({ conflicts: ['B-2'] })).rejects.toThrow(/Possible now/);
  await desk.release();
  expect(await desk.paps('A-202')).toEqual(['PAP-2 held']);
  expect((await desk.run('conflict.show', { id: 'B-2' })).released[0].conflict.dossiers).toEqual(['B-1', 'B-2']);
});

test('an override decides, and the register shows the computed ranking and the reason', async () => {
  const desk = await april(RIVALS.slice(0, 2));
  const override = (dossier, outcome) =>
    desk.run('prebooking.override', { dossier, outcome, reason: 'Framework agreement' });
  expect((await override('A-202', 'pre-booked')).differences).toHaveLength(6);
  await expect(override('A-101', 'pre-booked')).rejects.toThrow(/would overbook/);
  expect((await override('A-202', 'computed')).differences).toEqual([]);
  await override('A-202', 'pre-booked');
  await desk.release();
  expect(await desk.phases('A-101', 'A-202')).toEqual(['alternative-offered', 'pre-booked']);
  expect(await desk.timeline('A-101')).toContain('differs from the computed ranking (pre-booked)');
  expect(JSON.stringify(await desk.run('register.show', { year: 2025 }))).toContain('Framework agreement');
  expect(JSON.stringify(await desk.run('register.show', { year: 2025, viewer: 'ORIOLE' }))).not.toMatch(
    /Framework|A-202|67,?236/,
  );
});

test("PCS's result is taken whole or not at all", async () => {
  const desk = await april(RIVALS.slice(0, 2));
  const take = (rows) => desk.run('prebooking.import', { year: 2025, file: upload(rows), reason: 'As in PCS' });
  const won = { request: 'A-202', from: 'Rajka', outcome: 'Reserved' };
  await expect(take([won, { request: 'A-9', outcome: 'lost' }])).rejects.toMatchObject({
    problems: [{ row: 3, column: 'request' }],
  });
  await expect(take([won, { request: 'A-101', outcome: 'pre-booked' }])).rejects.toThrow(/would overbook/);
  expect((await take([won])).differences).toHaveLength(4);
  await desk.release();
  expect((await desk.dossier('A-101')).bookings.filter(({ kind }) => kind === 'booked')).toMatchObject([
    { to: 'Rajka' },
  ]);
});

test('staff can choose another alternative, or none, but not one that a higher K has', async () => {
  const desk = await april(RIVALS);
  const choose = (dossier, pap) => desk.run('prebooking.choose-alternative', { dossier, pap, reason: 'By phone' });
  await expect(choose('A-303', 'PAP-2')).rejects.toThrow('Possible: PAP-3, PAP-4.');
  await choose('A-202', undefined);
  await choose('A-303', 'pap-4');
  await desk.release();
  expect([await desk.phase('A-202'), await desk.paps('A-303')]).toEqual(['tailor-made', ['PAP-4 held']]);
});

test("a competitor who chose the same link label does not share another's capacity", async () => {
  const desk = await april([{ ...RIVALS[0], linked: '1' }]);
  await desk.release();
  await desk.add({ ...RIVALS[1], linked: '1' });
  expect((await desk.release()).requests).toMatchObject([
    { next: 'wait', detail: expect.stringContaining('no applicant in common') },
  ]);
});

test('linked dossiers are released together', async () => {
  const desk = await april([
    { request: 'L-1', linked: 'pair', days: '12' },
    { request: 'L-2', linked: 'pair', days: '23' },
  ]);
  await desk.release({ dossiers: ['L-1'] });
  expect(await desk.phases('L-1', 'L-2')).toEqual(['pre-booked', 'pre-booked']);
});

test('the days that a restriction hits show in the proposal and in the offer', async () => {
  const desk = await april(RIVALS.slice(0, 2));
  await desk.load(
    'restrictions',
    'restriction,from,to,days,first_day,last_day,traffic_hit\nW1,Rajka,Lőkösháza,daily,2025-06-02,2025-06-03,60',
  );
  expect((await desk.propose()).requests[1]).toMatchObject({
    daysHit: '2 June 2025',
    detail: expect.stringContaining('hits it: 2 June 2025'),
  });
  await desk.release();
  expect(desk.lastTo(PUSZTA).text).toContain('restriction hits this route: 2 June 2025');
});
