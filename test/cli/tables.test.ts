import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { APPLICANTS } from '../support/samples.ts';
import { coss, scratchFolder } from '../support/service.ts';

const { path: folder, remove } = scratchFolder();
afterAll(remove);

it('writes a template, and never over a file', async () => {
  const file = join(folder, 'works.xlsx');
  expect((await coss(['template', 'restrictions'])).stdout).toContain('restriction,from,to,days');
  expect((await coss(['template', 'restrictions', file])).code).toBe(0);
  expect(readFileSync(file).toString('latin1', 0, 2)).toBe('PK');
  expect(await coss(['template', 'restrictions', file])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('exists already'),
  });
});

it.each([
  ['import requests list.csv', '--year'],
  ['import requests list.csv --year 2025 --whole', '--whole'],
  ['export dossiers --year 2025 --viewer ORIOLE', 'only the register'],
  ['export dossiers list.ods --year 2025', '.xlsx or .csv'],
])('%s is wrong usage', async (line, hint) => {
  expect(await coss(line.split(' '))).toMatchObject({ code: 2, stderr: expect.stringContaining(hint) });
});

it("imports another system's list through a mapping, and exports it", async () => {
  const settings = {
    COSS_DATA: join(folder, 'data'),
    COSS_MAIL_FROM: 'coss@corridor.example',
    COSS_STAFF_EMAIL: 'staff@corridor.example',
  };
  const run = (line) => coss(line.split(' '), settings, folder);
  writeFileSync(join(folder, 'applicants.csv'), APPLICANTS);
  writeFileSync(join(folder, 'pcs.csv'), 'Nr;applicant;Status\n231;ORIOLE;Booked');
  const importing =
    'import requests pcs.csv --year 2025 --column Nr=request --column Status=phase --phase Booked=allocated';

  expect((await run('import applicants applicants.csv')).stdout).toContain('5 added');
  expect((await run(`${importing} --dry-run`)).stdout).toContain('Dry run, nothing was kept: 1 added');
  expect(JSON.parse((await run(`${importing} --json`)).stdout).added).toHaveLength(1);
  expect((await run('export dossiers --year 2025')).stdout).toMatch(/\n231,ORIOLE,.*,pcs,allocated,/);
});
