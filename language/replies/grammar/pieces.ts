import { keyOf, tidy, wordTest } from './words.ts';

/** A sentence, or as much of one as stands on one line. */
export interface Piece {
  readonly text: string;
  readonly line: number;
  /** A full stop or an empty line follows. */
  readonly closed: boolean;
  readonly endsParagraph: boolean;
}

const isAbbreviation = wordTest(
  'mr mrs ms dr ing mag dipl mgr bc prof hr fr nr no br št sz ref dl dna ga gđa αρ ltd inc co kft zrt',
);
const RULE = /^[\s*_=—–#~-]*$/;
const BULLET = /^\s*(?:[•·*–-]|\d\d?[.)])\s+/;
const REFERENCE = /(?:Reference: *)?\[?\bCOSS-[0-9A-Z]{10}\b\]?/g;

export function piecesOf(words: string): Piece[] {
  const lines = tidy(words)
    .replace(REFERENCE, '')
    .split('\n')
    .map((line) => (RULE.test(line) ? '' : line.trim()));
  return lines.flatMap((text, line) => {
    const listed =
      BULLET.test(text) && (!/^\d/.test(text) || [line - 1, line + 1].some((at) => BULLET.test(lines[at] ?? '')));
    const sentences = sentencesOf(listed ? text.replace(BULLET, '') : text);
    return sentences.map((sentence, at) => {
      const endsParagraph = at === sentences.length - 1 && !lines[line + 1];
      return {
        text: sentence,
        line,
        endsParagraph,
        closed: endsParagraph || at < sentences.length - 1 || /[.!?]$/.test(sentence),
      };
    });
  });
}

function sentencesOf(line: string): string[] {
  const sentences: string[] = [];
  let start = 0;
  for (const { 0: stop, index } of line.matchAll(/[.!?] +/g)) {
    const end = index + stop.length;
    if (stop.startsWith('.') && goesOn(line.slice(Math.max(0, index - 12), index), line.slice(end, end + 1))) continue;
    sentences.push(line.slice(start, end).trim());
    start = end;
  }
  return [...sentences, line.slice(start)].filter(Boolean);
}

/** The stops in "Mr. Novak", "19. August" and "2025. godinu" end nothing. */
function goesOn(before: string, next: string): boolean {
  const word = /[\p{L}\d-]*$/u.exec(before)?.[0] ?? '';
  if (/^\d+$/.test(word)) return word.length <= 2 || !/\p{Lu}/u.test(next);
  return word.length === 1 || isAbbreviation(keyOf(word));
}
