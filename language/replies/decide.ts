import { doubted, type Reading, type ReplyContext, UNDECIDED } from './reading.ts';

export type { Decision, Reading, ReplyContext } from './reading.ts';

export function readDecision(words: string, _context: ReplyContext = {}): Reading {
  const core = words
    .toLowerCase()
    .replace(/dear [\w-]+,|(kind|best) regards/g, '')
    .trim();
  const found =
    /^(?:we )?(do not accept|accept|reject)(?:ed)?(?: th(?:e|is)(?: final)? (?:offer|alternative))?\.?$/.exec(core);
  if (!found) return doubted(UNDECIDED, 'The words are not a plain answer.');
  return { ...UNDECIDED, decision: found[1] === 'accept' ? 'accept' : 'reject' };
}
