import { keysOf, tidy } from '../grammar/words.ts';
import { REPLY_MARK } from '../our-text.ts';
import { isTelling } from '../vocabulary.ts';

/**
 * The first line in the quote of our mail that has a word of prose which we did not write. Outlook lets people type
 * there and leaves no mark. Other words are not compared, since relays rewrite links and mangle names.
 */
export function typedIntoQuote(fullText: string, ownWords: string, sentText: string): string | null {
  const lines = tidy(fullText).split('\n');
  const start = lines.findIndex((line) => line.includes(REPLY_MARK));
  const end = lines.findIndex((line, at) => at > start && line.includes('Reference: COSS-'));
  if (start < 0 || end < 0 || !lines[end]?.match(/COSS-\w+/g)?.some((reference) => sentText.includes(reference)))
    return null;
  const known = new Set(keysOf(`${sentText} ${ownWords}`));
  const isAdded = (key: string): boolean => key.length > 2 && !known.has(key) && isTelling(key);
  const withoutLinks = (line: string): string[] => line.split(/\s/).filter((word) => !/[/@=%]|\[cid:/.test(word));
  return (
    lines
      .slice(start, end)
      .find((line) => keysOf(withoutLinks(line).join(' ')).some(isAdded))
      ?.trim() ?? null
  );
}
