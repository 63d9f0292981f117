import type { FetchMessageObject, FetchQueryObject, ImapFlow, ListResponse } from 'imapflow';
import { type ImapFailure, INBOX, type Session } from './session.ts';

export interface FolderState {
  readonly path: string;
  readonly validity: string;
  /** Some servers do not say. */
  readonly uidNext?: number;
  readonly junk?: boolean;
}

/** A folder opened read-only. Its UIDs hold for one `validity`: work fails if a reconnection finds another. */
export interface Folder extends FolderState {
  uidsFrom(first: number): Promise<number[]>;
  /** Leaves out what the server will not hand over, and rejects only if the folder itself is out of reach. */
  fetch(uids: readonly number[], query: FetchQueryObject, bytes?: number): Promise<FetchMessageObject[]>;
}

/** A download gets time as if the line carried 100 kB a second. */
const BYTES_PER_MS = 100;
/** So many in a row are the server's fault and not a message's. */
const MOST_TIME_OUTS = 6;

export async function openFolder(session: Session, path: string, junk = false): Promise<Folder> {
  const examine = (client: ImapFlow) => client.mailboxOpen(path, { readOnly: true });
  const { uidValidity, uidNext } = await session.run(examine);

  async function enter(client: ImapFlow): Promise<void> {
    const open = client.mailbox && client.mailbox.path === path ? client.mailbox : await examine(client);
    if (open.uidValidity !== uidValidity) throw new Error(`The folder ${path} was renumbered while it was being read.`);
  }

  let timeOutsInARow = 0;

  async function tryFetch(
    uids: readonly number[],
    query: FetchQueryObject,
    bytes: number,
  ): Promise<FetchMessageObject[]> {
    await session.run(enter);
    try {
      const found = await session.run(async (client) => {
        await enter(client);
        return client.fetchAll(uids.join(','), query, { uid: true });
      }, bytes / BYTES_PER_MS);
      timeOutsInARow = 0;
      // Flag changes made by other readers arrive as FETCH responses too, without content.
      return found.filter(({ uid, source, headers }) => uids.includes(uid) && (source ?? headers));
    } catch (error) {
      if ((error as ImapFailure).code === 'ETIMEDOUT' && ++timeOutsInARow >= MOST_TIME_OUTS) throw error;
      return [];
    }
  }

  async function fetch(uids: readonly number[], query: FetchQueryObject, bytes = 0): Promise<FetchMessageObject[]> {
    const found = uids.length > 0 ? await tryFetch(uids, query, bytes) : [];
    // One bad message fails its whole batch, and Dovecot even hangs up on it: each gets a try of its own.
    for (const uid of uids) {
      if (!found.some((message) => message.uid === uid)) found.push(...(await tryFetch([uid], query, bytes)));
    }
    return found;
  }

  const uidsFrom = (first: number): Promise<number[]> =>
    session.run(async (client) => {
      await enter(client);
      const found = await client.search({ uid: `${first}:*` }, { uid: true });
      if (!Array.isArray(found)) throw new Error(`The mailbox would not list the messages in ${path}.`);
      // "n:*" always matches the last message, even one below n.
      return found.filter((uid) => uid >= first).sort((a, b) => a - b);
    });

  return { path, validity: String(uidValidity), uidNext, junk, uidsFrom, fetch };
}

/** Every folder besides the inbox to which people or rules may move incoming mail. */
export function otherFolders(session: Session): Promise<FolderState[]> {
  return session.run(async (client) => {
    const listed = await client.list({ statusQuery: { uidNext: true, uidValidity: true } });
    const foreign = [client.namespaces?.other, client.namespaces?.shared].flatMap((spaces) => spaces || []);
    const ours = (folder: ListResponse): boolean =>
      !foreign.some(({ prefix }) => prefix && folder.path.startsWith(prefix));
    if (!client.usable) throw new Error('The connection broke while the folders were being listed.');
    return listed
      .filter((folder) => folder.path !== INBOX && holdsIncomingMail(folder) && ours(folder))
      .map(({ path, status, specialUse }) => ({
        path,
        validity: String(status?.uidValidity),
        uidNext: status?.uidNext,
        junk: specialUse === '\\Junk',
      }));
  });
}

const holdsIncomingMail = ({ flags, specialUse = '' }: ListResponse): boolean =>
  !flags.has('\\Noselect') && !flags.has('\\NonExistent') && !['\\Sent', '\\Drafts', '\\Flagged'].includes(specialUse);
