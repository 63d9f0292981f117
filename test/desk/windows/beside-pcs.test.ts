import { expect, it } from 'vitest';
import { openTestDesk } from '../../support/desk.ts';
import { APPLICANTS, ORIOLE, PUSZTA, QUARRY, STAFF } from '../../support/samples.ts';
import { on, pcsList } from '../../support/stories.ts';

async function chasing() {
  const test = await openTestDesk({ now: on('08-20 10:00'), empty: true });
  await test.load('applicants', APPLICANTS);
  await test.load('requests', pcsList({}, { applicant: 'PUSZTA' }, { applicant: 'QUARRY' }));
  return test;
}

it('starts from five columns, sends nothing by itself, and counts from the date in PCS', async () => {
  const test = await chasing();
  expect(test.lettersTo(ORIOLE)).toEqual([]);
  await test.moveTo(on('08-22 09:00'));
  expect(test.lastTo(ORIOLE).text).toMatch(/24 August 2024[\s\S]*binds only once you have given it in PCS/);
});

it('records an answer as stated, and nudges its giver once, on the last day', async () => {
  const test = await chasing();
  await test.moveTo(on('08-22 09:00'));
  await test.reply(test.lastTo(ORIOLE), 'We accept.');
  expect(await test.dossier('P-1')).toMatchObject({ phase: 'offered', owedToPcs: [] });
  expect(test.lastTo(ORIOLE).text).toContain('Please give the same answer in PCS');
  for (const time of ['08-23 09:00', '08-24 09:00', '08-24 18:00']) await test.moveTo(on(time));
  expect(
    test
      .lettersTo(ORIOLE)
      .slice(2)
      .map(({ subject }) => subject),
  ).toEqual(['Last day in PCS: final offer for P-1']);
});

it('applies no default; staff confirm many at once, which mails no one', async () => {
  const test = await chasing();
  await test.moveTo(on('08-22 09:00'));
  await test.moveTo(on('08-29 10:00'));
  expect(await test.phase('P-3')).toBe('offered');
  expect(test.lettersTo(STAFF, 'alert').find(({ subject }) => subject === 'Please check PCS').text).toMatch(
    /P-1[\s\S]*P-2[\s\S]*P-3/,
  );

  const sent = test.letters.length;
  await test.run('pcs.confirm', { dossiers: ['P-1', 'P-2'], phase: 'allocated' });
  await test.run('pcs.confirm', { dossiers: ['P-3'], phase: 'closed' });
  expect(await test.run('windows.list')).toEqual([]);
  expect(await test.run('pcs.list')).toEqual([]);
  expect(test.letters).toHaveLength(sent);
});

it('follows a later import: a new phase ends the window, and a new date moves it', async () => {
  const test = await chasing();
  await test.load(
    'requests',
    pcsList(
      { phase: 'allocated' },
      { applicant: 'PUSZTA', offer_date: '2024-08-20' },
      { applicant: 'QUARRY', offer_date: '' },
    ),
  );
  await test.moveTo(on('08-22 09:00'));
  expect([ORIOLE, PUSZTA, QUARRY].map((to) => test.lettersTo(to).length)).toEqual([0, 0, 1]);
  expect((await test.dossier('P-2')).window.lastDay).toBe('2024-08-25');
});

it("asks staff for an offer's missing date instead of guessing it", async () => {
  const test = await chasing();
  await test.load('requests', pcsList({ request: 'P-9', offer_date: '' }));
  expect((await test.dossier('P-9')).window.lastDay).toBeNull();
  expect((await test.agenda()).map(({ text }) => text)).toContain(
    "Give the offer's date in PCS, so that reminders can start: P-9",
  );
});

it('lets a stated answer decide once the desk leads', async () => {
  const test = await chasing();
  await test.moveTo(on('08-22 09:00'));
  await test.reply(test.lastTo(ORIOLE), 'We accept.');
  await test.run('dossier.set-lead', { dossiers: ['P-1'], lead: 'desk', reason: 'They have lost their PCS access.' });
  expect(await test.phase('P-1')).toBe('allocated');
  await expect(test.run('pcs.confirm', { dossiers: ['P-1', 'P-2'], phase: 'closed' })).rejects.toThrow(
    '1 of 2 dossiers were refused',
  );
  expect(await test.phase('P-2')).toBe('offered');
});
