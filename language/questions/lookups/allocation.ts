import { type Calendar, MILESTONE_KEYS, MILESTONES } from '../../../domain/calendar/milestones.ts';
import { spellDay } from '../../../domain/time/day.ts';
import { answer, joinReplies, type Lookup } from '../asking.ts';

export const provisionalNote = ({ published, year }: Calendar): string =>
  published ? '' : ` The dates are provisional: no table is published yet for timetable ${year}.`;

export const calendarLookup: Lookup = ({ calendar, edition }) => {
  const { year, milestones } = calendar;
  const lines = MILESTONE_KEYS.filter((key) => edition.policies.lateRequests || !key.startsWith('late'))
    .sort((a, b) => milestones[a].localeCompare(milestones[b]))
    .map(
      (key) =>
        `${spellDay(milestones[key])}: ${MILESTONES[key].name}${MILESTONES[key].x ? ` (${MILESTONES[key].x})` : ''}`,
    );
  return answer([`Deadlines of timetable ${year}.${provisionalNote(calendar)}`, ...lines].join('\n'), calendar.source);
};

export const priorityLookup: Lookup = ({ question: { figures } }, general) => {
  const { metres, days } = figures;
  if (!metres || !days) return general;
  const value = ((metres * days) / 1000).toLocaleString('en');
  return joinReplies(answer(`${metres / 1000} km of PaP on ${days} running days give K = ${value}.`), general);
};
