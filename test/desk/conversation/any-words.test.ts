import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ORIOLE } from '../../support/samples.ts';
import { openChats } from './chats.ts';

const OPENINGS = [
  'status',
  'cancel',
  'withdraw',
  'accept',
  'yes',
  'fee',
  'and',
  'comment',
  'name',
  'register',
  'more',
  'free PaPs from',
  'restrictions',
  'who coordinates',
  '',
];
const WORDS = [
  'D-1',
  'D-2',
  'D-9',
  'PAP-3',
  'Rajka',
  'to Curtici',
  'on 4 March',
  'from 31 April 9999',
  'as RU',
  ':',
  '?',
  '\0',
  '\ud800',
  "'; --",
  'in Bulgaria',
  '2 per km',
  'our',
  'x '.repeat(3000),
];

it('whatever is typed gets a reply, changes no dossier and shows nothing of a competitor', async () => {
  const test = await openChats([
    { request: 'D-1', phase: 'post-processing' },
    { request: 'D-2', pap: 'PAP-2', phase: 'allocated' },
    { request: 'D-9', pap: 'PAP-3', applicant: 'PUSZTA', phase: 'allocated', ru: 'Secret Haulage' },
  ]);
  await test.run('offer.send', { dossier: 'D-1', kind: 'final', imsConfirmed: true });
  const ana = await test.linked(ORIOLE);
  const states = async () => (await test.pool.query('select state from dossiers order by id')).rows;
  const before = await states();
  const messages = fc.tuple(fc.constantFrom(...OPENINGS), fc.array(fc.constantFrom(...WORDS), { maxLength: 4 }));
  for (const [opening, words] of fc.sample(messages, { seed: 3, numRuns: 120 })) {
    const { text } = await ana.say([opening, ...words].join(' '));
    expect(text).toMatch(/\w/);
    expect(text).not.toMatch(/Puszta|Secret|D-9[:,]|undefined|NaN/);
  }
  expect(await states()).toEqual(before);
}, 120_000);
