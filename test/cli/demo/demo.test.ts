import { afterAll, beforeAll, expect, it } from 'vitest';
import { CHAPTERS } from '../../../cli/demo/chapters.ts';
import { startDemo } from '../../../cli/demo/start.ts';

let demo;
beforeAll(async () => {
  demo = await startDemo(0);
});
afterAll(() => demo?.close());

const playTo = (key) => demo.play.playTo(CHAPTERS.findIndex((chapter) => chapter.key === key) + 1);
const phaseOf = async (dossier) => (await demo.stage.run('dossier.show', { dossier })).phase;
const post = async (path, form) =>
  (await fetch(`${demo.url}${path}`, { method: 'POST', body: new URLSearchParams(form) })).text();

it('plays a conflict, a draw and a silent applicant up to the final offers, with no step refused', async () => {
  expect(await playTo('draw')).toEqual([]);
  expect([await phaseOf('T-101'), await phaseOf('T-102')]).toEqual(['pre-booked', 'pre-booked']);
  expect([await phaseOf('T-103'), await phaseOf('T-104')].sort()).toEqual(['alternative-offered', 'pre-booked']);
  expect(await playTo('offers')).toEqual([]);
  expect(await demo.stage.dossiersIn('offered')).toHaveLength(7);
  expect(
    demo.stage.mails
      .filter(({ kind }) => kind === 'outcome')
      .map(({ text }) => text)
      .join(),
  ).toContain('The time ran out');
}, 240_000);

it('lets a visitor read a mail, reply to it and chat', async () => {
  const offer = demo.stage.mails.findLast(({ kind, subject }) => kind === 'offer' && subject.includes('T-103'));
  expect(await (await fetch(`${demo.url}/mail/${offer.number}`)).text()).toMatch(/href="\/answer\/[a-z]+"/);
  expect(await post(`/mail/${offer.number}`, { words: 'Who is this <b>for</b>?' })).toContain('Not yet an answer');
  const chat = await post('/chat', { text: 'status' });
  expect(chat).toContain('Final offer');
  expect((await fetch(`${demo.url}/console?to=/dossiers`, { redirect: 'manual' })).headers.get('set-cookie')).toMatch(
    /^coss=/,
  );
});

it('plays the rest of the year', async () => {
  expect(await playTo('running')).toEqual([]);
  expect(await demo.stage.dossiersIn('allocated')).toEqual(['T-101', 'T-102', 'T-104', 'T-105', 'T-106', 'T-201']);
  expect([await demo.stage.dossiersIn('offered'), (await demo.stage.dossiersIn('closed')).length]).toEqual([
    ['T-103'],
    1,
  ]);
  expect(await demo.stage.run('register.verify', {})).toMatchObject({ intact: true });
}, 240_000);
