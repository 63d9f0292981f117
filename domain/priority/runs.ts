import type { PathRequest } from '../capacity/request.ts';
import type { Passage } from '../capacity/route.ts';

/** Cuts a list wherever two neighbours do not belong together. */
export function splitWhere<T>(items: readonly T[], breaks: (before: T, after: T) => boolean): T[][] {
  const parts: T[][] = [];
  items.forEach((item, i) => {
    const before = items[i - 1];
    if (before === undefined || breaks(before, item)) parts.push([item]);
    else parts[parts.length - 1]?.push(item);
  });
  return parts;
}

/** Whether a leg that is no PaP lies between two passages that follow each other. */
export const isInterrupted = (before: Passage, after: Passage): boolean => after.leg - before.leg > 1;

const lengthOf = (run: readonly Passage[]): number => run.reduce((sum, { section }) => sum + section.metres, 0);

/** Of PaP legs interrupted by tailor-made ones, the one unbroken run that competes. Equally long runs: the first. */
export function competingRun<T extends Passage>(passages: readonly T[], start: PathRequest['start']): readonly T[] {
  const runs = splitWhere(passages, isInterrupted);
  if (start === 'middle') return runs.reduce((longest, run) => (lengthOf(run) > lengthOf(longest) ? run : longest), []);
  return (start === 'end' ? runs.at(-1) : runs[0]) ?? [];
}

/**
 * The unbroken runs on one PaP each, for dossiers that are one request.
 * Runs of two linked dossiers are one run where they share a section or meet end to end.
 */
export function runsOnOnePap<T extends Passage>(dossiers: readonly (readonly T[])[]): T[][] {
  const continues = ({ section: a }: T, { section: b }: T): boolean => a.pap === b.pap && a.to === b.from;
  const touch = (a: T, b: T): boolean => a.section === b.section || continues(a, b) || continues(b, a);
  let runs: { owner: number; passages: T[] }[][] = [];
  dossiers.forEach((passages, owner) => {
    for (const run of splitWhere(passages, (a, b) => isInterrupted(a, b) || !continues(a, b))) {
      const joined = runs.filter((parts) =>
        parts.some((part) => part.owner !== owner && part.passages.some((a) => run.some((b) => touch(a, b)))),
      );
      runs = [...runs.filter((parts) => !joined.includes(parts)), [...joined.flat(), { owner, passages: run }]];
    }
  });
  return runs.map((parts) => parts.flatMap(({ passages }) => passages));
}
