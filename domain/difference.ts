import type { Problem } from './refusal.ts';
import { hasNoDays, type RunningDays, spellDays, withoutDays } from './time/running-days.ts';

/** What an import does to one thing, in words. */
export interface Change {
  readonly id: string;
  readonly what: string;
}

export interface ImportReport {
  readonly added: readonly Change[];
  readonly changed: readonly Change[];
  readonly removed: readonly Change[];
  readonly unchanged: number;
  readonly warnings: readonly Problem[];
}

/** The aspects of a thing by name, each as people read it. Null is unknown. */
export type Aspects<Thing> = Readonly<Record<string, (thing: Thing) => string | number | boolean | null>>;

const spell = (value: string | number | boolean | null): string =>
  typeof value === 'boolean' ? (value ? 'yes' : 'no') : String(value ?? 'not stated');

/** Such as `departure 02:00 → 02:10`. */
export function differences<Thing>(aspects: Aspects<Thing>, before: Thing, after: Thing): string[] {
  return Object.entries(aspects).flatMap(([name, of]) => {
    const [was, is] = [of(before), of(after)];
    return was === is ? [] : [`${name} ${spell(was)} → ${spell(is)}`];
  });
}

/** Names the days themselves, since two long patterns can look alike. */
export function dayDifferences(before: RunningDays, after: RunningDays): string[] {
  const [added, removed] = [withoutDays(after, before), withoutDays(before, after)];
  return [
    ...(hasNoDays(added) ? [] : [`days added: ${spellDays(added)}`]),
    ...(hasNoDays(removed) ? [] : [`days removed: ${spellDays(removed)}`]),
  ];
}
