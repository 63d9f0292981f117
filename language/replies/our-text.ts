/** The first line of every mail of ours. Whatever follows it in a reply is ours, however the mail program quoted it. */
export const REPLY_MARK = 'Please write your reply above this line.';

/** The references (`COSS-` and ten characters of Crockford base 32) in a text, in order and each once. */
export function findReferences(text: string): string[] {
  const found = [...text.matchAll(/\bCOSS-([0-9A-TV-Z]{10})\b/gi)].map(
    // Crockford's alphabet forgives these slips of someone who retypes a code.
    ([, code = '']) => `COSS-${code.toUpperCase().replace(/[IL]/g, '1').replaceAll('O', '0')}`,
  );
  return [...new Set(found)];
}
