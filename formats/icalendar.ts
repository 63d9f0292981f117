import ical, { ICalAlarmType, ICalCalendarMethod, type ICalEventData, ICalEventTransparency } from 'ical-generator';
import { type Calendar, MILESTONE_KEYS, MILESTONES } from '../domain/calendar/milestones.ts';
import { addDays, type Day } from '../domain/time/day.ts';
import type { Instant } from '../domain/time/instant.ts';

const prodId = { company: 'coss-assistant', product: 'coss', language: 'EN' };
const HOUR_S = 3600;

function wholeDay(uid: string, day: Day, summary: string, stamp: Instant): ICalEventData {
  return {
    id: uid,
    allDay: true,
    start: new Date(day),
    end: new Date(addDays(day, 1)),
    summary,
    stamp: new Date(stamp),
    transparency: ICalEventTransparency.TRANSPARENT,
  };
}

/** An event keeps its uid when its date is confirmed or corrected, so subscribers see it move rather than double. */
export function milestoneFeed(
  corridor: { readonly id: string; readonly name: string },
  calendars: readonly Calendar[],
  stamp: Instant,
): string {
  const events = calendars.flatMap(({ year, published, milestones, source }) =>
    MILESTONE_KEYS.map((key) => {
      const { x, name } = MILESTONES[key];
      const summary = `TT ${year}: ${name}${x ? ` (${x})` : ''}${published ? '' : ', provisional'}`;
      const uid = `${corridor.id}-${year}-${key}@coss-assistant`;
      return { ...wholeDay(uid, milestones[key], summary, stamp), description: `${corridor.name}. Source: ${source}` };
    }),
  );
  return `${ical({ prodId, name: `${corridor.name}: milestones`, ttl: 12 * HOUR_S, events })}\r\n`;
}

export interface LastDay {
  /** The same for one window and party, so that an extension replaces the earlier entry. */
  readonly uid: string;
  readonly day: Day;
  readonly title: string;
  readonly stamp: Instant;
}

export function lastDayAttachment({ uid, day, title, stamp }: LastDay): {
  filename: string;
  contentType: string;
  base64: string;
} {
  const event = {
    ...wholeDay(uid, day, title, stamp),
    // Calendars keep the version with the highest number; minutes since 1970 only ever rise.
    sequence: Math.floor(Date.parse(stamp) / 60_000),
    // 09:00 on the day before.
    alarms: [{ type: ICalAlarmType.display, trigger: 15 * HOUR_S }],
  };
  const text = `${ical({ prodId, method: ICalCalendarMethod.PUBLISH, events: [event] })}\r\n`;
  return {
    filename: 'last-day.ics',
    contentType: 'text/calendar; charset=utf-8; method=PUBLISH',
    base64: Buffer.from(text).toString('base64'),
  };
}
