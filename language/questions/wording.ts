import { type LookupName, PLACEHOLDER, type Placeholder, type Topic } from '../../corridors/topic.ts';
import { lastDayOfYear } from '../../domain/calendar/timetable-year.ts';
import { addDays, type Day, spellDay } from '../../domain/time/day.ts';
import { type Asking, answer, handoff, type Lookup, type Reply } from './asking.ts';
import { calendarLookup, priorityLookup, provisionalNote } from './lookups/allocation.ts';
import { contactsLookup, officesLookup } from './lookups/contacts.ts';
import { allFeesLookup, feeLookup } from './lookups/fees.ts';
import { imsLookup, invoicingLookup, nominationLookup } from './lookups/ims.ts';
import { bordersLookup, distanceLookup, sectionsLookup, terminalsLookup } from './lookups/network.ts';

const LOOKUPS: Readonly<Record<LookupName, Lookup>> = {
  withdrawal: feeLookup('withdrawal'),
  cancellation: feeLookup('cancellation'),
  'non-use': feeLookup('non-use'),
  fees: allFeesLookup,
  contacts: contactsLookup,
  regulators: officesLookup('regulator', 'regulatory body'),
  licensing: officesLookup('licensing', 'licensing authority'),
  ims: imsLookup,
  nomination: nominationLookup,
  invoicing: invoicingLookup,
  distance: distanceLookup,
  sections: sectionsLookup,
  borders: bordersLookup,
  terminals: terminalsLookup,
  calendar: calendarLookup,
  priority: priorityLookup,
};

/** Tables that change from year to year. Fees and calendars say so themselves. */
const AGEING: readonly LookupName[] = ['contacts', 'regulators', 'licensing', 'nomination', 'invoicing', 'terminals'];

function ownWords(topic: Topic, { pack, year, calendar }: Asking): Reply {
  const { milestones } = calendar;
  const days: Record<Exclude<Placeholder, 'year' | 'zone'>, Day> = {
    ...milestones,
    lateRequestsStart: addDays(milestones.prebooking, 1),
    lateAllocationStart: addDays(milestones.finalOffer, 1),
    observationsStart: addDays(milestones.draftOffer, 1),
    lastDay: lastDayOfYear(year),
  };
  let dated = false;
  const text = topic.text
    .map((passage) => passage.text)
    .join(' ')
    .replace(PLACEHOLDER, (_, name: Placeholder) => {
      if (name === 'year' || name === 'zone') return String({ year, zone: pack.zone }[name]);
      dated = true;
      return spellDay(days[name]);
    });
  if (!dated) return answer(text, ...topic.source);
  return answer(text + provisionalNote(calendar), ...new Set([...topic.source, calendar.source]));
}

export function replyOn(topic: Topic, asking: Asking): Reply {
  const general = ownWords(topic, asking);
  if (topic.handoff) return handoff('unknown', general.text);
  const ims = asking.ims.length ? asking.ims : asking.edition.ims.filter(({ id }) => id === topic.im);
  if (!topic.lookup) return general;
  const reply = LOOKUPS[topic.lookup]({ ...asking, ims }, general);
  const stale =
    asking.edition.outdated && AGEING.includes(topic.lookup) && reply.kind === 'answer' && reply !== general;
  return stale
    ? { ...reply, text: `${reply.text}\nThis is from another year's edition and may be outdated for ${asking.year}.` }
    : reply;
}
