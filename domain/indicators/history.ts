import type { Instant } from '../time/instant.ts';

/** The states that a thing has been in, oldest first, each with the moment at which it began. */
export type History<State> = readonly { readonly at: Instant; readonly state: State }[];

export const stateBefore = <State>(history: History<State>, moment: Instant): State | undefined =>
  history.findLast(({ at }) => at < moment)?.state;

/**
 * The state when a milestone ended. What was not yet `known` then counts as it first became known, which is how a
 * desk that starts in mid-year gets its figures; nothing after that moves them.
 */
export function stateAtMilestone<State>(
  history: History<State>,
  end: Instant,
  known: (state: State) => boolean,
): State | undefined {
  const then = stateBefore(history, end);
  if (then !== undefined && known(then)) return then;
  return (history.find(({ at, state }) => at >= end && known(state)) ?? history.at(-1))?.state;
}
