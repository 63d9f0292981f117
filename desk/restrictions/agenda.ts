import { z } from 'zod';
import { editionFor } from '../../corridors/pack.ts';
import { liveYears } from '../../domain/calendar/timetable-year.ts';
import { publicationDay } from '../../domain/restrictions/publication.ts';
import { addDays, type Day, daysBetween, spellDay } from '../../domain/time/day.ts';
import { startOfDay } from '../../domain/time/instant.ts';
import { counted } from '../../templates/notice.ts';
import { spellList } from '../../templates/notices/phrases.ts';
import { calendarOf } from '../calendar/year.ts';
import type { Context } from '../kernel/context.ts';
import { type AgendaLine, someIds } from '../kernel/duty.ts';
import * as field from '../kernel/fields.ts';
import { query } from '../kernel/operation.ts';
import { commentsOn } from './comments.ts';
import { isUnpublished, untoldNews } from './publish.ts';
import { keptRestrictions } from './works.ts';

/** Coordinating a list with the IMs takes weeks. */
const NOTICE_DAYS = 28;

interface PublicationDate {
  readonly x: string;
  readonly day: Day;
  readonly provisional: boolean;
  readonly classes: readonly string[];
}

async function publicationDates(context: Context, year: number): Promise<PublicationDate[]> {
  const classes = editionFor(context.pack, year).restrictions?.classes ?? [];
  const [own, before] = [await calendarOf(context, year), await calendarOf(context, year - 1)];
  const months = [...new Set(classes.flatMap(({ publishedMonthsBefore }) => publishedMonthsBefore))].sort(
    (a, b) => b - a,
  );
  return months.map((month) => ({
    x: `X-${month}`,
    day: publicationDay(month, own.milestones, before.milestones),
    provisional: !(month >= 12 ? before : own).published,
    classes: classes
      .filter(({ publishedMonthsBefore }) => publishedMonthsBefore.includes(month))
      .map(({ name }) => name),
  }));
}

export const listPublicationDates = query({
  name: 'restrictions.dates',
  title: 'When restrictions are published',
  summary: "The corridor's dates of publication for a year, and the classes due at each.",
  roles: ['staff', 'regulator'],
  input: z.object({ year: field.year }),
  run: (context, { year }) => publicationDates(context, year),
});

async function linesFor(context: Context, year: number): Promise<AgendaLine[]> {
  const href = `/restrictions?year=${year}`;
  const lines: AgendaLine[] = [];
  const untold = [...new Set((await untoldNews(context, year)).map(({ dossier }) => dossier.id))];
  const unpublished = (await keptRestrictions(context, year))
    .filter(isUnpublished)
    .map(({ restriction }) => restriction.id);
  if (untold.length)
    lines.push({
      section: 'owed',
      href,
      text: `Publish the restrictions of timetable ${year}: not yet told on ${someIds(untold)}`,
    });
  else if (unpublished.length)
    lines.push({
      section: 'owed',
      href,
      text: `Publish the new or changed restrictions of timetable ${year}: ${someIds(unpublished)}`,
    });

  for (const { x, day, provisional, classes } of await publicationDates(context, year)) {
    const left = daysBetween(context.today, day);
    if (left < 0 || left > NOTICE_DAYS) continue;
    const text = `${spellDay(day)}${provisional ? ' (provisional)' : ''}: publish the ${spellList(classes)} restrictions of timetable ${year} (${x})`;
    lines.push({ section: 'coming', href, text, due: day });
  }
  return lines;
}

export async function restrictionsAgenda(context: Context): Promise<AgendaLine[]> {
  const lines: AgendaLine[] = [];
  for (const year of liveYears(context.today)) lines.push(...(await linesFor(context, year)));
  const comments = await commentsOn(context, { since: startOfDay(addDays(context.today, -1), context.zone) });
  for (const year of new Set(comments.map((comment) => comment.year))) {
    const own = comments.filter((comment) => comment.year === year);
    const text = `${counted(own.length, 'comment')} to pass on to the IMs, on ${someIds([...new Set(own.map(({ restriction }) => restriction))])}`;
    lines.push({ section: 'changed', href: `/restrictions?year=${year}`, text });
  }
  return lines;
}
