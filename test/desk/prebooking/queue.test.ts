import { describe, expect, test } from 'vitest';
import { loadPack } from '../../../corridors/pack.ts';
import { countDays, listDays } from '../../../domain/time/running-days.ts';
import { CATALOGUE, ORIOLE, PUSZTA, QUARRY } from '../../support/samples.ts';
import { april, RIVALS } from './april.ts';

const late = (row, received, more = {}) => ({ ...row, received, ...more });

describe('late and ad-hoc requests', () => {
  test('queue behind the annual pre-booking, and are then served by arrival, not by K', async () => {
    const desk = await april([late(RIVALS[0], '2024-04-09T15:00'), late(RIVALS[2], '2024-04-09T09:00')]);
    expect((await desk.release()).requests[0].detail).toContain('Late requests open on 23 April 2024');
    await desk.moveTo('2024-04-23T08:00:00+02:00');
    expect(await desk.owed()).toContain('the capacity is free: A-303');
    await desk.release();
    expect(await desk.phases('A-101', 'A-303')).toEqual(['referred', 'pre-booked']);
    expect(desk.lastTo(ORIOLE).text).toMatch(/sold out[\s\S]*one-stop shops[\s\S]*regulatory body/);
    expect(desk.lastTo(QUARRY).text).toContain('between 19 August 2024 and');
  });

  test('wait for capacity that is only held, or that an earlier request may still take', async () => {
    const desk = await april(RIVALS.slice(0, 2), { now: '2024-04-23T08:00:00+02:00' });
    await desk.add(
      late({ request: 'L-1', applicant: 'QUARRY', pap: 'PAP-2' }, '2024-04-20'),
      late({ request: 'L-2', applicant: 'RHEDEY', pap: 'PAP-4', length: 900 }, '2024-04-21'),
      late({ request: 'L-3', applicant: 'SIRET', pap: 'PAP-4' }, '2024-04-22'),
    );
    await desk.release();
    expect(await desk.phases('L-1', 'L-2', 'L-3')).toEqual(['submitted', 'checking', 'submitted']);
    await desk.moveTo('2024-04-29T00:01:00+02:00');
    await desk.release();
    expect(await desk.phases('L-1', 'L-2', 'L-3')).toEqual(['pre-booked', 'referred', 'pre-booked']);
  });

  test('are referred where the corridor takes no late requests', async () => {
    const desk = await april([late(RIVALS[0], '2024-04-09')], { pack: loadPack('awb') });
    await desk.release();
    expect(desk.lastTo(ORIOLE).text).toContain('takes no late requests');
  });

  test('need 30 days before the first run, counted from their arrival and not from today', async () => {
    const desk = await april([], { now: '2025-02-05T09:00:00+01:00' });
    await desk.add(
      late(RIVALS[0], '2025-02-01', { first_day: '2025-03-03' }),
      late(RIVALS[1], '2025-02-02', { first_day: '2025-03-03', pap: 'PAP-2' }),
    );
    await desk.release();
    expect(await desk.phases('A-101', 'A-202')).toEqual(['pre-booked', 'referred']);
    expect(desk.lastTo(PUSZTA).text).toContain('at least 30 days');
  });

  test('get none of the PaPs that were returned to the IMs', async () => {
    const desk = await april([RIVALS[0]]);
    const settle = () =>
      desk.run('prebooking.unrequested', { year: 2025, except: ['PAP-4'], reason: 'Board, 22 April' });
    await expect(settle()).rejects.toThrow(/until 22 April 2024/);
    await desk.moveTo('2024-04-23T08:00:00+02:00');
    expect(await desk.owed()).toContain('unrequested PaPs');
    expect(await settle()).toEqual({ sectionsReturned: 6, sectionsKept: 3, papsReturned: ['PAP-2', 'PAP-3'] });
    expect(await desk.owed()).not.toContain('unrequested PaPs');
    await desk.add(late(RIVALS[1], '2024-04-23', { pap: 'PAP-2' }), late(RIVALS[2], '2024-04-23', { pap: 'PAP-4' }));
    await desk.release();
    expect(await desk.phases('A-101', 'A-202', 'A-303')).toEqual(['pre-booked', 'referred', 'pre-booked']);
  });
});

describe('downsizing', () => {
  const oem = loadPack('oem');
  const pack = { ...oem, editions: [oem.editions[0]] };
  const downsize = (desk, change) =>
    desk.run('dossier.downsize', { dossier: 'A-101', reason: 'Asked by mail', ...change });

  test('frees the days and sections given up, while the rank holds', async () => {
    const desk = await april(RIVALS.slice(0, 2), { pack });
    await desk.release();
    await downsize(desk, { weekdays: '1-4', from: 'Rajka' });
    const { bookings, phase } = await desk.dossier('A-101');
    expect([phase, bookings.map(({ from, days }) => [from, countDays(days)])]).toEqual([
      'pre-booked',
      [
        ['Rajka', 208],
        ['Lőkösháza', 208],
      ],
    ]);
    expect(desk.lastTo(ORIOLE).subject).toBe('A-101 is downsized');
  });

  test('refuses anything more, or refers it when told to', async () => {
    const desk = await april([{ ...RIVALS[0], length: 600, speed: 100 }, RIVALS[1]], { pack });
    await desk.release();
    await expect(downsize(desk, { weekdays: '135' })).rejects.toThrow(/no longer have the priority/);
    await expect(downsize(desk, { weekdays: '1-6' })).rejects.toThrow(/adds running days/);
    await expect(downsize(desk, { from: 'Rajka', to: 'Lőkösháza' })).rejects.toThrow(/cross at least one border/);
    await expect(downsize(desk, { lengthM: 650 })).rejects.toThrow(/raises the train's length/);
    await expect(downsize(desk, { speedKmh: 60 })).rejects.toThrow(/at least 80 km\/h/);
    await downsize(desk, { weekdays: '1', referIfMore: true });
    expect([await desk.phase('A-101'), await desk.paps('A-101')]).toEqual(['referred', []]);
  });

  test('moves the running days when the part before midnight is given up', async () => {
    const desk = await april([], { pack });
    const night = [
      'Bratislava,Rajka,20,ŽSR,23:20,23:50',
      'Rajka,Lőkösháza,400,VPE,00:05,06:00',
      'Lőkösháza,Curtici,11,CFR,06:20,06:40',
    ];
    await desk.load('catalogue', [CATALOGUE, ...night.map((row) => `NIGHT,${row},daily,,,`)].join('\n'));
    await desk.add({ ...RIVALS[0], pap: 'NIGHT', days: '1', first_day: '2025-03-03', last_day: '2025-03-17' });
    await desk.release();
    await downsize(desk, { from: 'Rajka', lastDay: '2025-03-10' });
    const { request, bookings } = await desk.dossier('A-101');
    const tuesdays = ['2025-03-04', '2025-03-11'];
    expect(listDays(request.days)).toEqual(tuesdays);
    expect(bookings.map(({ from, days }) => [from, listDays(days)])).toEqual([
      ['Rajka', tuesdays],
      ['Lőkösháza', tuesdays],
    ]);
  });

  test('is refused where a linked dossier would lose the priority by which it won', async () => {
    const partner = { request: 'A-102', days: '1', linked: 'L' };
    const desk = await april([{ ...RIVALS[0], pap: 'PAP-4', linked: 'L' }, partner, RIVALS[1]], { pack });
    await desk.release();
    await expect(downsize(desk, { weekdays: '1' })).rejects.toThrow(/no longer have the priority/);
    expect((await downsize(desk, { weekdays: '123' })).outcome).toBe('downsized');
  });

  test('reaches the IMs that are already building the path', async () => {
    const desk = await april([RIVALS[0]], { pack, mailIms: true });
    await desk.run('contact.save', { role: 'im', organisation: 'VPE', email: 'oss@vpe.example' });
    await desk.release();
    await desk.run('dossier.forward', { dossiers: ['A-101'] });
    await downsize(desk, { weekdays: '12' });
    expect(desk.lastTo('oss@vpe.example').text).toMatch(/now smaller[\s\S]*Mon, Tue,/);
  });

  test('is a policy', async () => {
    await expect(downsize(await april([RIVALS[0]]), { weekdays: '1' })).rejects.toThrow(/Possible instead: withdraw/);
  });
});
