import { z } from 'zod';
import { Refusal } from '../../domain/refusal.ts';
import { CHOICES } from '../../domain/window/kinds.ts';
import type { Contact } from '../../store/tables.ts';
import type { Notice } from '../../templates/notice.ts';
import type { Question } from '../../templates/notices/windows/matter.ts';
import { notCountedNotice, standingNotice } from '../../templates/notices/windows/outcome.ts';
import { actorOf } from '../kernel/actor.ts';
import { type Action, actingAs, type Context } from '../kernel/context.ts';
import * as field from '../kernel/fields.ts';
import { followLink } from '../kernel/links.ts';
import { command, query } from '../kernel/operation.ts';
import { contactById, nameOf } from '../people/directory.ts';
import { type AnswerResult, takeAnswer } from './answering.ts';
import { findWindows, getWindow } from './cabinet.ts';
import { isUnannounced, questionFor } from './question.ts';

const answer = z.object({ window: field.label, choice: z.enum(CHOICES), comment: field.words.optional() });
const answers = z.array(answer).min(1).max(1000);
const token = z.string().max(200);

export interface Answered {
  readonly result: AnswerResult;
  readonly question: Question;
  /** What to show whoever pressed the button. */
  readonly notice: Notice;
}

async function give(action: Action, { window: id, choice, comment }: z.output<typeof answer>): Promise<Answered> {
  const { actor } = action;
  const from = await contactById(action, actor.contact ?? 0);
  const window = await getWindow(action, id);
  if (!from || isUnannounced(window)) throw new Refusal('not-found', 'There is no such question waiting for you.');
  if (choice === 'supply' && !comment)
    throw new Refusal('invalid-input', 'Please write down the data that was asked for.');
  const result = await takeAnswer(action, window, { party: from.organisation, choice, from, via: actor.via, comment });
  const question = await questionFor(action, await getWindow(action, id), from.organisation);
  const differs = result === 'not-counted' && question.own !== choice;
  return { result, question, notice: (differs ? notCountedNotice : standingNotice)([question]) };
}

async function giveAll(action: Action, given: z.output<typeof answers>): Promise<Answered[]> {
  const results: Answered[] = [];
  for (const one of given) results.push(await give(action, one));
  return results;
}

async function questionsOf(
  context: Context,
  party: string,
  filter: Parameters<typeof findWindows>[1],
): Promise<Question[]> {
  const questions: Question[] = [];
  for (const window of await findWindows(context, { ...filter, parties: [party] })) {
    if (!isUnannounced(window)) questions.push(await questionFor(context, window, party));
  }
  return questions;
}

export const giveAnswer = command({
  name: 'answer.give',
  title: 'Answer',
  summary: "An applicant's own answer to one open question.",
  roles: ['applicant'],
  input: answer,
  run: give,
});

export const giveAnswers = command({
  name: 'answers.give',
  title: 'Answer several',
  summary: "An applicant's own answers to several open questions, with one receipt.",
  roles: ['applicant'],
  input: z.object({ answers }),
  run: (action, input) => giveAll(action, input.answers),
});

export const myQuestions = query({
  name: 'questions.mine',
  title: 'Your open questions',
  summary: 'Every offer and question that waits for this applicant.',
  roles: ['applicant'],
  input: field.nothing,
  run: (context) => questionsOf(context, context.actor.applicant ?? '', { open: true }),
});

const asHolder = <Scope extends Context>(scope: Scope, contact: Contact): Scope =>
  actingAs(scope, actorOf(contact, 'page'));

export const showAnswerPage = query({
  name: 'answer-link.show',
  title: 'The answer page',
  summary: "The questions behind an answer link, as the link's holder may see them.",
  roles: ['public'],
  input: z.object({ token }),
  async run(context, input) {
    const { contact, subjects } = await followLink(context, 'answer', input.token);
    const questions = await questionsOf(asHolder(context, contact), contact.organisation, { ids: subjects });
    return { email: contact.email, applicant: await nameOf(context, contact.organisation), questions };
  },
});

export const answerByLink = command({
  name: 'answer-link.answer',
  title: 'Answer on the answer page',
  summary: 'Records answers for the contact that an answer link was made for.',
  roles: ['public'],
  input: z.object({ token, answers }),
  async run(action, input) {
    const { contact, subjects } = await followLink(action, 'answer', input.token);
    if (input.answers.some(({ window }) => !subjects.includes(window)))
      throw new Refusal('forbidden', 'This link is for another question.');
    return giveAll(asHolder(action, contact), input.answers);
  },
});
