import { expect, test } from 'vitest';
import { APPLICANTS, CATALOGUE, ORIOLE, PUSZTA, requests, STAFF } from '../support/samples.ts';
import { openBrowser, press } from './support/browser.ts';
import { openTestSite } from './support/site.ts';

const NO_SCRIPT = { javaScriptEnabled: false };

test('a year goes from an empty desk to allocation through the pages alone, without JavaScript', async () => {
  const site = await openTestSite({ now: '2024-04-10T08:00:00+02:00', sending: 'held', empty: true });
  const browser = await openBrowser(site);
  const page = await browser.signIn(STAFF, NO_SCRIPT);
  const text = (on = page) => on.getByRole('main').innerText();
  const menu = (name) => press(page, new RegExp(`^${name}`), page.getByRole('navigation', { name: 'Main' }));
  async function confirm(on = page) {
    await press(on, 'Continue');
    await press(on, /^Confirm/);
  }
  async function upload(step, table) {
    await press(page, step);
    await page
      .getByLabel('File', { exact: true })
      .setInputFiles({ name: 'table.csv', mimeType: 'text/csv', buffer: Buffer.from(table) });
    await press(page, 'Check the file');
  }
  async function moveClock(time) {
    await menu('Today');
    await press(page, 'Move the rehearsal clock');
    await page.getByLabel('Now').fill(time);
    await confirm();
  }
  async function withAllDossiers(action) {
    await menu('Dossiers');
    await page.getByLabel('Select all on this page').check();
    await press(page, action);
  }
  async function sendOffers(kind) {
    await withAllDossiers('Send offers');
    await page.getByLabel(kind, { exact: true }).check();
    await page.getByLabel("Every IM's indicator is green").check();
    await confirm();
  }

  // April: the first run, with a list whose header is not ours.
  await upload('Import applicants', APPLICANTS);
  await press(page, 'Import 5 rows');
  await upload('Import the catalogue', CATALOGUE);
  await press(page, 'Import 12 rows');
  const train = { length: 600, weight: 1600, speed: 100, dangerous_goods: 'no' };
  const list = requests({ request: 'OR-1', ...train }, { request: 'PU-1', applicant: 'PUSZTA', days: '12', ...train });
  await upload('Import requests', list.replace('applicant', 'Who'));
  expect(await text()).toContain('Say which of your columns holds: applicant');
  await page.getByLabel('Read Who as').selectOption('applicant');
  await press(page, 'Check again');
  await press(page, 'Import 2 rows');

  await menu('Pre-booking');
  await press(page, 'Release all');
  expect(await text()).toMatch(/Who gets what.*desk@oriole.example/s);
  await press(page, /^Confirm/);
  expect(site.lettersTo(PUSZTA)).toEqual([]);
  await menu('Outbox');
  await press(page, 'Go live');
  await press(page, /^Confirm and send/);

  // The loser takes the alternative behind the link in its mail.
  const loser = await browser.openWindow(NO_SCRIPT);
  await loser.goto(site.linkTo(PUSZTA, 'answer'));
  await loser.getByLabel('Accept').check();
  await press(loser, 'Send my answer');
  expect(await text(loser)).toContain('The alternative is pre-booked for you.');
  await withAllDossiers('Forward to the IMs');
  await confirm();

  // July: drafts, and an observation from the applicant's own page.
  await moveClock('2024-07-01T10:00');
  await sendOffers('Draft');
  const winner = await browser.signIn(ORIOLE, NO_SCRIPT);
  await press(winner, 'OR-1');
  await press(winner, 'Comment on a draft offer');
  await winner.getByLabel('Observation').fill('Is there a stop at Rajka?');
  await confirm(winner);

  // August: Today leads to what is owed.
  await moveClock('2024-08-19T10:00');
  await press(page, /^Answer the observations/);
  expect(await text()).toContain('Is there a stop at Rajka?');
  await press(page, 'Answer the observations');
  await page.getByLabel('Your answer').fill('Yes, for fifteen minutes.');
  await confirm();
  await sendOffers('Final');

  await winner.goto('/');
  await winner.getByLabel('Accept').check();
  await press(winner, 'Send my answer');
  await site.reply(site.lastTo(PUSZTA, 'offer'), 'We accept, provided that the times at Rajka stay.');
  await menu('Mail to review');
  await press(page, /^Re: Final offer/);
  await page.getByLabel('Accept', { exact: true }).check();
  await confirm();

  await menu('To enter in PCS');
  await page.getByLabel('Select all on this page').check();
  await press(page, 'Tick off as entered in PCS');
  expect(await text()).toContain('Nothing is owed to PCS');
  await menu('Register');
  await press(page, 'Verify');
  expect(await text()).toContain('No entry was changed or removed');
  expect([await site.phase('OR-1'), await site.phase('PU-1'), browser.blocked]).toEqual(['allocated', 'allocated', []]);
}, 300_000);
