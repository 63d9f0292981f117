import { expect, it } from 'vitest';
import { readNumber, readQuantity, readYesNo } from '../../language/quantities.ts';

it('reads numbers with either decimal mark, and does not guess 1.650', () => {
  expect(['18,4', '18.4', '1 650', '1.650,5', '0,125'].map((written) => readNumber(written))).toMatchObject(
    [18.4, 18.4, 1650, 1650.5, 0.125].map((value) => ({ value })),
  );
  expect(readNumber('1.650')).toMatchObject({ ok: false, candidates: [1.65, 1650] });
  expect(readNumber('1.650', ',')).toMatchObject({ value: 1650 });
  expect(readNumber('1 6').ok).toBe(false);
});

it.each([
  ['1.450 t', 'weight', 1450],
  ['1,450 tonnes gross', 'weight', 1450],
  ['1 450 000 kg', 'weight', 1450],
  ['1450 т', 'weight', 1450],
  ['0,62 km', 'length', 620],
  ['max. 620m (incl. loco)', 'length', 620],
  ['620 Meter', 'length', 620],
  ['100 km/hod', 'speed', 100],
  ['50 mph', 'speed', 80],
  ['12,5', 'distance', 12.5],
] as const)('%s is a %s of %d', (written, quantity, value) => {
  expect(readQuantity(written, quantity)).toEqual({ ok: true, value });
});

it.each(['600-650 m', '620 t', '6200 m', '-620', '620 m without loco', '620?', 'tbd'])('%s is no length', (written) => {
  expect(readQuantity(written, 'length').ok).toBe(false);
});

it('reads yes and no, but nothing hedged or left open', () => {
  for (const written of ['Yes (class 3)', 'áno', 'да', '☒ yes ☐ no', 'X'])
    expect(readYesNo(written)).toMatchObject({ value: true });
  for (const written of ['Nein', 'none', 'yes [ ] no [x]', 'not accepted'])
    expect(readYesNo(written)).toMatchObject({ value: false });
  for (const written of [
    'yes / no',
    '☐ yes ☐ no',
    '☒ yes ☒ no',
    'yes, if the price holds',
    'not yet',
    'n/a',
    'no?',
    '',
  ])
    expect(readYesNo(written).ok, written).toBe(false);
});
