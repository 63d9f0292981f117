// Short by default. The long run: FAULT_WINDOWS=1000 FAULT_ROUNDS=5 FAULT_SEED=7 npm run faults

import { expect, test } from 'vitest';
import { faultRun } from './run.ts';

const { FAULT_SEED = 1, FAULT_WINDOWS = 100, FAULT_ROUNDS = 1 } = process.env;
const size = { seed: Number(FAULT_SEED), windows: Number(FAULT_WINDOWS), rounds: Number(FAULT_ROUNDS) };
const timeout = 1_800_000;

test.for([1, 3])('nothing is lost or counted twice under faults, on %i', { timeout }, async (processes) => {
  const { faults, ...figures } = await faultRun({ ...size, processes });
  console.log({ ...size, processes, ...figures });
  expect(faults).toEqual([]);
});

test('the run fails when the outbox takes a letter for sent before it is', { timeout }, async () => {
  const sabotage = `
    CREATE FUNCTION pretend() RETURNS trigger LANGUAGE plpgsql AS
      $$ BEGIN NEW.state := 'handed'; NEW.handed_at := NEW.written_at; RETURN NEW; END $$;
    CREATE TRIGGER pretend BEFORE INSERT ON letters FOR EACH ROW WHEN (NEW.id % 5 = 0) EXECUTE FUNCTION pretend()`;
  const { faults } = await faultRun({ seed: 1, windows: 20, processes: 1, rounds: 0, sabotage });
  expect(faults.join('\n')).toMatch(/offer letters 0, not 1/);
  expect(faults.join('\n')).toMatch(/phase offered|phase closed, not/);
});
