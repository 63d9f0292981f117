import type { Step } from '../../../domain/dossier/next-step.ts';
import { type Day, spellDay } from '../../../domain/time/day.ts';
import { aside, type Block, blocks, counted, facts, heading, list, type Notice, text } from '../../notice.ts';
import { capitalised } from '../phrases.ts';
import type { Question } from '../windows/matter.ts';
import { whatFollows } from '../windows/outcome.ts';
import { buttons, isAnswerable, pcsWarning, standing } from '../windows/parts.ts';
import { CHOICE_WORDS, KIND_WORDS } from '../windows/words.ts';

export interface Status {
  readonly id: string;
  readonly year: number;
  readonly lead: string;
  readonly pcs: string | null;
  readonly status: string;
  readonly route: string | null;
  readonly days: string | null;
  readonly ru: string | null;
  readonly next: readonly Step[];
  /** The dates in `next` are derived, not published. */
  readonly provisional: boolean;
  readonly question?: Question | null;
}

export interface Reader {
  readonly today: Day;
  readonly isApplicant: boolean;
}

function spellStep({ who, what, due }: Step, { provisional }: Status, { today, isApplicant }: Reader): string {
  const name = { coss: 'The C-OSS', ims: 'The IMs', applicant: isApplicant ? 'You' : 'The applicant' }[who];
  const when = due && `${due < today ? 'was due' : 'by'} ${spellDay(due)}${provisional ? ' (provisional)' : ''}`;
  return `${name}: ${what.charAt(0).toLowerCase()}${what.slice(1)}${when ? `, ${when}` : ''}.`;
}

const spellQuestion = (question: Question): string =>
  `${question.own ? `You ${CHOICE_WORDS[question.own].done} the ${KIND_WORDS[question.kind].name}` : capitalised(KIND_WORDS[question.kind].name)}. ${whatFollows(question)}`;

/** An open question says more exactly than the calendar what the applicant owes. */
function whatIsNext(status: Status, reader: Reader): string[] {
  const steps = status.next.filter(({ who }) => !status.question || who !== 'applicant');
  return [
    ...(status.question ? [spellQuestion(status.question)] : []),
    ...steps.map((step) => spellStep(step, status, reader)),
  ];
}

const questionsOf = (statuses: readonly Status[]): Question[] => statuses.flatMap(({ question }) => question ?? []);

export function statusNotice(status: Status, reader: Reader, more: readonly Block[] = []): Notice {
  const { id, year, lead, pcs, route, days, ru, question } = status;
  const next = whatIsNext(status, reader);
  return {
    kind: 'status',
    title: `${id}: ${status.status}`,
    blocks: blocks(
      facts({
        Route: route,
        'Running days': days,
        'Timetable year': String(year),
        'PCS number': pcs,
        'Operating RU': ru,
      }),
      ...more,
      ...(next.length ? [heading('What happens next'), list(next)] : [text('No step is open on it.')]),
      question && question.others.length > 0 && standing(question),
      pcsWarning(questionsOf([status])) ||
        (lead === 'pcs' && aside('This is what the C-OSS has on record. PCS is binding.')),
    ),
    actions: buttons(questionsOf([status])),
  };
}

interface Listing {
  readonly statuses: readonly Status[];
  /** Open questions that belong to none of the listed dossiers. */
  readonly others: readonly Question[];
  readonly offset: number;
  readonly total: number;
}

export function statusListNotice({ statuses, others, offset, total }: Listing, reader: Reader): Notice {
  const questions = [...questionsOf(statuses), ...others];
  const rows = statuses.map((one) =>
    [`${one.id}${one.route ? `, ${one.route}` : ''}: ${one.status}.`, ...whatIsNext(one, reader).slice(0, 1)].join(' '),
  );
  const answerable = questions.filter(isAnswerable);
  const [only, second] = answerable;
  const left = total - offset - rows.length;
  return {
    kind: 'status',
    title:
      rows.length < total ? `Dossiers ${offset + 1} to ${offset + rows.length} of ${total}` : counted(total, 'dossier'),
    blocks: blocks(
      list(rows),
      others.length > 0 && list(others.map((question) => `${question.label}: ${spellQuestion(question)}`)),
      pcsWarning(questions),
      aside(`${left > 0 ? `Type "more" for the other ${left}. ` : ''}For one dossier, type "status" and its id.`),
    ),
    // Below a list, even a lone pair of buttons must say what it is for.
    actions: buttons(answerable).map((button) =>
      only && !second ? { ...button, label: `${button.label} ${only.label}` } : button,
    ),
  };
}

const MOST_CHOICES = 15;

export function whichDossier(choices: readonly Pick<Status, 'id' | 'route'>[]): Notice {
  const lines = choices.slice(0, MOST_CHOICES).map(({ id, route }) => (route ? `${id}, ${route}` : id));
  const more = choices.length - lines.length;
  return {
    kind: 'answer',
    title: '',
    blocks: [text('Which dossier do you mean? Type its id.'), list(more ? [...lines, `and ${more} more`] : lines)],
  };
}
