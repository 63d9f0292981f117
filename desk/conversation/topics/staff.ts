import { spellInstant } from '../../../domain/time/instant.ts';
import { clipped } from '../../../templates/cards/paragraphs.ts';
import { aside, counted, link, list, quote } from '../../../templates/notice.ts';
import { proposal, remark } from '../../../templates/notices/chat/remarks.ts';
import { showAgenda } from '../../digest/duty.ts';
import { listReview } from '../../inbox/messages.ts';
import { summariseIndicators } from '../../indicators/duty.ts';
import { getOpenHandoff } from '../handoffs/cabinet.ts';
import { handoffAgenda, replyToHandoff } from '../handoffs/operations.ts';
import { askedYear } from '../published-contacts.ts';
import { awaitFollowUp, type Responder } from '../talk.ts';

export const digest: Responder = async ({ context }) => ({ notice: (await showAgenda.run(context, {})).notice });

export const indicators: Responder = ({ context, text }) =>
  summariseIndicators.run(context, { year: Number(/20\d\d/.exec(text)?.[0] ?? askedYear(context)) });

export const review: Responder = async ({ context }) => {
  const messages = await listReview.run(context, {});
  if (!messages.length) return { notice: remark('No mail waits for review.') };
  const items = messages.map(({ id, sender, subject, arrivedAt, dossiers, review }) => ({
    text: [dossiers.join(', '), sender, spellInstant(arrivedAt, context.zone), clipped(subject ?? '', 80), review?.why]
      .filter(Boolean)
      .join(' · '),
    href: `/review/${id}`,
  }));
  const title = `${counted(items.length, 'message')} to review`;
  return {
    notice: { kind: 'answer', title, blocks: [list(items)], actions: [link('Open the review queue', '/review')] },
  };
};

export const waitingQuestions: Responder = async ({ context }) => {
  const lines = await handoffAgenda(context);
  if (!lines.length) return { notice: remark('No question waits for you.') };
  const blocks = [
    list(lines),
    aside(
      'To answer one, type "reply", its number and your words. Without words you get its drafted answer to approve.',
    ),
  ];
  return { notice: { kind: 'answer', title: `${counted(lines.length, 'question')} for you`, blocks } };
};

export const reply: Responder = async (talk) => {
  const [first = talk.text] = talk.following?.texts ?? [];
  const [, id = '', inLine = ''] = /\b(q\d+)[\s:,]*(.*)/is.exec(first) ?? [];
  const handoff = await getOpenHandoff(talk.context, id);
  const text = (talk.following ? talk.text : inLine).trim() || undefined;
  const words = text ?? handoff.draft?.text;
  if (!words) {
    awaitFollowUp(talk, 'reply', 'words');
    return {
      notice: { kind: 'answer', title: `What shall I reply to ${handoff.id}?`, blocks: [quote(handoff.question)] },
    };
  }
  awaitFollowUp(talk, 'reply', 'button');
  const button = {
    label: 'Send',
    command: replyToHandoff.name,
    input: { id: handoff.id, text },
    confirm: `Send this reply to ${handoff.id}?`,
  };
  return {
    notice: proposal(
      `Not sent yet: your reply to ${handoff.id}`,
      [aside(clipped(handoff.question, 300)), quote(words)],
      button,
    ),
  };
};
