import { showCalendars } from '../../desk/calendar/duty.ts';
import { milestoneFeed } from '../../formats/icalendar.ts';
import type { Page } from '../kit/page.ts';

export const calendarFeedPage: Page = {
  path: '/calendar.ics',
  roles: ['public'],
  async show(visit) {
    const bytes = milestoneFeed({ id: visit.corridor, name: visit.name }, await visit.run(showCalendars), visit.now);
    return { filename: 'milestones.ics', contentType: 'text/calendar; charset=utf-8', bytes, inline: true };
  },
};
