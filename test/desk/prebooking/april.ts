import { openTestDesk } from '../../support/desk.ts';
import { requests } from '../../support/samples.ts';

export const APRIL = '2024-04-10T09:30:00+02:00';

/** Three applicants want PAP-1, in falling order of K. */
export const RIVALS = [
  { request: 'A-101', applicant: 'ORIOLE', days: '1-5' },
  { request: 'A-202', applicant: 'PUSZTA', days: '135' },
  { request: 'A-303', applicant: 'QUARRY', days: '13' },
];
export const TIED = [RIVALS[0], { ...RIVALS[1], days: '1-5' }];

export function withPrebooking(test) {
  return {
    ...test,
    add: (...rows) => test.load('requests', requests(...rows)),
    propose: () => test.run('prebooking.run', { year: 2025 }),
    release: (more = {}) => test.run('prebooking.run', { year: 2025, release: true, ...more }),
    phases: (...ids) => Promise.all(ids.map(test.phase)),
    /** Such as `PAP-2 held`. */
    paps: async (id) => [...new Set((await test.dossier(id)).bookings.map(({ pap, kind }) => `${pap} ${kind}`))],
    timeline: async (dossier) => JSON.stringify(await test.run('dossier.timeline', { dossier })),
    owed: async () => (await test.agenda()).map(({ text }) => text).join('\n'),
  };
}

/** Two days after the request deadline of timetable 2025. */
export async function april(rows, options = {}) {
  const test = withPrebooking(await openTestDesk({ now: APRIL, ...options }));
  if (rows.length) await test.add(...rows);
  return test;
}
