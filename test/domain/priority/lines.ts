import type { PathRequest } from '../../../domain/capacity/request.ts';
import type { Ranking } from '../../../domain/priority/rank.ts';
import { kOn } from '../../../domain/priority/weight.ts';

/** A ranking in the form that the reference gives. */
export const linesOf = ({ placings }: Ranking, requests: readonly PathRequest[]) =>
  requests.flatMap(({ id }) =>
    placings.get(id)!.map(({ section, outcome, weight }) => {
      const { pap, from, to } = section;
      return { request: id, pap, from, to, outcome, k: kOn(section, weight) };
    }),
  );
