import { type Day, spellDay } from '../../domain/time/day.ts';
import type { Zone } from '../../domain/time/instant.ts';
import { blocks, facts, link, type Notice, text } from '../notice.ts';
import { spellDeadline, spellWithWeekday } from './phrases.ts';

const CAMPAIGNS = {
  requests: {
    title: 'Request your PaPs by',
    closes: true,
    says: 'Requests that reach us by then are all treated alike, and conflicts are decided by the priority rule.',
  },
  'late-opening': {
    title: 'Late requests open on',
    closes: false,
    says: 'From then the remaining PaPs can be requested, first come, first served.',
  },
  'late-end': {
    title: 'Late requests close on',
    closes: true,
    says: 'After that only reserve capacity can be requested.',
  },
  reserve: {
    title: 'Reserve capacity opens on',
    closes: false,
    says: 'It is first come, first served, and must be requested at least 30 days before the first running day.',
  },
  observations: {
    title: 'Comment on your draft offers by',
    closes: true,
    says: 'Until then you can accept each draft or make observations. The final offer follows either way.',
  },
  results: {
    title: 'Your timetables are due by',
    closes: true,
    says: 'The draft offers go out two weeks later, and only when every indicator is green.',
  },
} as const;

export type Campaign = keyof typeof CAMPAIGNS;

export function campaignNotice(
  campaign: Campaign,
  { year, day, zone }: { year: number; day: Day; zone: Zone },
  dossiers: readonly string[] = [],
): Notice {
  const { title, closes, says } = CAMPAIGNS[campaign];
  return {
    kind: 'campaign',
    title: `Timetable ${year}: ${title.charAt(0).toLowerCase()}${title.slice(1)} ${spellDay(day)}`,
    blocks: [
      facts({
        [closes ? 'Last day' : 'First day']: closes ? spellDeadline(day, zone) : spellWithWeekday(day),
        Dossiers: dossiers.join(', '),
      }),
      text(says),
    ],
    actions: [link('Add the deadlines to your calendar', '/calendar.ics')],
  };
}

export const staffDeadlineNotice = (what: string, year: number, day: Day, dossiers: string | null): Notice => ({
  kind: 'alert',
  title: `Due ${spellDay(day)}: ${what}`,
  blocks: blocks(facts({ 'Timetable year': String(year), Due: spellWithWeekday(day), Dossiers: dossiers })),
  actions: [link('Open the console', '/')],
});
