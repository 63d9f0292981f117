import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { lockFolder } from './lock.ts';

/** How a command reaches the service that has the embedded database open. */
export interface CallingCard {
  readonly url: string;
  readonly token: string;
}

const cardIn = (folder: string): string => join(folder, 'service.json');

export const removeCard = (folder: string): void => rmSync(cardIn(folder), { force: true });

/** Only the folder's owner can read the card. It is removed when the database is closed or next opened. */
export function leaveCard(folder: string, card: CallingCard): void {
  removeCard(folder);
  writeFileSync(cardIn(folder), JSON.stringify(card), { mode: 0o600, flag: 'wx' });
}

/** The card of the running service. One left by a killed service is ignored: its port may be anyone's by now. */
export async function findService(folder: string): Promise<CallingCard | undefined> {
  let card: CallingCard;
  try {
    card = JSON.parse(readFileSync(cardIn(folder), 'utf8'));
  } catch {
    return undefined;
  }
  const unlock = await lockFolder(folder);
  unlock?.();
  return unlock ? undefined : card;
}
