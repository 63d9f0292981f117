import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stateAfter } from '../../../desk/dossiers/history.ts';
import { holderOf } from '../../../domain/capacity/request.ts';
import { spellFigure } from '../../../domain/priority/working.ts';
import { listDays } from '../../../domain/time/running-days.ts';
import { selectDossiers } from '../../../store/queries/dossiers.ts';
import { address, CODES, csv } from '../../support/samples.ts';
import { april } from './april.ts';

const STATIONS = ['Bratislava', 'Rajka', 'Lőkösháza', 'Curtici'];
const [IMS, KM] = [
  ['ŽSR', 'VPE', 'CFR'],
  [21.317, 403.779, 11.131],
];
const time = (hour, minutes) => `${String(hour % 24).padStart(2, '0')}:${minutes}`;

const catalogueOf = (paps) =>
  paps.flatMap(([hour, capacity], n) =>
    IMS.map((im, i) => {
      const [departure, arrival] = [time(hour + i, '00'), time(hour + i, '50')];
      return {
        pap: `PAP-${n + 1}`,
        from: STATIONS[i],
        to: STATIONS[i + 1],
        km: KM[i],
        im,
        departure,
        arrival,
        days: 'daily',
        capacity,
        max_length: 700,
      };
    }),
  );

const anyRequest = fc.record({
  applicant: fc.constantFrom(...CODES),
  pap: fc.constantFrom('PAP-1', 'PAP-1', 'PAP-2'),
  ends: fc.constantFrom([0, 3], [0, 3], [0, 2], [1, 3]),
  days: fc.constantFrom('1', '12', '12', '23', '1-5'),
  length: fc.constantFrom(600, 600, 600, 600, 750),
  received: fc.constantFrom('2024-04-02', '2024-04-02', '2024-04-02', '2024-04-09'),
  isLinked: fc.boolean(),
  answer: fc.constantFrom('accept', 'accept', 'reject', null),
});

const anyYear = fc.record({
  paps: fc.array(fc.tuple(fc.constantFrom(4, 7, 22, 23), fc.constantFrom(1, 1, 2)), { minLength: 3, maxLength: 4 }),
  wishes: fc.array(anyRequest, { minLength: 5, maxLength: 8 }),
  consult: fc.boolean(),
});

const rowsOf = (wishes) =>
  wishes.map(({ ends, isLinked, answer: _, ...row }, i) => ({
    ...row,
    request: `REQ-${i + 1}X`,
    from: STATIONS[ends[0]],
    to: STATIONS[ends[1]],
    linked: isLinked && row.received === '2024-04-02' ? row.applicant : '',
    first_day: '2025-03-03',
    last_day: '2025-04-27',
  }));

function expectNoOverbooking(dossiers, paps) {
  const trains = new Map();
  for (const { request, bookings } of dossiers)
    for (const { pap, from, days } of bookings)
      for (const day of listDays(days)) {
        const holders = (trains.get(pap + from + day) ?? new Set()).add(holderOf(request));
        trains.set(pap + from + day, holders);
        expect(holders.size).toBeLessThanOrEqual(paps[Number(pap.slice(4)) - 1][1]);
      }
}

/** Plays April through: releases, ties, answers and silence, until the late requests are served. */
async function play({ paps, wishes, consult }, order = (rows) => rows) {
  const desk = await april([]);
  const rows = rowsOf(wishes);
  await desk.load('catalogue', csv(catalogueOf([...paps, [12, 1]].slice(0, 4))));
  await desk.load('requests', csv(order(rows)));
  const proposal = await desk.propose();
  const stored = () => selectDossiers(desk.db, {});
  const [conflict] = proposal.conflicts;
  if (consult && conflict)
    await desk
      .run('consultation.open', { conflict: conflict.id, lastDay: '2024-04-12' })
      .catch(({ code }) => expect(code).toBe('against-rules'));

  for (const day of ['04-16', '04-23', '04-29', '05-05', '05-11', null]) {
    await desk.release();
    expectNoOverbooking(await stored(), [...paps, [12, 1]]);
    for (const { requests } of (await desk.propose()).conflicts.filter(({ ties }) => ties.length))
      for (const { dossier } of requests)
        for (const { state, lots } of (await desk.run('conflict.show', { id: dossier })).lots)
          if (state === 'open')
            await desk.run('lots.record', { order: lots.map((lot) => lot.dossiers[0]).sort(), reason: 'By id' });
    for (const [i, { applicant, answer }] of wishes.entries()) {
      const actor = await desk.as(address(applicant));
      for (const { window, label, own } of answer ? await desk.run('questions.mine', {}, actor) : [])
        if (!own && label.includes(rows[i].request)) await desk.run('answer.give', { window, choice: answer }, actor);
    }
    if (day) await desk.moveTo(`2024-${day}T00:30:00+02:00`);
  }
  return { desk, rows, proposal, dossiers: await stored() };
}

test('over random years nothing is overbooked or leaked, every request is decided, and the register replays', async () => {
  const phases = new Set();
  await fc.assert(
    fc.asyncProperty(anyYear, async (year) => {
      const { desk, rows, proposal, dossiers } = await play(year);
      const { entries } = await desk.run('register.show', { year: 2025 });
      for (const dossier of dossiers) {
        phases.add(dossier.phase);
        expect(['pre-booked', 'tailor-made', 'referred', 'alternative-offered']).toContain(dossier.phase);
        expect(
          stateAfter(entries.filter(({ subject }) => subject.kind === 'dossier' && subject.id === dossier.id)),
        ).toEqual(dossier);
      }
      for (const code of CODES) {
        const others = proposal.requests.filter(({ applicant }) => applicant !== code);
        const secrets = [
          ...CODES.filter((other) => other !== code),
          ...rows.filter(({ applicant }) => applicant !== code).map(({ request }) => request),
          ...others.flatMap(({ stretches }) =>
            stretches.flatMap(({ k }) => k.flatMap((step) => [String(step), spellFigure(step)])),
          ),
        ];
        const read = JSON.stringify(
          desk.letters.filter(({ to }) => to === address(code)).map(({ notice }) => [notice.title, notice.blocks]),
        );
        for (const secret of secrets) expect(read.toUpperCase()).not.toContain(secret);
      }
    }),
    { seed: 2025, numRuns: 6, endOnFailure: true },
  );
  expect([...phases].sort()).toEqual(['pre-booked', 'referred', 'tailor-made']);
});

test('the order of the rows changes neither the proposal nor the outcome', async () => {
  await fc.assert(
    fc.asyncProperty(anyYear, async (year) => {
      const [a, b] = [await play(year), await play(year, (rows) => rows.toReversed())];
      const outcome = ({ proposal, dossiers }) => [proposal, dossiers.map(({ phase, bookings }) => [phase, bookings])];
      expect(outcome(b)).toEqual(outcome(a));
    }),
    { seed: 11, numRuns: 2, endOnFailure: true },
  );
});
