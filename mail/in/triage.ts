import { createHash } from 'node:crypto';
import type { FetchMessageObject, FetchQueryObject } from 'imapflow';
import { type Instant, toInstant } from '../../domain/time/instant.ts';
import type { Cursor } from './cursor.ts';
import type { FolderState } from './folder.ts';
import { rawHeaders, valuesOf } from './headers.ts';
import { INBOX } from './session.ts';

/** What is known of a message before its body is fetched. */
export interface Glance {
  readonly uid: number;
  readonly size: number;
  readonly arrival: Instant;
  readonly fingerprint: string;
  /** The Message-IDs it replies to, with their angle brackets. */
  readonly repliesTo: readonly string[];
  /** It came through a mail server, unlike a draft or one of Exchange's calendar items. */
  readonly delivered: boolean;
  /** Written by us, or by staff from this mailbox. */
  readonly outgoing: boolean;
}

/** Headers that stay the same when mail is moved, renumbered or migrated; sizes and arrival times may not. */
const IDENTIFYING = ['message-id', 'date', 'from', 'subject', 'received'];
const THREADING = ['in-reply-to', 'references'];

export const GLANCE: FetchQueryObject = {
  size: true,
  internalDate: true,
  headers: [...IDENTIFYING, ...THREADING, 'coss-notice'],
};

export function glanceAt({ uid, size = 0, internalDate, headers: lines }: FetchMessageObject, user: string): Glance {
  const headers = rawHeaders(lines ?? Buffer.alloc(0));
  const has = (...names: string[]): boolean => valuesOf(headers, ...names).length > 0;
  const arrival = toInstant(internalDate instanceof Date ? internalDate : Date.now());
  const identity = [...IDENTIFYING.map((name) => valuesOf(headers, name)), has('message-id', 'received') || arrival];
  const senders = valuesOf(headers, 'from').flatMap((from) => from.toLowerCase().split(/[<>\s]/));
  return {
    uid,
    size,
    arrival,
    fingerprint: createHash('sha256').update(JSON.stringify(identity)).digest('base64url').slice(0, 10),
    repliesTo: valuesOf(headers, ...THREADING).flatMap((ids) => ids.match(/<[!-;=?-~]+>/g) ?? []),
    delivered: has('received'),
    outgoing: (has('coss-notice') && !has('received')) || (user.includes('@') && senders.includes(user.toLowerCase())),
  };
}

/**
 * Which messages of a folder are taken in. The inbox gives everything but the old mail. Other folders give what
 * was filed or binned before we saw it, but not an archive that somebody uploads, and junk gives only replies to us.
 */
export function triage(
  glances: readonly Glance[],
  folder: FolderState,
  { old, oldUntil }: Cursor,
  ourIds: ReadonlySet<string>,
): Glance[] {
  const oldMail = new Set(old);
  return glances.filter((mail) => {
    if (folder.path !== INBOX && mail.outgoing) return false;
    if (mail.repliesTo.some((id) => ourIds.has(id))) return true;
    if (oldMail.has(mail.fingerprint)) return false;
    return folder.path === INBOX || (!folder.junk && mail.delivered && mail.arrival >= oldUntil);
  });
}

export function rememberAsOld(cursor: Cursor, glances: readonly Glance[]): Cursor {
  if (glances.length === 0) return cursor;
  const now = toInstant(Date.now());
  return {
    ...cursor,
    old: [...new Set([...cursor.old, ...glances.map(({ fingerprint }) => fingerprint)])],
    // One message dated in the future must not make all that comes until then look old.
    oldUntil: glances.reduce(
      (last, { arrival }) => (arrival > last && arrival <= now ? arrival : last),
      cursor.oldUntil,
    ),
  };
}
