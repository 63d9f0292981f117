// Each figure here was worked out from the rule, without the code and without the reference.
import { expect, test } from 'vitest';
import { indexCatalogue } from '../../../domain/capacity/route.ts';
import { rank } from '../../../domain/priority/rank.ts';
import { onDates } from '../../../domain/time/running-days.ts';
import { ask, march, pap } from '../../support/capacity.ts';
import { linesOf } from './lines.ts';

const ranked = (paps, requests, scope: any = 'request') =>
  linesOf(rank({ catalogue: indexCatalogue(paps.flat()), requests, scope }), requests).map(
    ({ request, from, to, outcome, k }) =>
      `${request} ${from}${to} ${outcome} ${k.map((step) => step / 1000).join('/')}`,
  );
const on = (...weekdays) => ({ days: march(...weekdays) });

test('midnights pass within a section, between two PaPs and across a tailor-made leg', () => {
  const paps = [
    pap('P', 'AB', 23.5, { days: march(1) }),
    pap('Q', 'BC', 0.1, { days: march(3) }),
    pap('R', 'DE', 0, { days: march(4) }),
  ];
  const requests = [ask('a', 'P AB, Q BC, tailor-made CD 70, R DE', on(1)), ask('b', 'Q BC', on(3))];
  expect(ranked(paps, requests)).toEqual([
    'a AB pre-booked 1200/1200',
    'a BC pre-booked 1200/1200',
    'a DE tailor-made 1200/1200',
    'b BC lost 400/400',
  ]);
});

test("the year's last night counts up to midnight, and its outflow with it", () => {
  const request = ask('a', 'P AC, outflow CX 30', { days: onDates(['2025-12-12', '2025-12-13']) });
  expect(ranked([pap('P', 'ABC', 23)], [request])).toEqual(['a AB pre-booked 300/360', 'a BC pre-booked 300/360']);
});

test('days that are not offered make no conflict', () => {
  const requests = [ask('a', 'P AB', on(1, 7)), ask('b', 'P AB', on(2, 7))];
  expect(ranked([pap('P', 'AB', 6, { days: march(1, 2) })], requests)).toEqual([
    'a AB pre-booked 400/400',
    'b AB pre-booked 400/400',
  ]);
});

test('under a threshold of two, equals tie only for the last place, and linked dossiers take one place', () => {
  const requests = [
    ask('a', 'P AB', { ...on(1, 2), linked: 'L' }),
    ask('b', 'P AB', { ...on(1, 3), linked: 'L' }),
    ask('c', 'P AB', on(1, 4)),
    ask('d', 'P AB', on(1, 5)),
    ask('e', 'P AB', on(6, 7)),
    ask('f', 'P AB', on(1)),
    ask('g', 'P AB', on(4)),
  ];
  expect(ranked([pap('P', 'AB', 6, { capacity: 2 })], requests)).toEqual([
    'a AB pre-booked 1200/1200',
    'b AB pre-booked 1200/1200',
    'c AB undecided 800/800',
    'd AB undecided 800/800',
    'e AB pre-booked 800/800',
    'f AB lost 400/400',
    'g AB pre-booked 400/400',
  ]);
});

test('an equal that has no room anyway is lost, and makes no tie', () => {
  const requests = [ask('a', 'P AB', on(1, 2, 3)), ask('b', 'P AB', on(3, 4)), ask('c', 'P AB', on(4, 5))];
  expect(ranked([pap('P', 'AB', 6)], requests)).toEqual([
    'a AB pre-booked 1200/1200',
    'b AB lost 800/800',
    'c AB pre-booked 800/800',
  ]);
});

test('the same two requests can win and lose the other way round on a Network PaP', () => {
  const paps = [pap('O', 'XYAB', 3), pap('N', 'BCD', 6, { network: true })];
  const requests = [ask('a', 'O XB, N BC', on(1)), ask('b', 'O AB, N BD', on(1))];
  expect(ranked(paps, requests).filter((line) => / (AB|BC) /.test(line))).toEqual([
    'a AB pre-booked 1600/1600',
    'a BC lost 400/1600/1600',
    'b AB lost 1200/1200',
    'b BC pre-booked 800/1200/1200',
  ]);
});

test('on the contested PaP alone, a way round by another PaP breaks the run, and a feeder breaks the tie', () => {
  const paps = [pap('P', 'ABCD', 6), pap('Q', 'BC', 7)];
  const requests = [ask('a', 'P AB, Q BC, P CD', on(1)), ask('b', 'feeder XA 5, P AB', on(1))];
  const onAB = (scope) => ranked(paps, requests, scope).filter((line) => line.includes('AB'));
  expect(onAB('request')).toEqual(['a AB pre-booked 1200/1200', 'b AB lost 400/420']);
  expect(onAB('contested-pap')).toEqual(['a AB lost 400/400', 'b AB pre-booked 400/420']);
});

test('a run that does not compete leaves its sections to a lower K', () => {
  const split = ask('a', 'P AB, tailor-made BC 9, P CE', { ...on(1), start: 'middle' });
  expect(ranked([pap('P', 'ABCDE', 6)], [split, ask('b', 'P AB', on(1))])).toEqual([
    'a AB tailor-made 1200/1200',
    'a CD pre-booked 1200/1200',
    'a DE pre-booked 1200/1200',
    'b AB pre-booked 400/400',
  ]);
});
