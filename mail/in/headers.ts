export interface Header {
  /** In lower case. */
  readonly name: string;
  /** Unfolded, not decoded. */
  readonly value: string;
}

/** The header lines of a raw message, topmost first, without parsing its body. */
export function rawHeaders(raw: Buffer): Header[] {
  const ends = ['\r\n\r\n', '\n\n'].map((gap) => raw.indexOf(gap)).filter((place) => place >= 0);
  return raw
    .toString('latin1', 0, Math.min(raw.length, ...ends))
    .split(/\r?\n(?![ \t])/)
    .flatMap((line) => {
      const colon = line.indexOf(':');
      const value = line.slice(colon + 1).replace(/\s+/g, ' ');
      return colon > 0 ? [{ name: line.slice(0, colon).trim().toLowerCase(), value: value.trim() }] : [];
    });
}

export const valuesOf = (headers: readonly Header[], ...names: string[]): string[] =>
  headers.filter(({ name }) => names.includes(name)).map(({ value }) => value);
