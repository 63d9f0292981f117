import { isAscii, isUtf8 } from 'node:buffer';
import { keyOf } from '../../language/replies/grammar/words.ts';
import { isKnownWord, LANGUAGES } from '../../language/replies/vocabulary.ts';

const CANDIDATES = [
  'windows-1252',
  'windows-1250',
  'iso-8859-2',
  'windows-1251',
  'windows-1253',
  'iso-8859-7',
  'koi8-r',
];
const OTHER_ALPHABETS = ['àâçèéêëîïôùûœ', 'áéíñóúü', 'àáâãçéêíóôõú', 'àèéìòù', 'åäöæøé', 'ąćęłńóśźż'];
const ALPHABETS = [...LANGUAGES.map(({ alphabet }) => alphabet), ...OTHER_ALPHABETS];
const SAMPLE_BYTES = 8000;

/** The character set that the bytes are really in. The declared one wins unless another reads clearly better. */
export function charsetOf(bytes: Uint8Array, declared = ''): string {
  const known = encodingNamed(declared);
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (known?.startsWith('utf-16')) return declared;
  if (isAscii(bytes)) return Buffer.from(bytes).includes('\x1b$B') ? 'iso-2022-jp' : declared || 'utf-8';
  if (isUtf8(bytes)) return 'utf-8';
  if (known && !/^(?:utf-8|windows-125|iso-8859|koi8)/.test(known)) return known;

  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 40);
  const sample = bytes.subarray(start, start + SAMPLE_BYTES);
  const scored = [...new Set([known ?? 'utf-8', 'utf-8', ...CANDIDATES])].map((charset) => ({
    charset,
    score: plausibility(new TextDecoder(charset).decode(sample)) + (charset === known ? 1.5 : 0),
  }));
  return scored.reduce((best, next) => (next.score > best.score ? next : best)).charset;
}

function encodingNamed(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** High when the words beyond ASCII are known ones, or at least spelt in the letters of one language. */
function plausibility(text: string): number {
  const words = text.split(/[\t-@[-`{-~\u00a0„“”‘’«»–—…€•°]+/).filter((word) => /[^\0-~]/.test(word));
  const letters = [...words.join('').toLowerCase()].filter((letter) => letter > '~');
  const misfits = Math.min(
    ...ALPHABETS.map((alphabet) => letters.filter((letter) => !alphabet.includes(letter)).length),
  );
  return words.reduce((score, word) => score + wordScore(word), -misfits);
}

function wordScore(word: string): number {
  if (/\P{L}|\p{Ll}\p{Lu}|ς./u.test(word)) return -2;
  const latin = /\p{Script=Latin}/u.test(word);
  if (latin && /\P{Script=Latin}/u.test(word)) return -3;
  if (latin && word.length > 2 && !/[a-z]/i.test(word)) return -2;
  return word.length > 3 && isKnownWord(keyOf(word)) ? 2 : 0;
}
