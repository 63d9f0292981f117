import { expect, test } from 'vitest';
import { ORIOLE } from '../support/samples.ts';
import { openTestSite } from './support/site.ts';

test('the feed holds the live years, and follows a date that staff have entered', async () => {
  const { visitor, run } = await openTestSite({ empty: true });
  await run('calendar.confirm', { year: 2026, acceptanceEnd: '2025-09-01' });
  const { body, headers } = await visitor().get('/calendar.ics');
  expect(headers['content-type']).toBe('text/calendar; charset=utf-8');
  expect(body.match(/(?<=UID:oem-)\d+(?=-timetableChange)/g)).toEqual(['2024', '2025', '2026']);
  expect(body).toMatch(/UID:oem-2026-acceptanceEnd(?:(?!END:VEVENT).)*DTSTART;VALUE=DATE:20250901/s);
});

test("a mail program's one click unsubscribes, a scanner's visit does not, and it can be undone", async () => {
  const { visitor, run, moveTo, lastTo } = await openTestSite({ now: '2024-03-20T10:00:00+01:00' });
  await moveTo('2024-03-25T09:30:00+01:00');
  const link = new URL(lastTo(ORIOLE, 'campaign').unsubscribe, 'https://coss.corridor.example').pathname;
  const isOff = async () => (await run('applicants.list'))[0].contacts[0].unsubscribed;

  await visitor().get(link);
  expect(await isOff()).toBe(false);
  const click = await visitor().post(link, { 'List-Unsubscribe': 'One-Click' }, { 'sec-fetch-site': 'cross-site' });
  expect([click.statusCode, await isOff()]).toEqual([200, true]);
  await visitor().post(link, { undo: '' });
  expect(await isOff()).toBe(false);
});

test('pages, refusals and missing pages all forbid scripts, framing and caching', async () => {
  const person = (await openTestSite({ empty: true })).visitor();
  for (const path of ['/sign-in', '/answer/wrong', '/no-such-page', '/api/register']) {
    const { headers } = await person.get(path);
    expect(headers['content-security-policy']).toMatch(/^default-src 'none';(?!.*script).*frame-ancestors 'none'/);
    expect(headers['cache-control']).toBe('no-store');
  }
  expect((await person.post('/sign-in', { email: 'x'.repeat(300_000) })).body).toContain('256 kB');
});
