import { isUtf8 } from 'node:buffer';

export interface DecodedText {
  readonly text: string;
  /** The code page that was chosen, when the bytes did not say. */
  readonly guessedEncoding: string | null;
}

/** In order of preference when they read equally well. */
const CODE_PAGES = ['1250', '1252', '1251', '1253', '1257', '1254']
  .map((page) => `windows-${page}`)
  .concat('iso-8859-2', 'macintosh');

const ALPHABETS = [
  'áčďéěíňóřšťúůýž', // Czech
  'áäčďéíĺľňóôŕšťúýž', // Slovak
  'áéíóöőúüű', // Hungarian
  'ąćęłńóśźż', // Polish
  'čćđšž', // Croatian, Serbian, Slovene
  'ăâîşţ', // Romanian
  'äöüß', // German
  'àâçéèêëîïôùûœ', // French
  'àèéìòù', // Italian
  'áàãâçéêíñóôõúü', // Spanish, Portuguese
  'åäæéöø', // Nordic
  'ąčęėįšųūž', // Lithuanian
  'çğıöşü', // Turkish
].map((letters) => new RegExp(`^[a-z${letters}]+$`));
const OTHER_SCRIPT = /^(?:[а-яёђјљњћџ]{2,}|[ά-ώ]{2,})$/;
const ORDINARY_CASE = /^(?:\p{Lu}+|\p{Lu}?\p{Ll}+)$/u;

/** Where a letter stands as its language never puts it: the trace of another code page's letter. */
const MISPLACED = /[ŕĺ]$|^[ŕĺůěňďę]|[^aeiouyáéíóú]č[^aeiouyáéíóúnkl]|ičge|ičre|ń[aoe]|[aeiou][ěů]|[^aeiouy]ć[^aeiu]/;
const PUNCTUATION = /^[\u00a0–—‘’‚“”„«»…€°§·×•]+$/;

function plausibility(word: string): number {
  const parts = word.split(/[\u00a0–—‘’“”„]/).filter((part) => /\P{ASCII}/u.test(part));
  if (PUNCTUATION.test(word) || parts.length === 0) return 1;
  const lower = parts.join('').toLowerCase();
  if (!parts.every((part) => ORDINARY_CASE.test(part))) return -1;
  if (OTHER_SCRIPT.test(lower)) return /[аеиоуъяюαεηιουωάέήίόύώ]/.test(lower) ? 1.5 : 0;
  if (!ALPHABETS.some((alphabet) => alphabet.test(lower))) return -1;
  // Latin words are mostly ASCII; a word with none is Cyrillic or Greek misread.
  return MISPLACED.test(lower) || (lower.length > 2 && !/[a-z]/.test(lower)) ? 0 : 1;
}

// Without `stream`, some releases of Node read windows-1252 as Latin-1 and lose Š, Ž and the quotation marks.
const decodeAs = (encoding: string, bytes: Uint8Array): string =>
  new TextDecoder(encoding).decode(bytes, { stream: true });

function likeliestCodePage(bytes: Buffer): string {
  const words = new Set(bytes.toString('latin1', 0, 2_000_000).match(/[a-z\x80-\xff]{1,40}/gi));
  const accented = [...words].filter((word) => /[\x80-\xff]/.test(word)).slice(0, 500);
  const sample = Buffer.from(accented.join(' '), 'latin1');
  const scores = CODE_PAGES.map((page) =>
    decodeAs(page, sample)
      .split(' ')
      .reduce((sum, word) => sum + plausibility(word), 0),
  );
  return CODE_PAGES[scores.indexOf(Math.max(...scores))] ?? 'windows-1250';
}

function utf16Order(bytes: Buffer): string | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 400);
  const zerosAt = (parity: number): number => head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.abs(even - odd) <= head.length / 4) return null;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Text in UTF-8, UTF-16 or a European code page, with or without a byte order mark. */
export function decode(input: Uint8Array): DecodedText {
  const bytes = Buffer.from(input.buffer, input.byteOffset, input.byteLength);
  const certain = utf16Order(bytes) ?? (isUtf8(bytes) ? 'utf-8' : null);
  if (certain) return { text: new TextDecoder(certain).decode(bytes), guessedEncoding: null };
  const body = bytes.toString('latin1', 0, 3) === '\xef\xbb\xbf' ? bytes.subarray(3) : bytes;
  const guessedEncoding = likeliestCodePage(body);
  return { text: decodeAs(guessedEncoding, body), guessedEncoding };
}

export const decodeText = (bytes: Uint8Array): string => decode(bytes).text;
