import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'coss-priority-'));
afterAll(() => rmSync(folder, { recursive: true }));
writeFileSync(
  join(folder, 'catalogue.csv'),
  `pap,from,to,km,departure,arrival,days,corridor
P1,Kúty,Štúrovo,199.1,02:35,05:45,daily,OEM
P1,Štúrovo,Szob,13.4,05:55,06:15,daily,
W1,Szob,Vác,30,07:00,07:30,daily,awb`,
);

function priority(rows, ...flags) {
  writeFileSync(join(folder, 'requests.csv'), `request,applicant,pap,from,to,days,phase\n${rows}`);
  const args = [resolve('dist/cli/main.js'), 'priority', 'catalogue.csv', 'requests.csv', '--year', '2025', ...flags];
  return spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
}

const RIVALS =
  'R1,ONE,P1,Kúty,Szob,1,\nR1,,W1,Szob,Vác,,\nR2,TWO,P1,Kúty,Štúrovo,1,\nR3,OLD,P1,Kúty,Szob,daily,withdrawn';

test('prints a line for each requested section, and leaves out a withdrawn request', () => {
  const { stdout, stderr } = priority(RIVALS, '--json');
  const lines = stdout.trim().split('\n');
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { request: 'R1', from: 'Kúty', outcome: 'pre-booked', k: [12610, 12610] },
    { request: 'R1', from: 'Štúrovo', outcome: 'pre-booked' },
    { request: 'R1', pap: 'W1', outcome: 'undecided', decidedBy: 'awb' },
    { request: 'R2', outcome: 'lost', k: [10353.2, 10353.2] },
  ]);
  expect(stderr).toContain('R3 is withdrawn');
});

test('shows people the working', () => {
  const { stdout } = priority(RIVALS, '--scope', 'contested-pap');
  expect(stdout).toContain('R2: lost, behind R1 at step 1 (PaP legs): 10,353.2 against 11,050');
  expect(stdout).toContain('212.5 km × 52 days = 11,050');
});

test('refuses a leg that is not in the catalogue, by row and column', () => {
  const { status, stdout, stderr } = priority('R1,ONE,P1,Kúty,Szob,1,\nR1,,W1,Szob,Győr,,', '--json');
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toContain('requests.csv, row 3, column to: Győr is not on PaP W1');
});
