import { isUtf8 } from 'node:buffer';
import PostalMime, { decodeWords } from 'postal-mime';
import { Refusal } from '../../domain/refusal.ts';
import { charsetOf } from './charset.ts';
import { MAIL_LIMITS } from './limits.ts';
import type { Attachment, Header } from './message.ts';

interface Structured {
  readonly parsed: { readonly value: string; readonly params: Record<string, string | undefined> };
}

/** postal-mime's tree. Its public result has already merged the forms and fixed their character sets. */
interface Part {
  readonly contentType: Structured & { readonly multipart: string | false };
  readonly contentDisposition: Structured;
  readonly contentId?: string;
  readonly content: ArrayBuffer | null;
  readonly childNodes: readonly Part[];
  getTextContent(): string;
}

export interface Body {
  readonly html: boolean;
  readonly content: string;
}

export interface Mime {
  readonly headers: readonly Header[];
  /** The text parts in order, taking the plain form of each alternative. */
  readonly plain: readonly Body[];
  /** The same, taking the richest form. */
  readonly rich: readonly Body[];
  readonly attachments: readonly Attachment[];
}

const CAUSES: Record<string, string> = {
  EMAXPARTCOUNT: `It has more than ${MAIL_LIMITS.parts} parts.`,
  EMAXNESTINGDEPTH: `Its parts are nested more than ${MAIL_LIMITS.nesting} levels deep.`,
  EMAXHEADERSIZE: `Its headers are larger than ${MAIL_LIMITS.headerBytes / 1024} kB.`,
};

export async function parseMime(raw: Uint8Array): Promise<Mime> {
  if (raw.length > MAIL_LIMITS.bytes) {
    throw new Refusal('too-large', `It is larger than ${MAIL_LIMITS.bytes / 1024 / 1024} MB.`);
  }
  const bytes = asSent(raw);
  if (hasMoreLines(bytes, MAIL_LIMITS.lines)) {
    throw new Refusal('too-large', `It has more than ${MAIL_LIMITS.lines} lines.`);
  }
  const parser = new PostalMime({
    forceRfc822Attachments: true,
    maxPartCount: MAIL_LIMITS.parts,
    maxNestingDepth: MAIL_LIMITS.nesting,
    maxHeadersSize: MAIL_LIMITS.headerBytes,
  });
  const { headers } = await parser.parse(bytes).catch((error: NodeJS.ErrnoException) => {
    const cause = CAUSES[error.code ?? ''];
    throw cause ? new Refusal('too-large', cause) : error;
  });
  const { root } = parser as unknown as { root: Part };
  const parts = leaves(root);
  const bodies = new Map(parts.filter(isBody).map((part) => [part, bodyOf(part)]));
  return {
    headers: headers.map(({ key, value }) => ({ name: key, value })),
    plain: form(root, bodies, false),
    rich: form(root, bodies, true),
    attachments: parts.filter((part) => !bodies.has(part) && part.content).map(attachmentOf),
  };
}

/** The headers alone, so that a refused message can still be shown with its sender and threaded. */
export async function parseHeaders(raw: Uint8Array): Promise<readonly Header[]> {
  const start = asSent(raw.subarray(0, 64 * 1024));
  return parseMime(start.subarray(0, headerLength(start))).then(
    ({ headers }) => headers,
    () => [],
  );
}

function headerLength(bytes: Buffer): number {
  const ends = [bytes.indexOf('\n\n'), bytes.indexOf('\n\r\n')].filter((at) => at >= 0);
  return Math.min(bytes.length, ...ends);
}

function hasMoreLines(bytes: Buffer, most: number): boolean {
  let lines = 0;
  for (let at = bytes.indexOf(10); at >= 0 && lines <= most; at = bytes.indexOf(10, at + 1)) lines++;
  return lines > most;
}

/** Undoes what saving to a file does to a message, and decodes headers that were sent as raw 8-bit text. */
function asSent(raw: Uint8Array): Buffer {
  let bytes = Buffer.from(raw.buffer, raw.byteOffset, raw.length);
  if (bytes[0] === 0xff || bytes[0] === 0xfe) bytes = Buffer.from(new TextDecoder(charsetOf(bytes)).decode(bytes));
  if (!bytes.includes(10)) bytes = Buffer.from(bytes.map((byte) => (byte === 13 ? 10 : byte)));
  const preamble = /^(?:\xef\xbb\xbf)?\s*(?:From [^:\s].*\r?\n)?/.exec(bytes.toString('latin1', 0, 500));
  bytes = bytes.subarray(preamble?.[0].length);
  const head = bytes.subarray(0, headerLength(bytes));
  if (isUtf8(head) || head.length > MAIL_LIMITS.headerBytes) return bytes;
  return Buffer.concat([Buffer.from(new TextDecoder(charsetOf(head)).decode(head)), bytes.subarray(head.length)]);
}

const leaves = (part: Part): Part[] => (part.childNodes.length ? part.childNodes.flatMap(leaves) : [part]);

function isBody({ contentType, contentDisposition }: Part): boolean {
  // A multipart without parts has a broken boundary, and its content is all there is to read.
  if (contentType.multipart) return true;
  return /^text(?:\/plain|\/html)?$/.test(contentType.parsed.value) && contentDisposition.parsed.value !== 'attachment';
}

function bodyOf(part: Part): Body {
  const { value, params } = part.contentType.parsed;
  const bytes = Buffer.from(part.content ?? new ArrayBuffer(0));
  const html = value === 'text/html';
  const inPage = html ? /<meta[^>]{0,200}charset=["']?([\w-]+)/i.exec(bytes.toString('latin1', 0, 2000)) : null;
  params.charset = charsetOf(bytes, params.charset ?? inPage?.[1]);
  return { html, content: part.getTextContent() };
}

function form(part: Part, bodies: ReadonlyMap<Part, Body>, rich: boolean): Body[] {
  const body = bodies.get(part);
  if (body) return body.content.trim() ? [body] : [];
  const children = part.childNodes.map((child) => form(child, bodies, rich)).filter(({ length }) => length);
  if (part.contentType.multipart !== 'alternative') return children.flat();
  return children.find((child) => child.some(({ html }) => html) === rich) ?? children[0] ?? [];
}

function attachmentOf({ contentType, contentDisposition, contentId, content }: Part): Attachment {
  const disposition = contentDisposition.parsed;
  const type = contentType.parsed;
  const shown = disposition.value === 'inline' || (disposition.value !== 'attachment' && Boolean(contentId));
  const unnamed = type.value === 'message/rfc822' ? 'message.eml' : 'attachment';
  return {
    filename: decodeWords(disposition.params.filename ?? type.params.name ?? unnamed),
    contentType: type.value,
    bytes: new Uint8Array(content ?? new ArrayBuffer(0)),
    // Apple Mail marks even a PDF as inline.
    inline: shown && type.value.startsWith('image/'),
  };
}
