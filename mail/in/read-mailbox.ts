import { type Cursor, freshMark, markOf, readCursor } from './cursor.ts';
import { type Folder, type FolderState, openFolder, otherFolders } from './folder.ts';
import type { MailboxPorts } from './ports.ts';
import { commit, dueRetries, type Reading, readFolder } from './read-folder.ts';
import { type ImapFailure, INBOX, type Session } from './session.ts';

/** Somebody who is tidying moves mail behind our back, so we go round until a round finds nothing moved. */
const MOST_ROUNDS = 5;

/** Resolves only when all that the mailbox held at the call is stored. Leaves the inbox selected. */
export async function readMailbox(session: Session, user: string, ports: MailboxPorts, stuckMs: number): Promise<void> {
  const stored = readCursor(await ports.loadCursor());
  let inbox = await openFolder(session, INBOX);
  const known = stored && (stored.user === user || markOf(stored, INBOX)?.validity === inbox.validity);
  const cursor = known ? { ...stored, user } : await firstCursor(session, user, inbox);
  const reading: Reading = { cursor, ports, stuckMs };
  // Stored before anything is read: mail that comes after this moment is new, even if we crash now.
  if (!known) await commit(reading, [], cursor);

  const tried = new Set<string>();
  for (let round = 1; ; round++) {
    await readFolder(reading, inbox);
    const folders = await otherFolders(session);
    const listed = (path: string): boolean => path === INBOX || folders.some((folder) => folder.path === path);
    reading.cursor = { ...reading.cursor, folders: reading.cursor.folders.filter(({ path }) => listed(path)) };

    const state = (folder: FolderState): string => JSON.stringify(folder);
    const changed = folders.filter((folder) => !tried.has(state(folder)) && hasNews(reading, folder));
    if (changed.length === 0) break;
    if (round > MOST_ROUNDS) throw new Error('Mail is being moved between folders faster than it can be read.');
    for (const folder of changed) {
      tried.add(state(folder));
      const open = await openIfAllowed(session, folder, ports);
      if (open) await readFolder(reading, open);
    }
    inbox = await openFolder(session, INBOX);
  }

  for (const { path, stuck } of reading.cursor.folders) {
    const uids = stuck.filter(({ reportedAt }) => !reportedAt).map(({ uid }) => uid);
    if (uids.length > 0) throw new Error(`The mailbox would not hand over UID ${uids.join(', ')} of ${path}.`);
  }
}

async function firstCursor(session: Session, user: string, inbox: Folder): Promise<Cursor> {
  const folders = [];
  for (const { path, validity, uidNext } of [inbox, ...(await otherFolders(session))]) {
    if (uidNext) folders.push(freshMark(path, validity, uidNext));
    else if (path === INBOX) folders.push(freshMark(path, validity, ((await inbox.uidsFrom(1)).at(-1) ?? 0) + 1));
  }
  return { user, folders, old: [], oldUntil: '' };
}

function hasNews({ cursor, stuckMs }: Reading, { path, validity, uidNext }: FolderState): boolean {
  const mark = markOf(cursor, path);
  return !mark || mark.validity !== validity || mark.next !== uidNext || dueRetries(mark, stuckMs).length > 0;
}

/** A folder that is listed but closed to us must not stop the deadlines for good. */
function openIfAllowed(session: Session, folder: FolderState, ports: MailboxPorts): Promise<Folder | undefined> {
  return openFolder(session, folder.path, folder.junk).catch((error: ImapFailure) => {
    const passing = /UNAVAILABLE|SERVERBUG|INUSE|THROTTLE/i.test(`${error.code} ${error.message}`);
    if (error.responseStatus !== 'NO' || error.authenticationFailed || passing) throw error;
    ports.log.warn({ folder: folder.path, cause: error.message }, 'A folder of the mailbox cannot be opened');
    return undefined;
  });
}
