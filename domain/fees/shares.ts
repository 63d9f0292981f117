import { type Catalogue, type SectionUse, sectionsUsed } from '../capacity/route.ts';
import { type SectionRef, sectionKey } from '../capacity/section.ts';
import { daysLeft } from '../dossier/changes.ts';
import type { Dossier } from '../dossier/dossier.ts';
import { commonDays, hasNoDays, listDays, type RunningDays, shiftDays } from '../time/running-days.ts';
import type { Moment } from './timing.ts';

/** What one IM loses: a length, on days that are the same all along it. */
export interface ImShare {
  /** As the catalogue names it. */
  readonly im: string | null;
  readonly metres: number;
  /** Departures from the IM's first section. */
  readonly runs: readonly Moment[];
}

/** Splits the PaP sections given up on `days` among their IMs, in running order. What is already cancelled is left out. */
export function sharesOf(
  dossier: Dossier,
  catalogue: Catalogue,
  days: RunningDays,
  sections: readonly SectionRef[] | null = null,
): ImShare[] {
  const shares = new Map<string, { first: SectionUse; days: RunningDays; metres: number }>();
  for (const use of sectionsUsed(dossier.request, catalogue).uses) {
    const left = commonDays(days, daysLeft(dossier, use.section));
    if (hasNoDays(left) || sections?.every((one) => sectionKey(one) !== sectionKey(use.section))) continue;
    const key = [use.section.im, left.first, left.bits].join(' ');
    const share = shares.get(key) ?? { first: use, days: left, metres: 0 };
    shares.set(key, { ...share, metres: share.metres + use.section.metres });
  }
  return [...shares.values()].map(({ first: { section, shift }, days: left, metres }) => ({
    im: section.im,
    metres,
    runs: listDays(shiftDays(left, shift)).map((day) => ({ day, time: section.departure })),
  }));
}
