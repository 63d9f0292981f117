import { afterEach, expect, test, vi } from 'vitest';
import { openDesk } from '../../desk/desk.ts';
import { testOffice } from '../support/desk.ts';
import { ORIOLE, STAFF } from '../support/samples.ts';
import { openTestSite } from './support/site.ts';

afterEach(() => vi.useRealTimers());
const later = (minutes) => vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + minutes * 60_000 });
const isIn = async (person) => (await person.get('/dossiers')).statusCode === 200;

test('a link goes out although sending is held, survives a scanner, works once and leads where one wanted to go', async () => {
  const { visitor, linkTo } = await openTestSite({ sending: 'held', publicUrl: 'https://coss.corridor.example' });
  const [staff, scanner] = [visitor(), visitor()];
  await staff.post((await staff.get('/dossiers?phase=offered')).headers.location, { email: STAFF.toUpperCase() });
  const link = linkTo(STAFF, 'sign-in');
  await scanner.get(link);

  const response = await staff.post(link);
  expect(response.headers.location).toBe('/dossiers?phase=offered');
  expect(response.headers['set-cookie']).toMatch(/^__Host-coss=.*HttpOnly; SameSite=Lax; Secure$/);
  expect((await scanner.post(link)).statusCode).toBe(404);
  expect([await isIn(staff), await isIn(scanner)]).toEqual([true, false]);
});

test('a link never leads to another site', async () => {
  const { visitor, linkTo } = await openTestSite({ empty: true });
  await visitor().post('/sign-in?next=//other.example', { email: STAFF });
  expect((await visitor().post(linkTo(STAFF, 'sign-in'))).headers.location).toBe('/');
});

test('an unknown address gets the same page and no mail; a known one gets three mails at most', async () => {
  const { visitor, letters } = await openTestSite();
  const before = letters.length;
  const pageFor = async (email) => (await visitor().post('/sign-in', { email })).body.replace(email, '');
  const unknown = await pageFor('nobody@elsewhere.example');
  for (let i = 0; i < 5; i++) expect(await pageFor(ORIOLE)).toBe(unknown);
  expect(letters.slice(before).map(({ to }) => to)).toEqual([ORIOLE, ORIOLE, ORIOLE]);
});

test('one caller cannot keep asking for links', async () => {
  const person = (await openTestSite({ empty: true })).visitor();
  const statuses = [];
  for (let i = 0; i < 25; i++) statuses.push((await person.post('/sign-in', { email: 'no address' })).statusCode);
  expect([statuses[0], statuses.at(-1)]).toEqual([422, 429]);
});

test('links and sessions run out in real time, whatever the rehearsal clock shows', async () => {
  const { visitor, signIn, linkTo, moveTo } = await openTestSite({ empty: true });
  const staff = await signIn(STAFF);
  await visitor().post('/sign-in', { email: STAFF });
  await moveTo('2024-12-01T06:00:00+01:00');
  later(16);
  expect((await visitor().post(linkTo(STAFF, 'sign-in'))).statusCode).toBe(404);
  expect(await isIn(staff)).toBe(true);
  later(7 * 24 * 60);
  expect(await isIn(staff)).toBe(false);
});

test('a session ends on signing out, and for good on leaving the staff', async () => {
  const { visitor, signIn, pool } = await openTestSite({ empty: true });
  const [first, second, copy] = [await signIn(STAFF), await signIn(STAFF), visitor()];
  Object.assign(copy.cookies, first.cookies);
  await first.post('/sign-out');
  expect([await isIn(copy), await isIn(second)]).toEqual([false, true]);

  const restart = (staff) =>
    openDesk({ pool, office: testOffice({ staff }), start: { sending: 'live', clock: '2024-08-19T07:30:00.000Z' } });
  await restart(['successor@corridor.example']);
  expect(await isIn(second)).toBe(false);
  await restart([STAFF]);
  expect(await isIn(second)).toBe(false);
});

test("a form needs its session's token and our own site, and is registered under its author", async () => {
  const { signIn, run } = await openTestSite({ empty: true });
  const [staff, other] = [await signIn(STAFF), await signIn(STAFF)];
  const hold = (headers = {}) => staff.post('/do/sending.set', { state: 'held', _step: 'confirm' }, headers);
  const own = staff.csrf;
  expect((await hold({ 'sec-fetch-site': 'cross-site' })).statusCode).toBe(403);
  for (staff.csrf of [undefined, other.csrf]) expect((await hold()).statusCode).toBe(403);
  expect((await run('outbox.list')).sending).toBe('live');

  staff.csrf = own;
  await hold({ 'sec-fetch-site': 'same-origin' });
  expect((await run('register.entries')).entries[0]).toMatchObject({ type: 'sending.set', by: `${STAFF} (console)` });
});

test('a link made without mail signs in, but staff cannot make one for each other', async () => {
  const { visitor, run, as } = await openTestSite();
  const person = visitor();
  await person.post(new URL((await run('sign-in.link')).url).pathname);
  expect(await isIn(person)).toBe(true);
  await expect(run('sign-in.link', { email: ORIOLE })).rejects.toThrow('is not on the staff');
  await expect(run('sign-in.link', {}, await as(STAFF, 'console'))).rejects.toThrow('coss login');
});

test('staff cannot read the link that was mailed to someone else', async () => {
  const { visitor, signIn, linkTo, run } = await openTestSite();
  const staff = await signIn(STAFF);
  await visitor().post('/sign-in', { email: ORIOLE });
  const { id } = (await run('letters.list')).letters.find(({ to }) => to === ORIOLE);
  const { body } = await staff.get(`/outbox/sent/${id}`);
  expect(body).toContain('for the recipient only');
  expect(body).not.toContain(linkTo(ORIOLE, 'sign-in'));
});
