import { z } from 'zod';
import { editionFor } from '../../corridors/pack.ts';
import {
  type Calendar,
  MILESTONE_KEYS,
  MILESTONES,
  type Milestone,
  type Milestones,
} from '../../domain/calendar/milestones.ts';
import { liveYears } from '../../domain/calendar/timetable-year.ts';
import { Refusal } from '../../domain/refusal.ts';
import { THE_DESK } from '../../domain/subject.ts';
import { addDays, spellDay } from '../../domain/time/day.ts';
import { updateHead } from '../../store/queries/register.ts';
import { getDossier } from '../dossiers/cabinet.ts';
import { alignWindow } from '../dossiers/following-pcs.ts';
import type { Context } from '../kernel/context.ts';
import type { AgendaLine, Duty } from '../kernel/duty.ts';
import * as field from '../kernel/fields.ts';
import { command, query } from '../kernel/operation.ts';
import { record } from '../register/record.ts';
import { findWindows } from '../windows/cabinet.ts';
import { reconsider } from '../windows/sweep.ts';
import { calendarOf, saveCalendar } from './year.ts';

export async function liveCalendars(context: Context): Promise<Calendar[]> {
  const calendars: Calendar[] = [];
  for (const year of liveYears(context.today)) calendars.push(await calendarOf(context, year));
  return calendars;
}

export const showCalendars = query({
  name: 'calendar.show',
  title: 'The calendar',
  summary: 'The milestones of one timetable year, or of all the live ones.',
  roles: ['public'],
  input: z.object({ year: field.year.optional() }),
  run: async (context, { year }) => (year ? [await calendarOf(context, year)] : liveCalendars(context)),
});

/** Each of these must not come before the one ahead of it. */
const IN_ORDER: readonly (readonly Milestone[])[] = [
  [
    'catalogue',
    'correctionsEnd',
    'requestDeadline',
    'alternativesBy',
    'prebooking',
    'draftOffer',
    'observationsEnd',
    'finalOffer',
    'acceptanceEnd',
  ],
  ['acceptanceEnd', 'lateRequestsEnd', 'lateAllocationEnd', 'timetableChange'],
  ['acceptanceEnd', 'reserveCapacity', 'timetableChange'],
];

function checkDates(year: number, milestones: Milestones): void {
  const outside = MILESTONE_KEYS.filter((key) => !milestones[key].startsWith(String(year - 1)));
  const misplaced = IN_ORDER.flatMap((keys) =>
    keys.flatMap((key, i) =>
      keys
        .slice(i - 1, i)
        .filter((ahead) => milestones[key] < milestones[ahead])
        .map((ahead) => ({ key, ahead })),
    ),
  );
  const problems = [
    ...outside.map((column) => ({ column, cause: `the dates of timetable ${year} fall in ${year - 1}` })),
    ...misplaced.map(({ key, ahead }) => ({ column: key, cause: `it comes before "${MILESTONES[ahead].name}"` })),
  ];
  if (problems.length)
    throw new Refusal('invalid-input', `These dates cannot be the calendar of timetable ${year}.`, problems);
}

const dates = Object.fromEntries(
  MILESTONE_KEYS.map((key) => [key, field.day.optional().meta({ title: MILESTONES[key].name, format: 'date' })]),
);

export const confirmCalendar = command({
  name: 'calendar.confirm',
  title: "Enter or confirm a year's calendar",
  summary: 'Dates that you leave empty are confirmed as shown. Reminders and defaults run only on a confirmed year.',
  roles: ['staff'],
  input: z.object({ year: field.year, ...(dates as Record<Milestone, z.ZodOptional<typeof field.day>>) }),
  async run(action, { year, ...given }) {
    const shown = (await calendarOf(action, year)).milestones;
    const milestones = Object.fromEntries(MILESTONE_KEYS.map((key) => [key, given[key] ?? shown[key]])) as Milestones;
    checkDates(year, milestones);
    const calendar = {
      year,
      published: true,
      milestones,
      source: `Entered by the C-OSS on ${spellDay(action.today)}, TT ${year}`,
    };
    await saveCalendar(action, calendar);
    record(action, { ...THE_DESK, year }, { type: 'calendar.confirmed', milestones });
    for (const window of await findWindows(action, { open: true })) {
      if (window.kind === 'final' && window.owner.year === year)
        await alignWindow(action, await getDossier(action, window.owner.id), window);
    }
    await reconsider(action, 'calendar-provisional');
    return calendar;
  },
});

export const setClock = command({
  name: 'clock.set',
  title: 'Move the rehearsal clock',
  summary: 'Only in a rehearsal, and only forward. What falls due then runs within seconds.',
  roles: ['staff'],
  input: z.object({ now: field.instant }),
  async run(action, { now }) {
    if (!action.work.head.rehearsalClock)
      throw new Refusal(
        'against-rules',
        'This desk runs on the real clock. Only one started with COSS_CLOCK can be moved.',
      );
    if (now < action.now) throw new Refusal('against-rules', `The clock stands at ${action.now} and never goes back.`);
    await updateHead(action.db, { rehearsalClock: now });
    action.work.wakes.add('poll');
    return { now };
  },
});

const LOOK_AHEAD_DAYS = 30;

async function agenda(context: Context): Promise<AgendaLine[]> {
  const { today, pack } = context;
  const horizon = addDays(today, LOOK_AHEAD_DAYS);
  return (await liveCalendars(context)).flatMap(({ year, published, milestones }) => {
    const href = `/calendar?year=${year}`;
    const lines: AgendaLine[] = MILESTONE_KEYS.filter(
      (key) => milestones[key] >= today && milestones[key] <= horizon,
    ).map((key) => {
      const { x, name } = MILESTONES[key];
      return {
        section: 'coming',
        text: `${spellDay(milestones[key])}: ${name}${x ? ` (${x})` : ''}, TT ${year}${published ? '' : ', provisional'}`,
        href,
        due: milestones[key],
      };
    });
    const inAllocation = milestones.catalogue <= horizon && today < milestones.timetableChange;
    if (inAllocation && !published) {
      lines.push({
        section: 'owed',
        text: `Confirm the calendar of TT ${year}. No reminder or default runs on derived dates.`,
        href,
        due: milestones.catalogue,
      });
    }
    const edition = editionFor(pack, year);
    if (edition.outdated && milestones.catalogue <= horizon) {
      lines.push({
        section: 'coming',
        text: `No edition of the corridor's rules for TT ${year} is on file, so the policies, fees and contacts of TT ${edition.year} are used.`,
        href,
      });
    }
    return lines;
  });
}

export const calendarDuty: Duty = { operations: [showCalendars, confirmCalendar, setClock], agenda };
