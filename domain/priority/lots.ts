import { Refusal } from '../refusal.ts';

/** SHA-256 of a text's UTF-8 bytes, in lower-case hexadecimal. */
export type Hash = (text: string) => string;

/**
 * Lots that the parties can check. We commit to a secret before they supply their values, so neither side can steer
 * the result: we do not know their values, and they do not know the secret. Lots carry numbers, never names.
 */
export interface Lots {
  readonly commitment: string;
  readonly secret: string;
  /** What the holder of each lot supplied, from lot 1 on; empty for one who supplied nothing. */
  readonly values: readonly string[];
}

export interface Ticket {
  readonly lot: number;
  /** The text that is hashed. */
  readonly text: string;
  readonly hash: string;
}

/** Digits only: every party is shown every value, and words could tell who the others are. */
export const LOT_VALUE = /^\d{1,20}$/;

export const commitTo = (secret: string, hash: Hash): string => hash(secret);

/** The lots in the order drawn: the lowest hash comes first. */
export function drawLots({ commitment, secret, values }: Lots, hash: Hash): Ticket[] {
  if (commitTo(secret, hash) !== commitment)
    throw new Refusal('against-rules', 'This secret is not the one that was committed to before the draw.');
  const tickets = values.map((_, i) => {
    const text = `${secret}:${values.join(',')}:${i + 1}`;
    return { lot: i + 1, text, hash: hash(text) };
  });
  return tickets.sort((a, b) => (a.hash < b.hash ? -1 : 1));
}
