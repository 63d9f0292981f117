import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { connect } from '../../store/connect.ts';
import { findService, leaveCard } from '../../store/embedded/calling-card.ts';
import { lockFolder } from '../../store/embedded/lock.ts';
import { until } from '../support/until.ts';

const flushes = vi.hoisted(() => ({ count: 0 }));
vi.mock('node:fs', async (original) => {
  const fs = await original();
  const fsyncSync = (file) => {
    flushes.count++;
    fs.fsyncSync(file);
  };
  return { ...fs, fsyncSync };
});

const scratch = mkdtempSync(join(tmpdir(), 'coss-embedded-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 20 }));

/** Another process that opens the folder with the built product, and then runs `script`. */
function elsewhere(folder, script) {
  const built = new URL('../../dist/store/connect.js', import.meta.url);
  const code = `const { pool } = await (await import('${built}')).connect({ folder: process.argv[1] }); ${script}`;
  const child = spawn(process.execPath, ['--liftoff-only', '--input-type=module', '-e', code, folder], {
    detached: true,
  });
  let printed = '';
  child.stdout.on('data', (data) => (printed += data));
  return {
    printed: () => printed,
    kill: () => Promise.all([once(child, 'exit'), process.kill(-child.pid, 'SIGKILL')]),
  };
}

describe('one folder through its life', () => {
  const folder = join(scratch, 'data');

  test('a kill during the first initialisation spoils nothing', async () => {
    const first = elsewhere(folder, '');
    await until('initdb has begun', () => readdirSync(folder).some((name) => name.includes('draft')));
    await first.kill();
    expect(existsSync(join(folder, 'database'))).toBe(false);

    const connection = await connect({ folder });
    await connection.pool.query('CREATE TABLE answers (n int PRIMARY KEY)');
    await connection.close();
    expect(readdirSync(folder)).toEqual(['database']);
    expect(statSync(folder).mode & 0o077).toBe(0);
  });

  test('it is refused to a second process, and after kill -9 holds every commit', async () => {
    const writer = elsewhere(
      folder,
      `for (let n = 1; ; n++) { await pool.query('INSERT INTO answers VALUES ($1)', [n]); console.log(n); }`,
    );
    await until('some commits', () => writer.printed().includes('\n50\n'));
    leaveCard(folder, { url: 'http://127.0.0.1:1', token: 'key' });
    await expect(connect({ folder })).rejects.toThrow(/in use by another coss process/);
    expect(await findService(folder)).toEqual({ url: 'http://127.0.0.1:1', token: 'key' });
    expect(statSync(join(folder, 'service.json')).mode & 0o777).toBe(0o600);

    await writer.kill();
    expect(await findService(folder)).toBeUndefined();
    const acknowledged = Number(writer.printed().trim().split('\n').at(-1));
    const connection = await connect({ folder });
    const { rows } = await connection.pool.query('SELECT count(*)::int FROM answers WHERE n <= $1', [acknowledged]);
    await connection.close();
    expect(rows).toEqual([{ count: acknowledged }]);
  });

  test('every commit is flushed to the disk, and maintenance vacuums and checkpoints', async () => {
    const { pool, maintain, close } = await connect({ folder });
    for (const n of [-1, -2, -3]) {
      const before = flushes.count;
      await pool.query('INSERT INTO answers VALUES ($1)', [n]);
      expect(flushes.count).toBeGreaterThan(before);
    }

    const measure = `SELECT pg_relation_size('answers')::int AS size, checkpoint_lsn FROM pg_control_checkpoint()`;
    await pool.query('DELETE FROM answers');
    const [before] = (await pool.query(measure)).rows;
    await maintain();
    const [after] = (await pool.query(measure)).rows;
    await close();
    expect([before.size > 0, after.size]).toEqual([true, 0]);
    expect(after.checkpoint_lsn).not.toBe(before.checkpoint_lsn);
  });

  test('a damaged database is refused and left as it is', async () => {
    writeFileSync(join(folder, 'database/global/pg_control'), 'damaged');
    await expect(connect({ folder })).rejects.toThrow(/does not open/);
    expect(readdirSync(folder)).toEqual(['database']);
    expect(statSync(join(folder, 'database/global/pg_control')).size).toBe(7);
  });
});

test('a file in place of the folder is refused, naming the setting', async () => {
  writeFileSync(join(scratch, 'file'), '');
  await expect(connect({ folder: join(scratch, 'file') })).rejects.toThrow(/COSS_DATA/);
});

test.each([
  ['short', 'short'],
  ['too long for a socket', 'ž'.repeat(90)],
])('of many that lock together, never two win: path %s', async (_, name) => {
  const folder = join(scratch, name);
  mkdirSync(folder);
  const winners = (await Promise.all(Array.from({ length: 8 }, () => lockFolder(folder)))).filter(Boolean);
  expect(winners).toHaveLength(1);
  winners[0]();
  expect(readdirSync(folder)).toEqual([]);
});
