import type { ContactCorrections } from '../../corridors/contacts.ts';
import type { Edition, Im, Pack } from '../../corridors/pack.ts';
import type { Calendar } from '../../domain/calendar/milestones.ts';
import type { Day } from '../../domain/time/day.ts';
import type { Question } from './reading/question.ts';

/** Why a question goes to a person. */
export type HandoffReason = 'person' | 'complaint' | 'own-case' | 'unknown';

export interface Reply {
  readonly kind: 'answer' | 'clarify' | 'handoff';
  readonly text: string;
  readonly sources: readonly string[];
  readonly reason?: HandoffReason;
}

/** What a thread remembers between two questions. JSON, for the caller to store. */
export interface QuestionContext {
  readonly question?: Question;
  readonly topic?: string;
  /** The topics that we offered to choose from. */
  readonly choices?: readonly string[];
}

export interface Circumstances {
  /** The timetable year meant, unless the question names another. */
  readonly year: number;
  readonly today: Day;
  readonly context?: QuestionContext | null;
  /** Years entered by staff. They take the place of the pack's. */
  readonly calendars?: readonly Calendar[];
  readonly contactCorrections?: ContactCorrections;
}

/** All that an answer can draw on. */
export interface Asking extends Pick<Circumstances, 'year' | 'today' | 'contactCorrections'> {
  readonly pack: Pack;
  readonly edition: Edition;
  readonly calendar: Calendar;
  readonly question: Question;
  /** The IMs that the question names. */
  readonly ims: readonly Im[];
}

/** Answers from a pack's tables. `general` is the topic's own text. */
export type Lookup = (asking: Asking, general: Reply) => Reply;

export const answer = (text: string, ...sources: readonly string[]): Reply => ({ kind: 'answer', text, sources });
export const clarify = (text: string): Reply => ({ kind: 'clarify', text, sources: [] });
export const handoff = (reason: HandoffReason, text: string): Reply => ({ kind: 'handoff', text, sources: [], reason });

/** Paragraphs of one reply, which is of the first one's kind. */
export function joinReplies(first: Reply, ...more: readonly Reply[]): Reply {
  const all = [first, ...more].filter(({ text }) => text);
  return {
    ...first,
    text: [...new Set(all.map(({ text }) => text))].join('\n\n'),
    sources: [...new Set(all.flatMap(({ sources }) => sources))],
  };
}

export const listed = (items: readonly string[], last = 'and'): string =>
  items.length > 1 ? `${items.slice(0, -1).join(', ')} ${last} ${items.at(-1)}` : items.join('');

export const imAndCountry = ({ name, countryName }: Im): string => `${name} (${countryName})`;

export const countriesOf = ({ ims }: Edition, last = 'and'): string =>
  listed(
    ims.map((im) => im.countryName),
    last,
  );
