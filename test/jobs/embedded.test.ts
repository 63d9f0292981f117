import { afterAll, beforeAll } from 'vitest';
import { connect } from '../../store/connect.ts';
import { jobsContract } from './contract.ts';

let connection;
beforeAll(async () => {
  connection = await connect({ memory: true });
});
afterAll(() => connection.close());

jobsContract(() => ({ queueConfig: connection.queueConfig }));
