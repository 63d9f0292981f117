import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { loadPack } from '../../corridors/pack.ts';

function coss(line, input = '') {
  const run = spawnSync(process.execPath, ['dist/cli/main.js', ...line.split(' ')], { input, encoding: 'utf8' });
  return {
    ...run,
    json: () =>
      run.stdout
        .trim()
        .split('\n')
        .map((one) => JSON.parse(one)),
  };
}

it('prints the calendar that the YAML holds', () => {
  expect(coss('calendar 2023 --corridor awb --json').json()).toEqual([
    { ...loadPack('awb').calendars[0], published: true },
  ]);
  expect(coss('calendar 2030').stdout).toMatch(/2029-04-09 +Mon +X-8[\s\S]*Provisional/);
});

it('works out a fee, and tells refusal from wrong usage', () => {
  const line = 'fee non-use --year 2024 --km 10 --json';
  expect(coss(`${line} --im bulgaria --run 2024-05-02,2024-05-03T10:00`).json()).toMatchObject([
    { amount: 36.59, currency: 'BGN' },
  ]);
  expect(coss(`${line} --im SNCF --run 2024-05-02`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('NRIC (Bulgaria)'),
  });
  expect(coss(`${line} --im NRIC --run 2024-02-30`).status).toBe(2);
});

it('answers piped questions each on its own, unless told that they follow on', () => {
  const input = '\ufeffcontact at CFR\r\n\r\nand in Slovakia?\r\n';
  const second = (flags) => coss(`ask --year 2024 --json${flags}`, input).json()[1];
  expect(second('').kind).not.toBe('answer');
  expect(second(' --follow-up').text).toContain('oss@zsr.sk');
});

it('checks a pack', () => {
  expect(coss('pack check test/corridors/samples/baltic --json').json()).toMatchObject([
    { id: 'baltic', editions: [2031, 2033] },
  ]);
  expect(coss('pack check test').status).toBe(1);
});
