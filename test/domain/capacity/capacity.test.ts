import { describe, expect, test } from 'vitest';
import { serveFirstCome } from '../../../domain/capacity/first-come.ts';
import { book, freeDays, openLedger } from '../../../domain/capacity/ledger.ts';
import { indexCatalogue, sectionsUsed } from '../../../domain/capacity/route.ts';
import { ask, leg, march, pap } from '../../support/capacity.ts';

const line = (section, holder, days) => ({ ...section, kind: 'booked', dossier: holder, holder, days });

describe('a route', () => {
  const catalogue = indexCatalogue([...pap('P', 'ABC', 23), ...pap('Q', 'CÖ', 0)]);

  test('passes a midnight on the move and another while it waits for the next PaP', () => {
    const { uses } = sectionsUsed(ask('a', 'P AC, Q CÖ', { days: march(1) }), catalogue);
    expect(uses.map(({ counted }) => counted)).toEqual([march(1), march(2), march(3)]);
  });

  test('is found whatever the case and accents', () => {
    expect(sectionsUsed(ask('a', 'q co'), catalogue).uses[0]!.section.to).toBe('Ö');
  });

  test.each([
    ['Z AB', 'unknown-pap', 'pap'],
    ['P XB', 'station-not-on-pap', 'from'],
    ['P AX', 'station-not-on-pap', 'to'],
    ['P CA', 'wrong-direction', 'to'],
    ['P BB', 'wrong-direction', 'to'],
  ])('names the fault of %s', (text, kind, column) => {
    const { faults } = sectionsUsed({ legs: [leg('feeder XA 5'), leg(text)], days: march() }, catalogue);
    expect(faults).toMatchObject([{ leg: 1, kind, column }]);
  });
});

test('the ledger fills a threshold day by day, and counts a holder once', () => {
  const [section] = pap('P', 'AB', 6, { capacity: 2, days: march(1, 2, 3) }) as any;
  const ledger = openLedger([
    line(section, 'a', march(1, 2)),
    line(section, 'a', march(2)),
    line(section, 'b', march(1)),
  ]);
  expect(freeDays(ledger, section, 'c')).toEqual(march(2, 3));
  expect(freeDays(ledger, section, 'a')).toEqual(march(1, 2, 3));
  book(ledger, section, line(section, 'c', march(2)));
  expect(() => book(ledger, section, line(section, 'd', march(2, 3)))).toThrow(/not free for d: Tue/);
});

describe('first come, first served', () => {
  const sections = [...pap('P', 'ABC', 6), ...pap('S', 'AB', 0, { product: 'slot' })];
  const ledger = openLedger([line(sections[1], 'rival', march(5))]);
  function serve(route, days, { process = 'ad-hoc', arrived = '2025-02-01', ...policies }: any = {}) {
    const request = ask('a', route, { days });
    const { uses } = sectionsUsed(request, indexCatalogue(sections));
    return serveFirstCome({ request, process, arrived, uses }, ledger, { lateRequests: true, ...policies });
  }

  test('takes a request 30 days ahead, and refers one of 29', () => {
    expect(serve('P AC', march(1))).toMatchObject({ outcome: 'booked', bookings: [{ to: 'B' }, { to: 'C' }] });
    expect(serve('P AC', march(1), { arrived: '2025-02-02' })).toMatchObject({ ground: 'short-notice' });
  });

  test('refers the whole request when one section-day is gone, without saying to whom', () => {
    const service = serve('P AC', march(4, 5));
    expect(service).toMatchObject({ ground: 'sold-out', reason: expect.stringContaining('from B to C: Fri') });
    expect(JSON.stringify(service)).not.toContain('rival');
  });

  test('offers late requests and slots only where the corridor does', () => {
    expect(serve('P AB', march(1), { process: 'late', lateRequests: false })).toMatchObject({
      ground: 'no-late-requests',
    });
    expect(serve('S AB', march(1), { reserveCapacity: 'paps' })).toMatchObject({ ground: 'not-offered' });
    expect(serve('S AB', march(1), { reserveCapacity: 'paps-and-slots' }).outcome).toBe('booked');
  });
});
