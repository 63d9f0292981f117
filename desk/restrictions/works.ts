import type { RestrictionClass } from '../../corridors/model.ts';
import { editionFor } from '../../corridors/pack.ts';
import { classOfRestriction } from '../../corridors/restrictions.ts';
import { type Aspects, type Change, dayDifferences, differences, type ImportReport } from '../../domain/difference.ts';
import { Refusal } from '../../domain/refusal.ts';
import { type Closure, layWorks, type Works } from '../../domain/restrictions/hits.ts';
import { consecutiveDays, type Restriction } from '../../domain/restrictions/restriction.ts';
import type { Subject } from '../../domain/subject.ts';
import { spellDays } from '../../domain/time/running-days.ts';
import type { RestrictionRow } from '../../formats/tables/imports/restrictions.ts';
import { shelf } from '../../store/shelf.ts';
import { catalogueOf } from '../calendar/year.ts';
import { type Action, type Context, forget, remember } from '../kernel/context.ts';
import { record } from '../register/record.ts';

export interface KeptRestriction {
  readonly year: number;
  readonly restriction: Restriction;
  readonly lifted: boolean;
  /** As the public last saw it. Null before its first publication, and once its lifting is published. */
  readonly published: Restriction | null;
}

const kept = shelf<KeptRestriction>('restriction', ({ year, restriction }) => ({
  id: `${year}:${restriction.id}`,
  year,
}));

export const aboutRestriction = (year: number, id: string): Subject => ({
  kind: 'restriction',
  id: `${year}:${id}`,
  year,
});

export const keptRestrictions = (context: Context, year?: number): Promise<KeptRestriction[]> =>
  remember(context, `restrictions:${year}`, () => kept.list(context, year === undefined ? {} : { year }));

export async function getRestriction(
  context: Context,
  year: number,
  id: string,
  { published = false } = {},
): Promise<KeptRestriction> {
  const found = await kept.get(context, `${year}:${id}`);
  if (!found || (published && !found.published))
    throw new Refusal('not-found', `Timetable ${year} has no restriction "${id}".`);
  return found;
}

export async function keepRestrictions(action: Action, restrictions: readonly KeptRestriction[]): Promise<void> {
  await kept.put(action, ...restrictions);
  forget(action, 'restrictions:');
}

export const inForce = ({ lifted, restriction }: KeptRestriction): boolean => !lifted && restriction.trafficHit > 0;

/** Lays any stretches over the year's catalogue and the pack's table of distances. */
export async function layOver<R extends Closure>(
  context: Context,
  year: number,
  closures: readonly R[],
): Promise<Works<R>> {
  return layWorks(closures, await catalogueOf(context, year), editionFor(context.pack, year).distances?.sections);
}

/** The restrictions in force, published or not. */
export async function worksOf(context: Context, year: number): Promise<Works> {
  const all = await keptRestrictions(context, year);
  const restrictions = all.filter(inForce).map(({ restriction }) => restriction);
  return remember(context, `restrictions:${year}:works`, () => layOver(context, year, restrictions));
}

export const classOf = (
  { pack }: Context,
  year: number,
  { days, trafficHit }: Restriction,
): RestrictionClass | undefined =>
  classOfRestriction(editionFor(pack, year).restrictions, consecutiveDays(days), trafficHit);

const ASPECTS: Aspects<Restriction> = {
  from: ({ from }) => from,
  to: ({ to }) => to,
  'traffic hit': ({ trafficHit }) => `${trafficHit} %`,
  IM: ({ im }) => im,
  reason: ({ reason }) => reason,
};

export const restrictionDifferences = (before: Restriction, after: Restriction): string[] => [
  ...differences(ASPECTS, before, after),
  ...dayDifferences(before.days, after.days),
];

export async function liftRestrictions(action: Action, restrictions: readonly KeptRestriction[]): Promise<void> {
  for (const { year, restriction } of restrictions)
    record(action, aboutRestriction(year, restriction.id), { type: 'restriction.lifted' });
  await keepRestrictions(
    action,
    restrictions.map((one) => ({ ...one, lifted: true })),
  );
}

/** Adds and updates, and tells no one. A `whole` file also lifts those that it leaves out. */
export async function takeRestrictions(
  action: Action,
  year: number,
  rows: readonly RestrictionRow[],
  { file, whole = false }: { file: string; whole?: boolean },
): Promise<ImportReport> {
  const known = new Map((await keptRestrictions(action, year)).map((one) => [one.restriction.id, one]));
  const [added, changed, taken]: [Change[], Change[], KeptRestriction[]] = [[], [], []];
  for (const { row: _, ...incoming } of rows) {
    const old = known.get(incoming.id);
    known.delete(incoming.id);
    const restriction = {
      ...incoming,
      im: incoming.im ?? old?.restriction.im ?? null,
      reason: incoming.reason ?? old?.restriction.reason ?? null,
    };
    const { id, from, to, days, trafficHit } = restriction;
    const what =
      old &&
      [...(old.lifted ? ['in force again'] : []), ...restrictionDifferences(old.restriction, restriction)].join('; ');
    if (what === '') continue;
    if (what) changed.push({ id, what });
    else added.push({ id, what: `${from} to ${to}, ${spellDays(days)}, ${trafficHit} %` });
    taken.push({ year, restriction, lifted: false, published: old?.published ?? null });
    record(action, aboutRestriction(year, id), { type: 'restriction.imported', from, to, days, trafficHit });
  }
  const left = [...known.values()].filter(({ lifted }) => whole && !lifted);
  await keepRestrictions(action, taken);
  await liftRestrictions(action, left);

  const works = await layOver(action, year, rows);
  const warnings = rows.flatMap((row) =>
    (['from', 'to'] as const)
      .filter((column) => !works.knows(row[column]))
      .map((column) => ({
        file,
        row: row.row,
        column,
        cause: `${row[column]} is neither in the catalogue nor in the table of distances, so no PaP is found to be hit`,
      })),
  );
  const removed = left.map(({ restriction }) => ({ id: restriction.id, what: 'lifted' }));
  return { added, changed, removed, unchanged: rows.length - taken.length, warnings };
}
