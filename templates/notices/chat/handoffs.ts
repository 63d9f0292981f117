import { aside, type Block, blocks, facts, heading, link, type Notice, quote, text } from '../../notice.ts';

export interface Turn {
  readonly by: 'person' | 'assistant';
  readonly text: string;
}

export const HANDOFF_REASONS = {
  person: 'Asked for a person',
  complaint: 'Complaint or appeal',
  'own-case': 'About a particular case',
  unknown: 'No answer found',
  drafted: 'Answer drafted',
} as const;
export type HandoffReason = keyof typeof HANDOFF_REASONS;

export interface HandoffView {
  readonly id: string;
  readonly reason: HandoffReason;
  /** Who asked, and by what channel. */
  readonly asker: string;
  readonly question: string;
  /** What was said before it. */
  readonly turns: readonly Turn[];
  readonly draft: { readonly text: string; readonly sources: readonly string[] } | null;
}

export const handoffPage = (id: string): string => `/handoffs#${id}`;

export const spellTurns = (turns: readonly Turn[]): string =>
  turns.map(({ by, text: words }) => `${by === 'person' ? 'They' : 'Assistant'}: ${words}`).join('\n');

const section = (title: string, words: string | undefined): Block[] => (words ? [heading(title), quote(words)] : []);

export function handoffAlert({ id, reason, asker, question, turns, draft }: HandoffView): Notice {
  return {
    kind: 'alert',
    title: `${reason === 'complaint' ? HANDOFF_REASONS.complaint : 'Question'} ${id} waits for you`,
    blocks: [
      facts({ From: asker, Why: HANDOFF_REASONS[reason] }),
      quote(question),
      ...section('Before that', spellTurns(turns)),
      ...section('Drafted answer', draft?.text),
      aside(`Reply in the console, or in a linked chat with "reply ${id}" and your words.`),
    ],
    actions: [link('Reply in the console', handoffPage(id))],
  };
}

export const passedOn = (id: string, oneToOne: boolean): string =>
  `I have passed your message to the C-OSS as ${id}. The reply will reach you ${oneToOne ? 'here' : 'in a private message'}.`;

export const notPassedOn = (address: string): string =>
  `Many messages of yours already wait for the C-OSS, so I have not passed this one on. If it is urgent, write to ${address}.`;

interface Answered {
  readonly title: string;
  readonly words: string;
  readonly sources: readonly string[];
  /** Repeated in a chat, where the question may be far up by now. */
  readonly question?: string;
  readonly automatic?: boolean;
}

export function answerNotice({ title, words, sources, question, automatic }: Answered): Notice {
  return {
    kind: 'answer',
    title,
    blocks: blocks(
      question && quote(question),
      ...words.split(/\n\s*\n/).map(text),
      automatic && aside('This answer was written automatically. If it does not help, reply and ask for a person.'),
    ),
    sources,
  };
}
