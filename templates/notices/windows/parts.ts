import { spellDay } from '../../../domain/time/day.ts';
import { type Block, blocks, facts, type NoticeAction, table, text, warning } from '../../notice.ts';
import { capitalised, spellDeadline } from '../phrases.ts';
import type { Question } from './matter.ts';
import { BINDS_IN_PCS, CHOICE_WORDS, KIND_WORDS } from './words.ts';

// The pieces that notices about windows are made of.

export type Questions = readonly [Question, ...Question[]];

export const isAnswerable = ({ state }: Question): boolean => state === 'open' || state === 'overdue';

/** "final offer for F-1", or "3 final offers". */
export function naming(questions: Questions): string {
  const [first] = questions;
  if (questions.length === 1) return `${KIND_WORDS[first.kind].name} for ${first.label}`;
  const alike = questions.every(({ kind }) => kind === first.kind);
  return `${questions.length} ${alike ? KIND_WORDS[first.kind].plural : 'dossiers'}`;
}

export function answerBy(questions: Questions): string {
  const [day] = questions.flatMap((one) => (one.state === 'overdue' ? one.closingDay : one.lastDay) ?? []).sort();
  return day ? `, answer by ${spellDay(day)}` : '';
}

const spellAnswer = (choice: Question['own']): string => (choice ? CHOICE_WORDS[choice].done : 'no answer yet');

export function standing(question: Question): Block {
  const { label, summary, lastDay, closingDay, zone, state, own, others, lead, kind } = question;
  return facts({
    [kind === 'missing-data' ? 'Request' : 'Dossier']: summary ? `${label}, ${summary}` : label,
    'Last day': lastDay ? spellDeadline(lastDay, zone) : 'as shown in PCS',
    'Closes for good': state === 'overdue' && closingDay ? spellDeadline(closingDay, zone) : null,
    'Your answer': own && `${spellAnswer(own)}${lead === 'pcs' ? ' (stated)' : ''}`,
    ...Object.fromEntries(others.map(({ name, choice }) => [name, spellAnswer(choice)])),
  });
}

export function overview(questions: Questions): Block[] {
  if (questions.length === 1) return [standing(questions[0])];
  const rows = questions.map(({ label, summary, kind, lastDay, closingDay, state, own, lead }) => [
    label,
    [capitalised(KIND_WORDS[kind].name), summary, lead === 'pcs' && 'in PCS', own && spellAnswer(own)]
      .filter(Boolean)
      .join(', '),
    `${lastDay ? spellDay(lastDay) : 'as shown in PCS'}${state === 'overdue' && closingDay ? `; closes ${spellDay(closingDay)}` : ''}`,
  ]);
  return [
    table(['Dossier', 'About', 'Last day'], rows),
    text(`Each last day runs until midnight (${questions[0].zone}).`),
  ];
}

export const pcsWarning = (questions: readonly Question[]): Block | false =>
  questions.some((question) => question.lead === 'pcs' && question.state !== 'closed') && warning(BINDS_IN_PCS);

export function howToAnswer(questions: Questions, inChat: boolean): Block[] {
  const [first] = questions;
  const byReply =
    questions.length === 1
      ? first.choices.map((choice) => CHOICE_WORDS[choice].reply).join(' ')
      : `Answer on the page, or reply naming each dossier, as in "We accept ${first.label}". A reply that names none decides nothing.`;
  const silences = new Set(questions.map(({ kind }) => KIND_WORDS[kind].silence));
  return blocks(pcsWarning(questions), !inChat && text(byReply), ...[...silences].map(text));
}

/** More buttons than this make a card hard to use; the answer page takes any number. */
const MOST_QUESTIONS_WITH_BUTTONS = 5;

export function buttons(questions: readonly Question[]): NoticeAction[] {
  if (questions.length > MOST_QUESTIONS_WITH_BUTTONS) return [];
  return questions.filter(isAnswerable).flatMap(({ window, choices, own, label, kind, lead }) =>
    // The other choices need words, which a button cannot carry.
    choices
      .filter((choice) => (choice === 'accept' || choice === 'reject') && choice !== own)
      .map((choice) => ({
        type: 'command',
        label: questions.length > 1 ? `${CHOICE_WORDS[choice].button} ${label}` : CHOICE_WORDS[choice].button,
        command: 'answer.give',
        input: { window, choice },
        confirm: `${CHOICE_WORDS[choice].button} the ${KIND_WORDS[kind].name} for ${label}?${lead === 'pcs' ? ' It binds only once given in PCS.' : ''}`,
        tone: choice === 'accept' ? 'primary' : 'danger',
      })),
  );
}
