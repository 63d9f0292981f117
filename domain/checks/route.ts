import { daysOfYear, firstDayOfYear, lastDayOfYear } from '../calendar/timetable-year.ts';
import { passagesOf, sameName } from '../capacity/route.ts';
import { spellDay } from '../time/day.ts';
import { commonDays, countDays, hasNoDays, spellDays, withoutDays } from '../time/running-days.ts';
import { type Checker, failed, notChecked, passed } from './finding.ts';

const NO_ROUTE = notChecked('The route is not on record.');

export const checkCorridorOffer: Checker = (request, { uses, faults }, { catalogue, process, year, partners = [] }) => {
  if (!request.legs.length) return NO_ROUTE;
  if (![request, ...partners].some(({ legs }) => legs.some(({ kind }) => kind === 'pap')))
    return failed(
      'referral',
      'The request holds no PaP or reserve capacity, so it is a matter for the infrastructure managers.',
    );
  if (!catalogue.sections.length) return notChecked(`There is no catalogue for timetable ${year} yet.`);
  if (faults.length) return failed('missing-data', faults.map(({ cause }) => cause).join(' '));
  const reserve = uses.find(({ section }) => section.product === 'RC');
  if (reserve && process === 'annual')
    return failed('referral', `${reserve.section.pap} is reserve capacity, which is not part of the annual offer.`);
  if (
    uses.length &&
    request.days &&
    !hasNoDays(commonDays(request.days, daysOfYear(year))) &&
    uses.every(({ counted }) => hasNoDays(counted))
  )
    return failed('referral', 'None of the requested sections is offered on any of the requested days.');
  const partly = uses.find(
    ({ requested, counted }) => countDays(commonDays(requested, daysOfYear(year))) > countDays(counted),
  );
  if (!partly) return passed('Every requested section is in the catalogue.');
  const { pap, from, to } = partly.section;
  return passed(
    `${pap} is not offered from ${from} to ${to} on every requested day. The other days are left to the infrastructure managers.`,
  );
};

/** "Břeclav pred" is at Břeclav: a yard's name starts with its town's. */
const isAt = (station: string, place: string): boolean =>
  sameName(
    station
      .split(/[\s-]+/)
      .slice(0, place.split(/[\s-]+/).length)
      .join(' '),
    place,
  );

export const checkBorder: Checker = (request, route, { catalogue, countryOf, borderStations, partners = [] }) => {
  const uses = [...route.uses, ...partners.flatMap(({ legs }) => passagesOf(legs, catalogue).uses)];
  if (!uses.length) return NO_ROUTE;
  const countries = new Set(uses.map(({ section }) => (section.im === null ? null : countryOf(section.im))));
  const legs = [request, ...partners].flatMap(({ legs }) => legs);
  if ([...countries].filter(Boolean).length < 2) {
    const ends = new Set(legs.flatMap(({ from, to }) => [from, to]));
    for (const { name, country } of borderStations)
      if ([...ends].some((end) => isAt(end, name))) countries.add(country);
  }
  const known = [...countries].filter((country) => country !== null);
  if (known.length > 1) return passed(`It runs through ${known.join(', ')}.`);
  if (countries.has(null) || route.faults.length) return notChecked('The country of some sections is not known.');
  if (legs.some(({ kind }) => kind !== 'pap'))
    return notChecked(`Its PaPs lie within ${known[0]}, and the countries of its other legs are not known.`);
  return failed(
    'rejection',
    `The route stays within ${known[0]}. Corridor capacity is for trains that cross at least one border.`,
  );
};

export const checkContinuity: Checker = ({ legs }) => {
  if (!legs.length) return NO_ROUTE;
  const gaps = legs.flatMap(({ from }, i) => {
    const before = legs[i - 1];
    return before && !sameName(before.to, from)
      ? [`Leg ${i} ends at ${before.to}, but leg ${i + 1} starts at ${from}.`]
      : [];
  });
  return gaps.length ? failed('missing-data', gaps.join(' ')) : passed('Each leg starts where the one before it ends.');
};

export const checkRunningDays: Checker = ({ days, legs }, _route, { year, lead }) => {
  if (!days && (lead === 'pcs' || !legs.length)) return notChecked('The running days are not on record.');
  if (!days || hasNoDays(days)) return failed('missing-data', 'The request names no running days.');
  const outside = withoutDays(days, daysOfYear(year));
  if (hasNoDays(outside)) return passed(`All lie in timetable ${year}.`);
  const period = `timetable ${year}, which runs from ${spellDay(firstDayOfYear(year))} to ${spellDay(lastDayOfYear(year))}`;
  return countDays(outside) === countDays(days)
    ? failed('missing-data', `None of the running days lies in ${period}.`)
    : failed('correction', `Some running days lie outside ${period}: ${spellDays(outside)}.`);
};
