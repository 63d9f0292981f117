import { expect, it } from 'vitest';
import { loadPack } from '../../../corridors/pack.ts';
import { openTestDesk } from '../../support/desk.ts';
import { ORIOLE, PUSZTA, requests, STAFF } from '../../support/samples.ts';
import { on, packWith } from '../../support/stories.ts';

const campaigns = (test, to) => test.lettersTo(to, 'campaign').map(({ subject }) => subject);

it('reminds of the request deadline once for each lead time, and not who has unsubscribed', async () => {
  const test = await openTestDesk({ now: '2024-03-20T10:00:00+01:00' });
  for (const day of [25, 26]) await test.moveTo(`2024-03-${day}T10:00:00+01:00`);
  await test.run('contact.unsubscribe', { token: test.lastTo(PUSZTA, 'campaign').unsubscribe.split('/').at(-1) });
  for (const day of ['05', '06', '09']) await test.moveTo(on(`04-${day} 10:00`));
  expect(campaigns(test, ORIOLE)).toEqual(Array(2).fill('Timetable 2025: request your PaPs by 8 April 2024'));
  expect(campaigns(test, PUSZTA)).toHaveLength(1);
});

it('reminds of observations only those with an open draft, and of late requests only where there are any', async () => {
  const test = await openTestDesk({ now: on('07-02 10:00'), pack: packWith(loadPack('oem'), { lateRequests: false }) });
  await test.load('requests', requests({ request: 'D-1', phase: 'draft-offer' }));
  for (const time of ['07-31 10:00', '10-12 10:00']) await test.moveTo(on(time));
  expect(campaigns(test, PUSZTA)).toEqual(['Timetable 2025: reserve capacity opens on 14 October 2024']);
  expect(test.lettersTo(ORIOLE, 'campaign')[0].text).toMatch(/2 August 2024[\s\S]*D-1/);
});

it('reminds staff of what they owe, and IMs if that is switched on', async () => {
  const test = await openTestDesk({ now: on('05-02 10:00'), mailIms: true });
  await test.run('contact.save', { role: 'im', organisation: 'VPE', email: 'oss@vpe.example' });
  await test.load('requests', requests({ request: 'D-1', phase: 'pre-booked' }));
  await test.run('dossier.forward', { dossiers: ['D-1'] });
  for (const time of ['06-14 10:00', '06-24 10:00']) await test.moveTo(on(time));
  expect(campaigns(test, 'oss@vpe.example')).toEqual(['Timetable 2025: your timetables are due by 17 June 2024']);
  expect(test.lastTo(STAFF, 'alert')).toMatchObject({
    subject: 'Due 1 July 2024: Send the draft offer',
    text: expect.stringContaining('D-1'),
  });
});

it('runs no campaign on derived dates, and takes a year that staff enter', async () => {
  const test = await openTestDesk({ now: '2027-03-29T10:00:00+02:00' });
  await test.moveTo('2027-04-01T10:00:00+02:00');
  expect(campaigns(test, ORIOLE)).toEqual([]);
  expect((await test.agenda())[0].text).toMatch(/^Confirm the calendar of TT 2028/);

  await expect(test.run('calendar.confirm', { year: 2028, requestDeadline: '2027-07-13' })).rejects.toMatchObject({
    problems: [{ column: 'alternativesBy' }],
  });
  await test.run('calendar.confirm', { year: 2028, requestDeadline: '2027-04-13' });
  await test.moveTo('2027-04-02T10:00:00+02:00');
  expect(campaigns(test, ORIOLE)).toEqual(['Timetable 2028: request your PaPs by 13 April 2027']);
});

it('never turns the rehearsal clock back', async () => {
  await expect((await openTestDesk({ empty: true })).moveTo(on('08-19 09:29'))).rejects.toThrow('never goes back');
});
