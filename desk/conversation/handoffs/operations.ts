import { z } from 'zod';
import { Refusal } from '../../../domain/refusal.ts';
import { dayAt, type Instant, spellInstant } from '../../../domain/time/instant.ts';
import { fold } from '../../../language/names/fold.ts';
import { selectChatAccounts } from '../../../store/queries/people.ts';
import { clipped } from '../../../templates/cards/paragraphs.ts';
import { answerNotice, HANDOFF_REASONS, handoffPage } from '../../../templates/notices/chat/handoffs.ts';
import { oneLine } from '../../../templates/render/parts.ts';
import type { Action, Context } from '../../kernel/context.ts';
import type { AgendaLine } from '../../kernel/duty.ts';
import * as field from '../../kernel/fields.ts';
import { command, query } from '../../kernel/operation.ts';
import { tell } from '../../outbox/tell.ts';
import { contactById } from '../../people/directory.ts';
import { keepAnyWords, keepWords, record } from '../../register/record.ts';
import { reconsider } from '../../windows/sweep.ts';
import { aboutHandoff, findHandoffs, getOpenHandoff, type Handoff, handoffs, withAsker } from './cabinet.ts';

const handoffId = field.label.meta({ title: 'Question', description: 'Its number, such as Q12.' });

export const replyTitle = (subject: string): string =>
  subject ? `Re: ${subject.replace(/^(re:\s*)+/i, '')}` : 'Your question';

async function sendReply(action: Action, handoff: Handoff, words: string): Promise<void> {
  const { back, draft, id, question } = handoff;
  const to = await contactById(action, handoff.contact);
  if (!to?.active)
    throw new Refusal('against-rules', `Who asked ${id} is no longer a contact. Close the question instead.`);
  const about = aboutHandoff(handoff);
  const sources = draft && oneLine(words).includes(oneLine(draft.text)) ? draft.sources : [];
  if (back.channel === 'mail') {
    tell(action, [to], answerNotice({ title: replyTitle(back.subject), words, sources }), {
      about,
      inReplyTo: back.messageId,
    });
    return;
  }
  const notice = answerNotice({
    title: `The C-OSS replies to ${id}`,
    words,
    sources,
    question: clipped(question, 300),
  });
  const [chat] = await selectChatAccounts(action.db, 'id', [back.account]);
  // A chat that was unlinked meanwhile may be somebody else's by now.
  tell(
    action,
    [to],
    notice,
    chat?.email === to.email ? { about, account: chat.id, awaited: true } : { about, inReplyTo: null },
  );
}

async function settle(action: Action, handoff: Handoff): Promise<void> {
  await handoffs.put(action, handoff);
  if (handoff.holds?.windows.length) await reconsider(action, 'mail-in-review', handoff.holds.parties);
}

export const replyToHandoff = command({
  name: 'handoff.reply',
  title: 'Reply to a question',
  summary: 'The reply goes to the chat or the mail thread that the question came from.',
  roles: ['staff'],
  input: z.object({
    id: handoffId,
    text: field.words.optional().describe('Leave it blank to send the drafted answer as it is.'),
  }),
  async run(action, { id, text }) {
    const handoff = await getOpenHandoff(action, id);
    const reply = text ?? handoff.draft?.text;
    if (!reply) throw new Refusal('invalid-input', `Question ${handoff.id} has no drafted answer. Please write one.`);
    await sendReply(action, handoff, reply);
    await settle(action, { ...handoff, state: 'answered', reply });
    record(action, aboutHandoff(handoff), { type: 'handoff.answered', words: keepWords(action, reply) });
    const held = handoff.back.channel === 'mail' && action.work.head.sending === 'held';
    return {
      id: handoff.id,
      message: `Your reply to ${handoff.id} ${held ? 'waits until sending goes live' : 'is on its way'}.`,
    };
  },
});

export const closeHandoff = command({
  name: 'handoff.close',
  title: 'Close a question',
  summary: 'For one that needs no reply, or was settled by phone. Nobody is told.',
  roles: ['staff'],
  input: z.object({ id: handoffId, reason: field.reason.optional() }),
  async run(action, { id, reason }) {
    const handoff = await getOpenHandoff(action, id);
    if (handoff.reason === 'complaint' && !reason)
      throw new Refusal('invalid-input', 'Please say why this complaint gets no reply.');
    await settle(action, { ...handoff, state: 'closed' });
    record(action, aboutHandoff(handoff), { type: 'handoff.closed', reason: keepAnyWords(action, reason) });
    return { id: handoff.id };
  },
});

export const listHandoffs = query({
  name: 'handoffs.list',
  title: 'Questions',
  summary: 'What the assistant has handed over, oldest first, with the conversation and any drafted answer.',
  roles: ['staff'],
  input: z.object({ state: z.enum(['open', 'answered', 'closed']).default('open') }),
  async run(context, { state }) {
    const listed = [];
    for (const handoff of await findHandoffs(context, state)) listed.push(await withAsker(context, handoff));
    return listed;
  },
});

interface Gap {
  readonly question: string;
  readonly times: number;
  readonly lastAsked: Instant;
  readonly reply: string | null;
}

export const listUnanswered = query({
  name: 'handoffs.unanswered',
  title: 'Questions without a topic',
  summary: "What the corridor's pack had no answer to, the most frequent first, with what staff replied.",
  roles: ['staff'],
  input: field.nothing,
  async run(context) {
    const gaps = new Map<string, Gap>();
    for (const { reason, question, at, reply } of await findHandoffs(context)) {
      if (reason !== 'unknown') continue;
      const known = gaps.get(fold(question));
      gaps.set(fold(question), {
        question,
        times: (known?.times ?? 0) + 1,
        lastAsked: at,
        reply: reply ?? known?.reply ?? null,
      });
    }
    return [...gaps.values()].sort((a, b) => b.times - a.times || b.lastAsked.localeCompare(a.lastAsked));
  },
});

export async function handoffAgenda(context: Context): Promise<AgendaLine[]> {
  return (await listHandoffs.run(context, { state: 'open' })).map(({ id, reason, asker, at, question }) => ({
    section: 'handoffs',
    text: `${id}, ${spellInstant(at, context.zone)}, from ${asker}. ${HANDOFF_REASONS[reason]}: "${clipped(oneLine(question), 120)}"`,
    href: handoffPage(id),
    due: dayAt(at, context.zone),
  }));
}
