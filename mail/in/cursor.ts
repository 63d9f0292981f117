import { z } from 'zod';

const folderMark = z.object({
  path: z.string(),
  validity: z.string(),
  /** Every UID below this is stored, left alone, or among the `stuck`. */
  next: z.number(),
  /** UIDs below this were there at the very first connection. */
  oldBelow: z.number(),
  /** Messages the server would not hand over. `reportedAt` is set once staff have been shown a stand-in. */
  stuck: z.array(z.object({ uid: z.number(), since: z.number(), reportedAt: z.number().optional() })),
});

const cursor = z.object({
  user: z.string(),
  folders: z.array(folderMark),
  /** Fingerprints of the old mail, which know it again under a new UID or in another folder. */
  old: z.array(z.string()),
  /** When the latest of the old mail arrived. */
  oldUntil: z.string(),
});

export type FolderMark = z.infer<typeof folderMark>;
/** How far the mailbox is read. Stored with each batch of mail, in the same transaction. */
export type Cursor = z.infer<typeof cursor>;

/** A damaged cursor is an error: starting afresh would take unread answers for old mail. */
export function readCursor(stored: unknown): Cursor | undefined {
  if (stored === undefined || stored === null) return undefined;
  const read = cursor.safeParse(stored);
  if (!read.success)
    throw new Error('The stored mark of how far the mailbox is read is damaged.', { cause: read.error });
  return read.data;
}

export const markOf = ({ folders }: Cursor, path: string): FolderMark | undefined =>
  folders.find((mark) => mark.path === path);

export const withMark = (before: Cursor, mark: FolderMark): Cursor => ({
  ...before,
  folders: [...before.folders.filter(({ path }) => path !== mark.path), mark],
});

export const freshMark = (path: string, validity: string, oldBelow = 0): FolderMark => ({
  path,
  validity,
  next: 1,
  oldBelow,
  stuck: [],
});
