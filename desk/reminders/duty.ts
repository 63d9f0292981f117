import { findIm } from '../../corridors/pack.ts';
import type { Calendar } from '../../domain/calendar/milestones.ts';
import { partiesOf } from '../../domain/capacity/request.ts';
import type { Dossier } from '../../domain/dossier/dossier.ts';
import { isAnnual, nextSteps, WORKING_PHASES } from '../../domain/dossier/next-step.ts';
import { groupBy } from '../../domain/groups.ts';
import { addDays, type Day } from '../../domain/time/day.ts';
import { endOfDay } from '../../domain/time/instant.ts';
import { type Campaign, campaignNotice, staffDeadlineNotice } from '../../templates/notices/milestones.ts';
import { liveCalendars } from '../calendar/duty.ts';
import { policiesOf } from '../calendar/year.ts';
import { findDossiers } from '../dossiers/cabinet.ts';
import type { Action } from '../kernel/context.ts';
import { type Duty, someIds } from '../kernel/duty.ts';
import { tell, tellIm } from '../outbox/tell.ts';
import { applicantsByCode, peopleOf, staffOf } from '../people/directory.ts';
import { isTimeToRemind } from './lead-time.ts';

/** Dossiers' ids under each of the keys that they have. */
function idsBy(dossiers: readonly Dossier[], keysOf: (dossier: Dossier) => readonly string[]): Map<string, string[]> {
  const pairs = dossiers.flatMap((dossier) => keysOf(dossier).map((key) => ({ key, id: dossier.id })));
  return new Map([...groupBy(pairs, ({ key }) => key)].map(([key, group]) => [key, group.map(({ id }) => id)]));
}

async function remindApplicants(
  action: Action,
  { year, milestones }: Calendar,
  working: readonly Dossier[],
): Promise<void> {
  const { zone, office } = action;
  const everyone = new Map(
    [...(await applicantsByCode(action)).values()].filter(({ verified }) => verified).map(({ code }) => [code, []]),
  );
  const drafts = working.filter((dossier) => dossier.phase === 'draft-offer' && isAnnual(dossier));
  const toComment = idsBy(drafts, ({ request, draftAcceptedBy }) =>
    partiesOf(request).filter((party) => !draftAcceptedBy.includes(party)),
  );
  const late = policiesOf(action, year).lateRequests ? everyone : new Map();
  // That something opens is said once; that something closes, at every lead time.
  const once = office.remindDays.length ? [Math.min(...office.remindDays)] : [];
  const campaigns: [Campaign, Day, ReadonlyMap<string, string[]>, readonly number[]][] = [
    ['requests', milestones.requestDeadline, everyone, office.remindDays],
    ['late-opening', addDays(milestones.prebooking, 1), late, once],
    ['observations', milestones.observationsEnd, toComment, office.remindDays],
    ['late-end', milestones.lateRequestsEnd, late, office.remindDays],
    ['reserve', milestones.reserveCapacity, everyone, once],
  ];
  for (const [campaign, day, concerned, leads] of campaigns) {
    if (!concerned.size || !(await isTimeToRemind(action, `${campaign} ${year}`, day, leads))) continue;
    for (const [code, dossiers] of concerned) {
      tell(action, await peopleOf(action, [code]), campaignNotice(campaign, { year, day, zone }, dossiers), {
        staleAfter: endOfDay(day, zone),
      });
    }
  }
}

async function remindIms(action: Action, { year, milestones }: Calendar, working: readonly Dossier[]): Promise<void> {
  const { zone, office, pack } = action;
  const awaited = idsBy(working, (dossier) => {
    const due = nextSteps(dossier, milestones, zone).find(({ who }) => who === 'ims')?.due;
    return due ? dossier.ims.filter(({ indicator }) => indicator !== 'green').map(({ im }) => `${due} ${im}`) : [];
  });
  for (const [key, dossiers] of office.mailIms ? awaited : []) {
    const [day, im] = [key.slice(0, 10), key.slice(11)];
    if (!(await isTimeToRemind(action, `results ${im}`, day, office.remindDays))) continue;
    await tellIm(action, findIm(pack, year, im)?.id ?? im, campaignNotice('results', { year, day, zone }, dossiers), {
      staleAfter: endOfDay(day, zone),
    });
  }
}

async function remindStaff(action: Action, { year, milestones }: Calendar, working: readonly Dossier[]): Promise<void> {
  const { zone, office } = action;
  const owed = idsBy(working, (dossier) => {
    const steps = nextSteps(dossier, milestones, zone).flatMap(({ who, what, due }) =>
      who === 'coss' && due ? `${due} ${what}` : [],
    );
    const unranked = isAnnual(dossier) && ['submitted', 'checking', 'conflict'].includes(dossier.phase);
    return unranked
      ? [...steps, `${milestones.alternativesBy} Offer alternatives to any of these that lose a conflict`]
      : steps;
  });
  owed
    .set(`${milestones.catalogue} Publish the catalogue`, [])
    .set(`${milestones.reserveCapacity} Publish the reserve capacity`, []);
  for (const [key, dossiers] of owed) {
    const [day, what] = [key.slice(0, 10), key.slice(11)];
    if (!(await isTimeToRemind(action, `staff ${what}`, day, office.staffRemindDays))) continue;
    tell(action, await staffOf(action), staffDeadlineNotice(what, year, day, someIds(dossiers)), {
      staleAfter: endOfDay(day, zone),
    });
  }
}

/** Nothing runs on derived dates; the digest asks staff to confirm those. */
async function daily(action: Action): Promise<void> {
  for (const calendar of (await liveCalendars(action)).filter(({ published }) => published)) {
    const working = await findDossiers(action, { year: calendar.year, phases: WORKING_PHASES });
    for (const remind of [remindApplicants, remindIms, remindStaff]) await remind(action, calendar, working);
  }
}

export const remindersDuty: Duty = { operations: [], daily };
