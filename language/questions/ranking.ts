import type { Topic } from '../../corridors/topic.ts';
import type { Library } from './library.ts';
import { type Rank, rankOf } from './reading/lexicon.ts';
import type { Question } from './reading/question.ts';
import { isMilestoneCode } from './reading/words.ts';

export interface Candidate {
  readonly topic: Topic;
  /** How much of the question the topic explains. */
  readonly score: number;
  /** The telling terms by which its keys were met. */
  readonly subjects: readonly string[];
  /** The telling terms that it does not know. */
  readonly lacking: readonly string[];
  /** Whether it explains enough of the question to be given as the answer. */
  readonly sure: boolean;
}

const IN_KEY: Readonly<Record<Rank, number>> = { specific: 3, plain: 2, general: 1, filler: 0.7 };
const IN_TEXT: Readonly<Record<Rank, number>> = { specific: 1.2, plain: 0.6, general: 0.25, filler: 0 };
/** A word that few topics use says more. */
const RARE = { topics: 4, factor: 1.5 };
/** What counts against a topic: an everyday word that it lacks, a word of some other topic, of none, an unknown name. */
const AGAINST = { plain: 0.25, other: 1, unknown: 2.4, stranger: 1.5 };
/** A fact from a table, given to the wrong question, misleads more than a paragraph does. */
const LOOKUP_CAUTION = 1.4;
/** The full-text score only settles near ties. */
const FULL_TEXT = 0.3;

const sum = <Item>(items: readonly Item[], weigh: (item: Item) => number): number =>
  items.reduce((total, item) => total + weigh(item), 0);

/** The topics that the question touches, best first. */
export function rankTopics({ lexicon, entries, index }: Library, question: Question): Candidate[] {
  const rank = (term: string): Rank => rankOf(lexicon, term);
  const meaningful = question.terms.filter((term) => rank(term) !== 'filler');
  const telling = meaningful.filter((term) => rank(term) !== 'general');
  const results = index.search(meaningful.join(' '));
  const best = results[0]?.score ?? 1;
  const topicsWith = (term: string): number => results.filter(({ terms }) => terms.includes(term)).length;
  const rarity = new Map(meaningful.map((term) => [term, topicsWith(term) <= RARE.topics ? RARE.factor : 1]));
  const doubt = (term: string): number =>
    AGAINST[rank(term) === 'plain' ? 'plain' : lexicon.known.has(term) || term.includes('-') ? 'other' : 'unknown'];
  const holds = (key: readonly string[]): boolean => key.every((term) => question.terms.includes(term));

  return results
    .flatMap(({ id, terms, score }) => {
      const entry = entries.get(id);
      if (!entry || entry.unless.some(holds)) return [];
      const keyed = [...new Set(entry.keys.filter(holds).flat())];
      const outside = meaningful.filter((term) => !keyed.includes(term));
      const explained =
        sum(keyed, (term) => IN_KEY[rank(term)]) +
        sum(outside, (term) => (terms.includes(term) ? IN_TEXT[rank(term)] * (rarity.get(term) ?? 1) : 0));
      const subjects = telling.filter((term) => keyed.includes(term));
      const lacking = telling.filter((term) => !terms.includes(term));
      const against = sum(lacking, doubt) + question.strangers.length * AGAINST.stranger;
      // The weaker the key that was met, the more of the question the topic must know.
      const sure = subjects.length
        ? explained > against * (entry.topic.lookup ? LOOKUP_CAUTION : 1)
        : keyed.length
          ? explained > 1 + 2 * against || (against < 1 && outside.length <= 1 && keyed.length > lacking.length)
          : explained > 2.4 + 2 * against;
      const weak =
        keyed.length === 1 &&
        !subjects.length &&
        !isMilestoneCode(keyed[0] ?? '') &&
        outside.length > 1 &&
        explained < 2;
      return [
        { topic: entry.topic, score: explained + (FULL_TEXT * score) / best, subjects, lacking, sure: sure && !weak },
      ];
    })
    .sort((a, b) => b.score - a.score);
}

/** A second topic worth giving: it fits nearly as well, or knows something that the first leaves out. */
export function runnerUp([first, ...others]: readonly Candidate[]): Candidate | undefined {
  if (!first) return undefined;
  return others.find(({ topic, score, lacking, sure }) => {
    const adds = first.lacking.some((term) => !lacking.includes(term));
    return (
      !topic.handoff &&
      (adds ? (sure || !lacking.length) && score > first.score * 0.55 : sure && score > first.score * 0.85)
    );
  });
}
