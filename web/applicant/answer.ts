import { answerByLink, showAnswerPage } from '../../desk/windows/applicant-commands.ts';
import { Refusal } from '../../domain/refusal.ts';
import { STATUS_OF } from '../http/problem.ts';
import { html } from '../kit/html.ts';
import type { View } from '../kit/layout.ts';
import type { Page, Visit } from '../kit/page.ts';
import { emptyState } from '../kit/parts.ts';
import { drawRefusal, keepRefusal } from '../kit/refusal.ts';
import { QUESTION_STYLE, questionsForm, takeAnswers } from './questions.ts';

async function answerView(visit: Visit, typed?: URLSearchParams, refusal?: Refusal | null): Promise<View> {
  const { email, applicant, questions } = await visit.run(showAnswerPage, { token: visit.param('token') });
  return {
    title: 'Your answer to the C-OSS',
    lead: `For ${applicant}. This link is for ${email} alone: whoever has it can answer in that name.`,
    narrow: true,
    status: refusal ? STATUS_OF[refusal.code] : 200,
    body: [
      refusal && drawRefusal(refusal),
      questions.length > 0 ? questionsForm(visit, questions, typed) : emptyState('Nothing waits for your answer here'),
      html`<p class="quiet">To see all your dossiers, <a href="/sign-in">sign in</a>.</p>`,
    ],
  };
}

/** Mail scanners open every link, so looking changes nothing. */
export const answerPage: Page = {
  path: '/answer/:token',
  roles: ['public'],
  style: QUESTION_STYLE,
  show: (visit) => answerView(visit),
  async submit(visit, form) {
    const token = visit.param('token');
    const { questions } = await visit.run(showAnswerPage, { token });
    const taken = await takeAnswers(visit, form, questions, (answers) =>
      visit.run(answerByLink, { token, answers }),
    ).catch(keepRefusal);
    return taken === null || taken instanceof Refusal ? answerView(visit, form, taken) : taken;
  },
};
