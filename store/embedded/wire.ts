// The little of PostgreSQL's wire protocol that sharing a session needs. A message is a kind, a length and a body.

function message(kind: string, body: Buffer): Buffer {
  const head = Buffer.alloc(5, kind);
  head.writeInt32BE(body.length + 4, 1);
  return Buffer.concat([head, body]);
}

export const kindOf = (bytes: Buffer): string => bytes.toString('latin1', 0, 1);
export const isNotification = (bytes: Buffer): boolean => kindOf(bytes) === 'A';
export const queryMessage = (sql: string): Buffer => message('Q', Buffer.from(`${sql}\0`));

/** AuthenticationOk, then ReadyForQuery. */
export const GREETING = Buffer.concat([message('R', Buffer.alloc(4)), message('Z', Buffer.from('I'))]);

export function splitMessages(bytes: Buffer): { messages: Buffer[]; rest: Buffer } {
  const messages: Buffer[] = [];
  let start = 0;
  while (start + 5 <= bytes.length) {
    const end = start + 1 + bytes.readInt32BE(start + 1);
    if (end > bytes.length) break;
    messages.push(bytes.subarray(start, end));
    start = end;
  }
  return { messages, rest: bytes.subarray(start) };
}

/** The `-c name=value` options of a start-up message, such as the queue's search path, as SET statements. */
export function startupSettings(startup: Buffer): string {
  const fields = startup.toString('utf8', 8).split('\0');
  const options = fields.find((_, i) => i % 2 === 1 && fields[i - 1] === 'options') ?? '';
  return [...options.matchAll(/-c (\w+)=(\S+)/g)].map(([, name, value]) => `SET ${name} = ${value};`).join('');
}
