import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { message } from '../formats/mail/messages.ts';

const folder = mkdtempSync(join(tmpdir(), 'coss-mail-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name: string, content: Buffer): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const read = (...args: string[]) =>
  spawnSync(process.execPath, ['dist/cli/main.js', 'mail', 'read', ...args], { encoding: 'utf8' });

it('prints a line for each message, and names the file that it could not read', () => {
  const reply = saved('reply.eml', message('We accept.\n\n> We reject'));
  const list = saved('list.eml', message('We accept.', { 'List-Id': '<news.example>' }));
  const { stdout, stderr, status } = read('missing.eml', reply, list, '--json');
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { file: reply, kind: 'human', text: 'We accept.', decision: 'accept' },
    { file: list, kind: 'human', list: true, decision: null },
  ]);
  expect(stderr).toContain('missing.eml: there is no such file');
  expect(status).toBe(1);
});

it("says why a person must look, without letting the sender's text steer the terminal", () => {
  const { stdout, status } = read(saved('held.eml', message('We accept.\nWeekdays only\x1b[2J')));
  expect(stdout).toContain('“Weekdays only');
  expect(stdout).not.toContain('\x1b');
  expect(status).toBe(0);
});
