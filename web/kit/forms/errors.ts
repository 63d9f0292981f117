import type { z } from 'zod';

/** Zod's own wording is for programmers. A message that the schema sets wins over these. */
function inPlainWords(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return 'This is needed.';
  switch (issue.code) {
    case 'invalid_type':
      return { number: 'Give a number.', int: 'Give a whole number.' }[issue.expected as string];
    case 'invalid_value':
      return issue.values[0] === true ? 'This must be ticked.' : `Choose one of: ${issue.values.join(', ')}.`;
    case 'invalid_format':
      return { email: 'Give an e-mail address.', date: 'Give a date, as YYYY-MM-DD.' }[issue.format as string];
    case 'too_small':
      if (issue.origin === 'number') return `Give ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}.`;
      return issue.origin === 'string'
        ? `Give at least ${issue.minimum} characters.`
        : `Give at least ${issue.minimum}.`;
    case 'too_big':
      return `Give at most ${issue.maximum}${issue.origin === 'string' ? ' characters' : ''}.`;
    default:
      return undefined;
  }
}

/** What is wrong with an input, by the dotted name of the field that shows it. Empty when nothing is. */
export function fieldErrors(schema: z.ZodType, input: unknown): Map<string, string> {
  const issues = schema.safeParse(input, { error: inPlainWords }).error?.issues ?? [];
  // The items of a list share one box.
  return new Map(issues.map(({ path, message }) => [path.join('.').replace(/\.\d+$/, ''), message]));
}
