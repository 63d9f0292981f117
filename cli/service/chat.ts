import type { Logger } from 'pino';
import type { Desk } from '../../desk/desk.ts';
import type { Courier } from '../../desk/outbox/courier.ts';
import type { Mount } from '../../web/server.ts';
import type { Settings } from '../settings.ts';

export interface ChatDoors {
  readonly mounts: readonly Mount[];
  readonly couriers: readonly Courier[];
}

export async function openChat(_settings: Settings, _desk: Desk, _log: Logger): Promise<ChatDoors> {
  return { mounts: [], couriers: [] };
}
