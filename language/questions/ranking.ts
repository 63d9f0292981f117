import type { Topic } from '../../corridors/topic.ts';
import type { Library } from './library.ts';
import { type Rank, rankOf } from './reading/lexicon.ts';
import type { Question } from './reading/question.ts';

export interface Candidate {
  readonly topic: Topic;
  /** How much of the question the topic explains. */
  readonly score: number;
  /** The specific terms by which its keys were met. */
  readonly subjects: readonly string[];
  /** The specific terms that it does not know. */
  readonly unexplained: readonly string[];
  /** Whether it explains enough of the question to be given as the answer. */
  readonly sure: boolean;
}

const IN_KEY: Readonly<Record<Rank, number>> = { specific: 3, general: 1, filler: 1 };
const IN_TEXT: Readonly<Record<Rank, number>> = { specific: 1.2, general: 0.25, filler: 0.1 };
/** What counts against a topic: a word of some other topic, a word of none, and an unknown name. */
const AGAINST = { other: 1, unknown: 1.9, stranger: 1.5 };
/** The full-text score only settles near ties. */
const FULL_TEXT = 0.3;

/** The topics that the question touches, best first. */
export function rankTopics({ lexicon, entries, index }: Library, question: Question): Candidate[] {
  const results = index.search(question.terms.join(' '));
  const best = results[0]?.score ?? 1;
  const specific = question.terms.filter((term) => rankOf(lexicon, term) === 'specific');
  const met = new Set(results.flatMap(({ terms }) => terms));

  return results
    .flatMap((result) => {
      const entry = entries.get(result.id);
      if (!entry) return [];
      const keyed = new Set(entry.keys.filter((key) => key.every((term) => question.terms.includes(term))).flat());
      const explained = result.terms.reduce(
        (sum, term) => sum + (keyed.has(term) ? IN_KEY : IN_TEXT)[rankOf(lexicon, term)],
        0,
      );
      const subjects = specific.filter((term) => keyed.has(term));
      const unexplained = specific.filter((term) => !result.terms.includes(term));
      const against = unexplained.reduce(
        (sum, term) => sum + (met.has(term) ? AGAINST.other : AGAINST.unknown),
        question.strangers.length * AGAINST.stranger,
      );
      // Without a specific key, a topic must know every specific word of the question; without any key, two or more.
      const sure = subjects.length
        ? explained > against
        : !unexplained.length && (keyed.size > 0 || specific.length >= 2);
      return [
        { topic: entry.topic, score: explained + (FULL_TEXT * result.score) / best, subjects, unexplained, sure },
      ];
    })
    .sort((a, b) => b.score - a.score);
}

/** A second topic worth giving: it fits nearly as well, or is about something that the first leaves out. */
export function runnerUp([first, ...others]: readonly Candidate[]): Candidate | undefined {
  if (!first) return undefined;
  return others.find(
    ({ topic, score, subjects, sure }) =>
      sure &&
      !topic.handoff &&
      (score > first.score * 0.9 ||
        (score > first.score * 0.6 && subjects.some((term) => first.unexplained.includes(term)))),
  );
}
