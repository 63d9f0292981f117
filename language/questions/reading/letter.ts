const GREETING = /^(?:dear|hello|hi|hey|good (?:morning|afternoon|evening|day))\b[^,.!?:\n]{0,30}[,.!:\n]\s*/i;
const FAREWELL =
  /(?<=[.?!\n])\s*(?:(?:many |with )?thanks|thank you|(?:best|kind|warm|with kind) (?:regards|wishes)|regards|cheers|yours \w+|sincerely)\b[^?]*$/i;
/** What leads up to a question that is put as a statement, or put politely. */
const LEAD_IN =
  /\b(?:(?:like|want(?:ed)?|wish|need) to (?:know|ask|understand|find out)|wonder(?:ing|ed)?|(?:let|tell) (?:me|us)(?: know)?|please (?:advise|explain|confirm)|question is)\b[,:]? /i;

/** A mail's text without its greeting and signature, whose names would count as strangers. */
export const bodyOf = (text: string): string => {
  const ungreeted = text.replace(GREETING, (greeting) =>
    /\b(?:wh\w+|how|can|is|are|do)\b/i.test(greeting) ? greeting : '',
  );
  return ungreeted.replace(FAREWELL, '') || text;
};

export const sentencesOf = (text: string): string[] => text.split(/(?<=[?!]|[.:](?=\s+\p{Lu}))\s+|\n\s*\n/u);

export const isAsking = (sentence: string): boolean => sentence.endsWith('?') || LEAD_IN.test(sentence);

/** "We are planning our holidays and would like to know when …" asks only what follows the lead-in. */
export function askedIn(sentence: string): string {
  const found = LEAD_IN.exec(sentence);
  return found ? sentence.slice(found.index + found[0].length) : sentence;
}
