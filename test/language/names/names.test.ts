import { expect, it } from 'vitest';
import { matchApplicant } from '../../../language/names/applicants.ts';
import { matchPap } from '../../../language/names/paps.ts';
import { matchStation } from '../../../language/names/stations.ts';

const stations = [
  'Praha-Libeň',
  'Praha-Malešice',
  'Győr-Rendező',
  'Komárom',
  'Komárno',
  'Wien Zvbf',
  'Kulata',
  'Rajka',
];

it.each([
  ['GYOR RENDEZO', 'exact', 'Győr-Rendező'],
  ['Кулата', 'exact', 'Kulata'],
  ['Győr', 'near', 'Győr-Rendező'],
  ['Vienna', 'near', 'Wien Zvbf'],
  ['Praha Lib.', 'near', 'Praha-Libeň'],
  ['Rajak (HU)', 'near', 'Rajka'],
])('%s is a station', (written, kind, value) => expect(matchStation(written, stations)).toEqual({ kind, value }));

it('reports two stations equally near, and none for a stranger', () => {
  expect(matchStation('Prague', stations)).toEqual({ kind: 'tie', candidates: ['Praha-Libeň', 'Praha-Malešice'] });
  expect(matchStation('Komaro', stations)).toEqual({ kind: 'tie', candidates: ['Komárom', 'Komárno'] });
  expect(matchStation('Hamburg', stations)).toEqual({ kind: 'none' });
  expect(matchStation('', stations)).toEqual({ kind: 'none' });
});

it('never turns a typed PaP into its neighbour', () => {
  const paps = ['C09N101', 'C09N102'];
  expect(matchPap('c09 n-101', paps)).toEqual({ kind: 'exact', value: 'C09N101' });
  expect(matchPap('CO9NlO2', paps)).toEqual({ kind: 'near', value: 'C09N102' });
  expect(matchPap('C09N103', paps)).toEqual({ kind: 'none' });
  expect(matchPap('C09N103', paps, 1).kind).toBe('tie');
});

it('tells sister companies apart only by their whole names', () => {
  const [czech, hungarian] = [
    { code: 'MC-CZ', name: 'Morava Cargo s.r.o.' },
    { code: 'MC-HU', name: 'Morava Cargo Kft.' },
  ];
  expect(matchApplicant('morava cargo sro', [czech, hungarian])).toEqual({ kind: 'exact', value: czech });
  expect(matchApplicant('Morava Cargo', [czech, hungarian]).kind).toBe('tie');
  expect(matchApplicant('Morava Kargo', [czech])).toEqual({ kind: 'near', value: czech });
});
