import { liveYears } from '../domain/calendar/timetable-year.ts';
import type { Day } from '../domain/time/day.ts';
import { contactsFor } from './contacts.ts';
import { feeRulesFor } from './fees.ts';
import { calendarFor, editionFor, type Pack } from './pack.ts';

/** What a valid pack still lacks for the timetable years in hand. */
export function gapsIn(pack: Pack, today: Day): string[] {
  const years = liveYears(today);
  const year = Math.max(...years);
  const ofYears = years.flatMap((one) => {
    const edition = editionFor(pack, one);
    return [
      edition.outdated && `Timetable year ${one} has no edition of its own; that of ${edition.year} is used.`,
      !calendarFor(pack, one).published && `Timetable year ${one} has no published calendar; its dates are derived.`,
    ];
  });
  const contacts = contactsFor(pack, year);
  const ofIms = editionFor(pack, year).ims.flatMap((im) => [
    !feeRulesFor(pack, year, im) && `${im.name} has no fee rules.`,
    !contacts.some((office) => office.im === im.id && office.role === 'oss' && office.email) &&
      `The one-stop shop of ${im.name} has no e-mail address.`,
  ]);
  const ofCoss = !contacts.some(({ role, email }) => role === 'coss' && email) && 'The C-OSS has no e-mail address.';
  return [...ofYears, ofCoss, ...ofIms].filter((gap) => gap !== false);
}
