import { FINAL_OFFER } from '../support/crowd.ts';
import { openTestDesk } from '../support/desk.ts';
import { mail, ORIOLE, requests } from '../support/samples.ts';

/** A desk with a little of everything: K-1 is allocated, K-2 waits for its answer, and a mail waits for review. */
export async function sampleDesk() {
  const desk = await openTestDesk();
  await desk.load(
    'requests',
    requests(
      { request: 'K-1', phase: 'post-processing' },
      { request: 'K-2', applicant: 'PUSZTA', pap: 'PAP-2', phase: 'post-processing' },
      { request: 'K-3', applicant: 'QUARRY', pap: 'PAP-3', pcs: '4711', phase: 'elaboration' },
    ),
  );
  await desk.run('offers.send', { dossiers: ['K-1', 'K-2'], ...FINAL_OFFER, note: 'Via "Győr", (a\\b)\n{NULL}' });
  await desk.reply(desk.lastTo(ORIOLE), 'We accept.');
  await desk.receive(
    Buffer.concat([mail({ from: 'someone@elsewhere.example', words: 'We reject' }), Buffer.from([0, 255, 92])]),
  );
  return desk;
}
