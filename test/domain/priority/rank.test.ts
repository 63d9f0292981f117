import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { openLedger } from '../../../domain/capacity/ledger.ts';
import { indexCatalogue } from '../../../domain/capacity/route.ts';
import { conflictsOf } from '../../../domain/priority/conflicts.ts';
import { commitTo, drawLots } from '../../../domain/priority/lots.ts';
import { rank } from '../../../domain/priority/rank.ts';
import { onDates } from '../../../domain/time/running-days.ts';
import { ask, march, pap } from '../../support/capacity.ts';
import { linesOf } from './lines.ts';

function ranked(sections, requests, more = {}) {
  const ranking = rank({ catalogue: indexCatalogue(sections), requests, scope: 'request', ...more });
  const lines = linesOf(ranking, requests);
  const of = (id) => lines.filter(({ request }) => request === id);
  return {
    outcomes: (id) => of(id).map(({ outcome }) => outcome),
    k: (id, section = 0) => of(id)[section]!.k.map((step) => step / 1000),
    conflicts: conflictsOf(ranking),
  };
}

const P1 = pap('P1', 'ABC', 6);
const on = (...weekdays) => ({ days: march(...weekdays) });

describe('K', () => {
  test('counts a section after midnight on the next day, and a feeder on the days that any PaP leg counts', () => {
    const [evening, night] = pap('N', 'ABC', 23);
    const sections = [
      { ...evening, days: march(1) },
      { ...night, days: march(2, 3) },
    ];
    expect(ranked(sections, [ask('a', 'feeder XA 10, N AC', on(1, 2, 5))]).k('a')).toEqual([1200, 1280]);
  });

  test('starts with the Network PaP legs only on a Network PaP section', () => {
    const { k } = ranked([...P1, ...pap('NET', 'CD', 9, { network: true })], [ask('a', 'P1 AC, NET CD', on(1))]);
    expect([k('a', 0), k('a', 2)]).toEqual([
      [1200, 1200],
      [400, 1200, 1200],
    ]);
  });

  test("counts another corridor's sections, which we leave undecided", () => {
    const { k, outcomes } = ranked(
      [...P1, ...pap('F', 'CD', 9, { corridor: 'awb' })],
      [ask('a', 'P1 BC, F CD', on(1))],
    );
    expect([k('a'), outcomes('a')]).toEqual([
      [800, 800],
      ['pre-booked', 'undecided'],
    ]);
  });

  test('counts only the run on the contested PaP under that scope', () => {
    const sections = [...pap('P1', 'ABCDE', 6), ...pap('P2', 'BC', 7)];
    const { k } = ranked(sections, [ask('a', 'P1 AB, P2 BC, P1 CE', on(1))], { scope: 'contested-pap' });
    expect([0, 1, 2].map((section) => k('a', section)[0])).toEqual([400, 400, 800]);
  });
});

describe('a contested section', () => {
  test('is not taken by a loser, so that a lower request may still fit', () => {
    const { outcomes } = ranked(P1, [
      ask('a', 'P1 AB', on(1, 2, 3)),
      ask('b', 'P1 AB', on(3, 4)),
      ask('c', 'P1 AB', on(4)),
    ]);
    expect(['a', 'b', 'c'].flatMap(outcomes)).toEqual(['pre-booked', 'lost', 'pre-booked']);
  });

  test('explains the step that decided', () => {
    const { conflicts } = ranked(P1, [ask('a', 'P1 AC', on(1)), ask('b', 'P1 AC, outflow CX 25', on(1))]);
    const [stretch] = conflicts[0]!.stretches;
    expect(stretch).toMatchObject({ pap: 'P1', from: 'A', to: 'C', days: march(1) });
    expect(stretch!.standings[1]!.because).toBe(
      'behind b at step 2 (PaP legs with feeder and outflow): 800 against 900',
    );
    expect(stretch!.standings[0]!.working.lines.map(({ km, days }) => [km, days])).toEqual([
      [200, 4],
      [25, 4],
    ]);
  });

  test('leaves a lower request undecided only if the draw matters to it', () => {
    const tied = [ask('a', 'P1 AB', on(1, 2)), ask('b', 'P1 AB', on(1, 3))];
    const { outcomes, conflicts } = ranked(P1, [...tied, ask('c', 'P1 AB', on(1)), ask('d', 'P1 AB', on(2))]);
    expect(['a', 'b', 'c', 'd'].flatMap(outcomes)).toEqual(['undecided', 'undecided', 'lost', 'undecided']);
    expect(conflicts[0]!.ties).toEqual([['dossier:a', 'dossier:b']]);
  });

  test('follows the first draw that covers the tie', () => {
    const draws = [
      ['dossier:b', 'dossier:x'],
      ['dossier:b', 'dossier:a'],
      ['dossier:a', 'dossier:b'],
    ];
    const { outcomes, conflicts } = ranked(P1, [ask('a', 'P1 AB'), ask('b', 'P1 AB')], { draws });
    expect([outcomes('a'), outcomes('b'), conflicts[0]!.ties]).toEqual([['lost'], ['pre-booked'], []]);
  });

  test('stays safe when a tie has too many possible results to follow', () => {
    const day = (n) => `2025-05-${String(n).padStart(2, '0')}`;
    const chain = Array.from({ length: 30 }, (_, i) =>
      ask(`t${i}`, 'P1 AB', { days: onDates([day(i + 1), day(i + 2)]) }),
    );
    const { outcomes } = ranked(P1, [...chain, ask('low', 'P1 AB', { days: onDates([day(1)]) })]);
    expect(new Set([...chain.flatMap(({ id }) => outcomes(id)), ...outcomes('low')])).toEqual(new Set(['undecided']));
  });

  test('counts what the ledger holds, but not against its own holder', () => {
    const ledger = openLedger([{ ...P1[0]!, days: march(1), kind: 'held', dossier: 'old', holder: 'linked:L' }]);
    const { outcomes } = ranked(P1, [ask('a', 'P1 AC', on(1)), ask('b', 'P1 AB', { ...on(1), linked: 'L' })], {
      ledger,
    });
    expect([outcomes('a'), outcomes('b')]).toEqual([['lost', 'pre-booked'], ['pre-booked']]);
  });

  test('yields to an override, unless that would overbook it', () => {
    const requests = [ask('a', 'P1 AC'), ask('b', 'P1 AB')];
    const give = (id) => ({ ...P1[0], holder: `dossier:${id}`, outcome: 'pre-booked' });
    const { outcomes } = ranked(P1, requests, { overrides: [give('b')] });
    expect([outcomes('a'), outcomes('b')]).toEqual([['lost', 'pre-booked'], ['pre-booked']]);
    expect(ranked(P1, requests, { overrides: [give('a'), give('b')] }).outcomes('b')).toEqual(['lost']);
  });
});

describe('lots', () => {
  const hash = (text) => createHash('sha256').update(text).digest('hex');
  const lots = (values) => ({ commitment: commitTo('secret', hash), secret: 'secret', values });

  test('can be redone with sha256sum alone', () => {
    const expected = [1, 2, 3].sort((a, b) => hash(`secret:7,,42:${a}`).localeCompare(hash(`secret:7,,42:${b}`)));
    expect(drawLots(lots(['7', '', '42']), hash).map(({ lot }) => lot)).toEqual(expected);
  });

  test("turn on one party's value, and favour no lot", () => {
    const wins = Array.from({ length: 400 }, (_, value) => drawLots(lots([String(value), '']), hash)[0]!.lot);
    expect(Math.abs(wins.filter((lot) => lot === 1).length - 200)).toBeLessThan(40);
  });

  test('refuse a secret other than the committed one', () => {
    expect(() => drawLots({ ...lots(['1', '2']), secret: 'other' }, hash)).toThrow(/not the one/);
  });
});
