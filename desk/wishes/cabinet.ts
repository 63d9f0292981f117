import { type Problem, Refusal } from '../../domain/refusal.ts';
import type { Subject } from '../../domain/subject.ts';
import type { Day } from '../../domain/time/day.ts';
import type { Instant } from '../../domain/time/instant.ts';
import type { Wish } from '../../domain/wishes/wish.ts';
import { shelf } from '../../store/shelf.ts';
import type { Via } from '../kernel/actor.ts';
import type { Context } from '../kernel/context.ts';

export interface Survey {
  readonly year: number;
  readonly lastDay: Day;
  readonly note: string | null;
  /** Each applicant that was invited, with the day on which it was last written to. */
  readonly invited: readonly { readonly applicant: string; readonly on: Day }[];
  readonly handedOverOn: Day | null;
  /** Wishes changed after the IMs got the table. */
  readonly outdated: boolean;
}

/** What one applicant has sent. Its latest table replaces the one before. */
export interface WishList {
  readonly year: number;
  readonly applicant: string;
  /** Empty for "we have none"; null while nothing readable has come. */
  readonly wishes: readonly Wish[] | null;
  readonly at: Instant;
  readonly via: Via;
  readonly document: string | null;
  /** The mail that brought it. */
  readonly message: number | null;
  /** A later table that could not be read. */
  readonly faulty: { readonly document: string; readonly problems: readonly Problem[] } | null;
}

export const listId = (year: number, applicant: string): string => `${year}:${applicant}`;

export const surveys = shelf<Survey>('wish-survey', ({ year }) => ({ id: String(year), year }));
export const wishLists = shelf<WishList>('wish-list', ({ year, applicant }) => ({ id: listId(year, applicant), year }));

export const aboutSurvey = (year: number): Subject => ({ kind: 'survey', id: String(year), year });

export const isRunning = ({ today }: Context, { lastDay }: Survey): boolean => today <= lastDay;

export async function getSurvey(context: Context, year: number): Promise<Survey> {
  const survey = await surveys.get(context, String(year));
  if (!survey)
    throw new Refusal('not-found', `There is no survey of wishes for timetable ${year}. Invite the applicants first.`);
  return survey;
}

export const latestSurvey = async (context: Context): Promise<Survey | undefined> =>
  (await surveys.list(context)).at(-1);

/** The invited applicants from whom nothing readable has come. */
export async function silentIn(context: Context, { year, invited }: Survey): Promise<Survey['invited']> {
  const answered = new Set(
    (await wishLists.list(context, { year })).flatMap(({ applicant, wishes }) => (wishes ? applicant : [])),
  );
  return invited.filter(({ applicant }) => !answered.has(applicant));
}
