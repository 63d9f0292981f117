import { isIP } from 'node:net';
import { z } from 'zod';
import { toInstant } from '../../domain/time/instant.ts';

// The kinds of value a setting can have. A message says what is wanted and never repeats what was given.

const parts = (text: string): string[] =>
  text
    .split(/[,;]/)
    .map((part) => part.trim())
    .filter(Boolean);

export const oneOf = <const T extends readonly [string, ...string[]]>(words: T): z.ZodType<T[number], string> =>
  z
    .string()
    .transform((text) => words.find((word) => word.toLowerCase() === text.toLowerCase()))
    .pipe(z.enum(words, `must be one of ${words.join(', ')}`)) as z.ZodType<T[number], string>;

export const onOff = z.stringbool('must be on or off');

export const wholeNumber = (least: number, most: number): z.ZodType<number, string> =>
  z
    .string()
    .refine(
      (text) => /^\d+$/.test(text) && Number(text) >= least && Number(text) <= most,
      `must be a whole number from ${least} to ${most}`,
    )
    .transform(Number);

/** Furthest first. */
export const leadDays = z
  .string()
  .regex(/^(none|off|\d{1,3}(\s*[,; ]\s*\d{1,3})*[,;]?)$/i, 'must be numbers of days such as 14,3, or none')
  .transform((text) => [...new Set(text.match(/\d+/g)?.map(Number))].sort((a, b) => b - a));

const MAILBOX = /^(?:"?([^<>"]*?)"?\s*<([^<>]+)>|([^<>]+))$/;
const isAddress = (text: string): boolean => /^[^\s@<>,;:"]+@[^\s@<>,;:"]+$/.test(text);

function readMailbox(text: string): { name: string | undefined; address: string } {
  const [, name, bracketed, bare] = MAILBOX.exec(text) ?? [];
  return { name: name || undefined, address: (bracketed ?? bare ?? '').trim().toLowerCase() };
}

export const mailbox = z
  .string()
  .transform(readMailbox)
  .refine(({ address }) => isAddress(address), 'must be an address such as C-OSS <coss@corridor.example>');

export const addresses = z
  .string()
  .transform((text) => [...new Set(parts(text).map((part) => readMailbox(part).address))])
  .refine((list) => list.every(isAddress), 'must be e-mail addresses with commas between them');

export const networks = z
  .string()
  .transform(parts)
  .refine(
    (list) => list.every((one) => one === 'loopback' || isIP(one.replace(/\/\d{1,3}$/, ''))),
    'must be IP addresses or networks such as 10.0.0.0/24, with commas between them',
  );

function isUrl(text: string, schemes: readonly string[]): boolean {
  try {
    const { protocol, hostname, username, password, hash, searchParams } = new URL(text);
    decodeURIComponent(username + password);
    return schemes.includes(protocol.slice(0, -1)) && !hash && Boolean(hostname || searchParams.has('host'));
  } catch {
    return false;
  }
}

export const url = (example: string, ...schemes: string[]): z.ZodString =>
  z
    .string()
    .refine(
      (text) => isUrl(text, schemes),
      `must look like ${example}${example.includes('password') ? ' (in a password write # as %23, / as %2F, ? as %3F and % as %25)' : ''}`,
    );

export const instant = z
  .string()
  .transform((text) => text.replace(/^(\S+T\d\d:\d\d)(?=[Z+-])/, '$1:00'))
  .pipe(z.iso.datetime({ offset: true, error: 'must be an instant with its zone, such as 2024-08-19T09:00:00+02:00' }))
  .transform((text) => toInstant(text));
