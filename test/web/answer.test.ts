import { expect, test } from 'vitest';
import { csv, ORIOLE, PUSZTA, requests } from '../support/samples.ts';
import { openTestSite } from './support/site.ts';

async function offered(...rows) {
  const site = await openTestSite();
  await site.load(
    'requests',
    requests(...rows.map((row, i) => ({ phase: 'post-processing', pap: `PAP-${i + 1}`, ...row }))),
  );
  await site.run('offers.send', { dossiers: rows.map(({ request }) => request), imsConfirmed: true });
  const windowOf = async (dossier) => (await site.dossier(dossier)).window.id;
  /** The form as a browser sends it, with these choices ticked. */
  const form = async (choices, more = []) => {
    const fields = [];
    for (const [dossier, choice] of Object.entries(choices)) {
      fields.push(
        ['window', await windowOf(dossier)],
        ...(choice ? [[`choice.${await windowOf(dossier)}`, choice]] : []),
      );
    }
    return [...fields, ...more];
  };
  return { ...site, windowOf, form, link: site.linkTo(ORIOLE, 'answer'), reader: site.visitor() };
}

test('opening the link decides nothing; the button does, and the page then tells the outcome', async () => {
  const { reader, link, form, phase, lastTo } = await offered({ request: 'A' });
  const fields = await form({ A: 'accept' });
  const page = await reader.get(`${link}?${new URLSearchParams(fields)}`);
  expect(page.body).toContain('24 August 2024');
  expect(page.body).not.toContain(' checked');
  expect(await phase('A')).toBe('offered');

  await reader.post(link, fields);
  expect([await phase('A'), lastTo(ORIOLE).kind]).toEqual(['allocated', 'receipt']);
  const after = (await reader.get(link)).body;
  expect(after).toContain('The path is allocated.');
  expect(after).not.toContain('type="radio"');
});

test('of several offers only the ticked ones are answered, and "tick all" only ticks', async () => {
  const { reader, link, form, phase, windowOf } = await offered({ request: 'A' }, { request: 'B' }, { request: 'C' });
  const phases = async () => [await phase('A'), await phase('B'), await phase('C')];
  const all = [await windowOf('A'), await windowOf('B'), await windowOf('C')].join(' ');
  const ticked = await reader.post(link, await form({ A: 'reject', B: null, C: null }, [['tick', all]]));
  expect(ticked.body.match(/(?<=value=")\w+(?=" checked)/g)).toEqual(['reject', 'accept', 'accept']);
  expect(await phases()).toEqual(['offered', 'offered', 'offered']);

  await reader.post(link, await form({ A: 'reject', B: 'accept', C: null }));
  expect(await phases()).toEqual(['withdrawn', 'allocated', 'offered']);
});

test('an acceptance with a comment is no acceptance, and what was typed is kept', async () => {
  const { reader, link, form, phase, windowOf } = await offered({ request: 'L', received: '2024-06-03' });
  const comment = [[`comment.${await windowOf('L')}`, 'Only if it leaves later']];
  const refused = await reader.post(link, await form({ L: 'accept' }, comment));
  expect([refused.statusCode, await phase('L')]).toEqual([422, 'offered']);
  expect(refused.body).toContain('Only if it leaves later</textarea>');
  await reader.post(link, await form({ L: 'adapt' }, comment));
  expect(await phase('L')).toBe('elaboration');
});

test('a page left open past the deadline changes nothing, and says so', async () => {
  const { reader, link, form, phase, moveTo } = await offered({ request: 'A' });
  await moveTo('2024-08-25T00:05:00+02:00');
  expect((await reader.post(link, await form({ A: 'accept' }))).body).toContain('changes nothing');
  expect(await phase('A')).toBe('closed');
});

test('a link answers only its own questions, and only while its holder is a contact', async () => {
  const { reader, link, form, phase, run, as } = await offered({ request: 'A' }, { request: 'B', applicant: 'PUSZTA' });
  expect((await reader.post(link, await form({ B: 'reject' }))).statusCode).toBe(403);
  await run('contact.remove', { contact: (await as(ORIOLE)).contact });
  expect((await reader.post(link, await form({ A: 'reject' }))).statusCode).toBe(404);
  expect([await phase('A'), await phase('B')]).toEqual(['offered', 'offered']);
});

test('an answer on a PCS-led dossier is shown as stated, with where it binds', async () => {
  const site = await offered({ request: 'A' });
  await site.load(
    'requests',
    csv([{ request: 'P', applicant: 'PUSZTA', pcs: '7', phase: 'offered', offer_date: '2024-08-19' }]),
  );
  const applicant = await site.signIn(PUSZTA);
  await applicant.post('/mine', await site.form({ P: 'accept' }));
  expect((await applicant.get('/mine')).body).toMatch(/Stated.*binds only once/s);
  expect(await site.phase('P')).toBe('offered');
});

test("an applicant's own page shows nothing of an offer that is still held", async () => {
  const site = await openTestSite({ sending: 'held' });
  await site.load(
    'requests',
    requests({ request: 'A', phase: 'post-processing' }, { request: 'B', pap: 'PAP-2', phase: 'elaboration' }),
  );
  await site.run('offer.send', { dossier: 'A', imsConfirmed: true, note: 'Not yet for their eyes' });
  await site.run('offer.send', { dossier: 'B', kind: 'draft', imsConfirmed: true, note: 'Not yet for their eyes' });
  const applicant = await site.signIn(ORIOLE);
  const seen = async () =>
    [await applicant.get('/mine/A'), await applicant.get('/mine/B')].map(({ body }) => body.includes('their eyes'));
  expect(await seen()).toEqual([false, false]);
  await site.run('sending.set', { state: 'live' });
  expect(await seen()).toEqual([true, true]);
});
