import Fastify from 'fastify';
import { onTestFinished } from 'vitest';
import { openDoor } from '../../bot/door.ts';
import { takeBodiesRaw } from '../../web/http/body.ts';
import { startSlack } from './slack-double.ts';
import { startTeams } from './teams-double.ts';

export const PLATFORMS = [
  ['Slack', startSlack],
  ['Teams', startTeams],
];

/** A door on loopback between a platform's double and a conversation, until the test ends. */
export async function openRig(start, conversation, overrides = {}) {
  const double = await start();
  const platform = { ...double.open({ name: 'C-OSS', publicUrl: 'https://coss.example' }), ...overrides };
  const faults = [];
  const door = openDoor(platform, conversation, (error) => faults.push(error));
  const app = Fastify({ forceCloseConnections: true });
  takeBodiesRaw(app);
  door.mount(app);
  const url = (await app.listen({ host: '127.0.0.1', port: 0 })) + platform.path;
  onTestFinished(async () => {
    await app.close();
    double.close();
  });
  const call = async (request) => fetch(url, await request);
  return { app, double, door, faults, call, post: async (request) => (await call(request)).status };
}
