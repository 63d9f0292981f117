import { Refusal } from '../../domain/refusal.ts';
import { decodeText } from '../../formats/tables/sheets/decode.ts';

const ASSIGNMENT = /^(?:export\s+|set\s+)?([A-Za-z_][\w.]*)\s*=(.*)$/i;
// Word processors and chat programs turn straight quotes into curly ones.
const QUOTED = /^(?:"(.*?)"|'(.*?)'|[“„](.*?)[”“]|‘(.*?)’)\s*(?:\s#.*)?$/;

/** Values are literal: no `$NAME` is expanded, and `#` starts a comment only after a space, so passwords survive. */
export function parseEnvFile(bytes: Uint8Array, file: string): Record<string, string> {
  const values: Record<string, string> = {};
  for (const [index, untrimmed] of decodeText(bytes)
    .split(/\r\n|\r|\n/)
    .entries()) {
    const line = untrimmed.replace(/[\u200B\uFEFF]/g, '').trim();
    if (!line || line.startsWith('#')) continue;
    // The line itself is never shown, since it may hold a secret.
    const refuse = (cause: string): Refusal => new Refusal('invalid-input', `${file}, line ${index + 1}: ${cause}.`);
    const [, name, rest = ''] = ASSIGNMENT.exec(line) ?? [];
    if (!name) throw refuse('write NAME=value, or start a comment with #');
    const quoted = QUOTED.exec(rest.trim());
    if (!quoted && /^\s*(?:"[^"]*|'[^']*)$/.test(rest)) throw refuse(`the quote around ${name} is not closed`);
    const value = quoted
      ? (quoted.slice(1).find((part) => part !== undefined) ?? '')
      : rest.replace(/\s#.*$/, '').trim();
    if (value && values[name] && values[name] !== value) throw refuse(`${name} is set twice, to different values`);
    values[name] ||= value;
  }
  return values;
}
