import { type Choice, WINDOW_KINDS } from '../../../domain/window/kinds.ts';
import { aside, type Block, blocks, list, type Notice, text, warning } from '../../notice.ts';
import { APPEAL, capitalised, spellDeadline, spellList } from '../phrases.ts';
import type { Question } from './matter.ts';
import { buttons, isAnswerable, naming, pcsWarning, type Questions, standing } from './parts.ts';
import { CHOICE_WORDS, KIND_WORDS } from './words.ts';

/** What has followed from the answers, or what is still awaited. */
export function whatFollows(question: Question): string {
  const { outcome, kind, lead, others, own, closingDay, zone, state } = question;
  if (outcome)
    return (
      KIND_WORDS[kind].results[outcome] ??
      `No answer is needed any more.${question.status ? ` It now stands as: ${question.status}.` : ''}`
    );
  if (state === 'run-out') return 'The time to answer has run out. The C-OSS is looking at it.';
  const until = closingDay ? ` by ${spellDeadline(closingDay, zone)}` : '';
  if (!own) return `Your answer is due${until}.`;
  if (lead === 'pcs') return `Please give the same answer in PCS${until}.`;
  const differing = others.filter(({ choice }) => choice !== own).map(({ name }) => name);
  return `It takes effect when ${differing.length ? `${spellList(differing)} answers the same` : 'everyone concerned has agreed'}${until}.`;
}

const appeal = (questions: Questions): Block | false =>
  questions.some(({ outcome }) => outcome === 'lapsed' || outcome === 'reject') && APPEAL;

function sentences(questions: Questions, sentence: (question: Question, index: number) => string): Block[] {
  if (questions.length > 1)
    return [list(questions.map((question, index) => `${question.label}: ${sentence(question, index)}`))];
  return [text(sentence(questions[0], 0))];
}

/** `understood` holds the answer read for each question. */
export function receiptNotice(questions: Questions, understood: readonly Choice[]): Notice {
  const said = (index: number): string => CHOICE_WORDS[understood[index] ?? 'accept'].done;
  const [first] = questions;
  return {
    kind: 'receipt',
    title:
      questions.length > 1
        ? `Your answers are recorded: ${naming(questions)}`
        : `Recorded for ${first.label}: you ${said(0)}`,
    blocks: blocks(
      ...sentences(
        questions,
        (question, index) =>
          `We understood that you ${said(index)} (${KIND_WORDS[question.kind].name}). ${whatFollows(question)}`,
      ),
      questions.length === 1 && standing(first),
      pcsWarning(questions),
      aside('If that is not what you meant, tell us so at once, and a person will look into it.'),
      appeal(questions),
    ),
  };
}

export function notCountedNotice(questions: Questions): Notice {
  const holdsPath = questions.some(({ kind, outcome }) => WINDOW_KINDS[kind].offer && outcome === 'accept');
  const why = (question: Question): string =>
    isAnswerable(question)
      ? 'A newer answer of yours had already been recorded, and that one stands.'
      : `It reached us after the ${KIND_WORDS[question.kind].name} had closed. ${whatFollows(question)}`;
  return {
    kind: 'not-counted',
    title: `Your answer changes nothing: ${naming(questions)}`,
    blocks: blocks(
      holdsPath &&
        warning(
          'Not cancelled yet. The path stays allocated. To give it back, ask the C-OSS or its infrastructure managers to cancel it; fees rise as the running day nears.',
        ),
      warning('We have registered your answer and the C-OSS can see it, but it changes nothing.'),
      ...sentences(questions, why),
      questions.length === 1 && standing(questions[0]),
      APPEAL,
    ),
  };
}

/** The result for those who gave no answer just now, and the face of a card once its window has moved on. */
export function standingNotice(questions: Questions): Notice {
  const closed = questions.every(({ state }) => state === 'closed');
  return {
    kind: 'outcome',
    title: closed ? `Result: ${naming(questions)}` : capitalised(naming(questions)),
    blocks: blocks(
      ...sentences(
        questions,
        (question) => `${question.own ? `You ${CHOICE_WORDS[question.own].done}. ` : ''}${whatFollows(question)}`,
      ),
      ...(questions.length === 1 ? [standing(questions[0]), ...(closed ? [] : questions[0].details)] : []),
      pcsWarning(questions),
      appeal(questions),
    ),
    actions: buttons(questions),
  };
}

export const NO_LONGER_ASKED: Notice = {
  kind: 'outcome',
  title: 'No answer is needed',
  blocks: [text('This is no longer yours to answer.')],
};
