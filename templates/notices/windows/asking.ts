import { WINDOW_KINDS } from '../../../domain/window/kinds.ts';
import { type Block, heading, type Notice, text } from '../../notice.ts';
import { capitalised } from '../phrases.ts';
import { answerBy, buttons, howToAnswer, naming, overview, type Questions } from './parts.ts';
import { KIND_WORDS } from './words.ts';

export type Asking =
  'opened' | 'reminder' | 'extended' | 'disagreed' | 'reopened' | 'unclear' | 'not-cancelled' | 'which-dossier';

function details(questions: Questions): Block[] {
  if (questions.length === 1) return [...questions[0].details];
  return questions.flatMap((one) => (one.details.length ? [heading(one.label), ...one.details] : []));
}

function opening(occasion: Asking, questions: Questions): { kind: string; title: string; lead: string } {
  const [first] = questions;
  const [what, by] = [naming(questions), answerBy(questions)];
  switch (occasion) {
    case 'opened':
      return {
        kind: WINDOW_KINDS[first.kind].offer ? 'offer' : first.kind,
        title: `${capitalised(what)}${by}`,
        lead: questions.length === 1 ? KIND_WORDS[first.kind].request : `We have ${what} for you. Please answer each.`,
      };
    case 'reminder':
      if (questions.every(({ own }) => own)) {
        return {
          kind: 'reminder',
          title: `Last day in PCS: ${what}`,
          lead: 'You have told us your answer. Please make sure that it is in PCS too.',
        };
      }
      if (questions.some(({ state }) => state === 'overdue')) {
        return {
          kind: 'reminder',
          title: `Overdue: ${what}${by}`,
          lead: 'The last day has passed without your answer. It still counts until the offer closes.',
        };
      }
      return { kind: 'reminder', title: `Reminder: ${what}${by}`, lead: 'We are still waiting for your answer.' };
    case 'extended':
      return {
        kind: 'extension',
        title: `More time: ${what}${by}`,
        lead: 'The C-OSS has extended the time to answer.',
      };
    case 'disagreed':
      return {
        kind: 'disagreement',
        title: `The applicants disagree: ${what}${by}`,
        lead: 'Your answers differ, which counts as no answer. Each of you can change its own until the offer closes.',
      };
    case 'reopened':
      return {
        kind: 'reversal',
        title: `Open again: ${what}${by}`,
        lead: 'The C-OSS has taken back an answer that was recorded in error. This is how it stands now.',
      };
    case 'unclear':
      return {
        kind: 'not-yet-an-answer',
        title: `Not yet an answer: ${what}${by}`,
        lead: 'Thank you for your message. We could not take it as a plain answer, so it has changed nothing yet and a person will read it. You can settle it now on the answer page.',
      };
    case 'not-cancelled':
      return {
        kind: 'not-yet-an-answer',
        title: `Not yet an answer: ${what}${by}`,
        lead: 'Not cancelled yet, and not yet an answer: your message has changed nothing, and a person will read it. To turn this down, reject it on the answer page. To cancel an allocated path, tell its infrastructure managers too, because fees rise as the running day nears.',
      };
    case 'which-dossier':
      return {
        kind: 'not-yet-an-answer',
        title: 'Not yet an answer: which dossier do you mean?',
        lead: 'Thank you for your message. It does not say for certain which dossier it is about, so it has changed nothing yet.',
      };
  }
}

/** Any notice that puts, or puts again, the question of one or more windows. */
export function askingNotice(occasion: Asking, questions: Questions, inChat: boolean): Notice {
  const { kind, title, lead } = opening(occasion, questions);
  // A later notice may be the first that gets through, so a single question always comes with its details.
  const full = occasion === 'opened' || (questions.length === 1 && kind !== 'not-yet-an-answer');
  return {
    kind,
    title,
    blocks: [
      text(lead),
      ...overview(questions),
      ...howToAnswer(questions, inChat),
      ...(full ? details(questions) : []),
    ],
    actions: buttons(questions),
  };
}
