import { FEE_KINDS } from '../../domain/fees/rule.ts';
import type { QuestionContext } from './asking.ts';
import type { Library } from './library.ts';
import type { Figures } from './reading/figures.ts';
import { rankOf } from './reading/lexicon.ts';
import { mentions, type Question } from './reading/question.ts';
import { termOf } from './reading/words.ts';

const CONTINUES = /^\W*(?:and|what about|how about|same|also|what if)\b|\b(?:their|there|them)\W*$|\btheir\b/i;
const DETAILS = ['contact', 'email', 'phone', 'fax', 'address', 'web'].map(termOf);
/** Words that only carry an input: "the train runs on 10 May". */
const CARRIERS = new Set(
  'national given-place abroad km train run path day date when time timetable year before given-date given-notice'
    .split(' ')
    .map(termOf),
);
const FEE_WORDS = new Set(
  'cancel cost departure calculation-basis user basic reserve long length'.split(' ').map(termOf),
);

/** New dates add to the earlier ones when they play the other part; else they replace them. */
function mergeFigures(before: Figures, now: Figures): Figures {
  const [lone, ...more] = before.dates ?? [];
  const [added, ...others] = now.dates ?? [];
  if (!lone || !added || others.length) return { ...before, ...now };
  const role = added.role ?? (more.length || added.day > lone.day || lone.role === 'run' ? 'run' : 'on');
  const kept = more.length
    ? [lone, ...more].filter((date) => (date.role ?? 'run') !== role)
    : [lone].filter((date) => (role === 'on' ? true : date.role === 'on' && added.role === 'run'));
  const other = role === 'on' ? 'run' : 'on';
  return { ...before, ...now, dates: [...kept.map((date) => ({ ...date, role: other }) as const), { ...added, role }] };
}

/** The question, completed with what the thread already knows. */
export function inThread(
  { lexicon, entries }: Library,
  text: string,
  now: Question,
  context: QuestionContext,
): Question {
  const before = context.question;
  if (!before) return now;
  const aboutFee = FEE_KINDS.some((kind) => kind === entries.get(context.topic ?? '')?.topic.lookup);
  const givesFigures = Object.keys(now.figures).length > 0;
  const telling = now.terms.filter(
    (term) =>
      !['filler', 'plain'].includes(rankOf(lexicon, term)) &&
      !CARRIERS.has(term) &&
      !(aboutFee && givesFigures && FEE_WORDS.has(term)),
  );
  const supplies = givesFigures || now.ims.length > 0 || now.places.length > 0 || now.abroad;
  const onlyInputs = !telling.length && supplies;
  if (!onlyInputs && !CONTINUES.test(text)) return now;

  const ims = now.ims.length || now.abroad ? now.ims : before.ims;
  // A length and a charge belong to one IM's network.
  const { metres, chargePerKm, ...portable } = before.figures;
  const figures = mergeFigures(now.ims.length && before.ims.length ? portable : before.figures, now.figures);
  const places = now.places.length === 1 && before.places[0] ? [before.places[0], ...now.places] : now.places;
  const switchesFee = aboutFee && mentions(now, 'cancel', 'withdraw', 'non-use');
  const kept = before.terms.filter((term) => {
    if (term === 'abroad') return false;
    if (onlyInputs) return true;
    if (telling.every((one) => DETAILS.includes(one))) return !DETAILS.includes(term);
    return (term === termOf('national') && ims.length > 0) || (switchesFee && term === termOf('cost'));
  });
  const terms = [
    ...new Set([
      ...kept,
      ...now.terms.filter((term) => !onlyInputs || !FEE_WORDS.has(term) || term === termOf('reserve')),
    ]),
  ];
  return { ...now, terms, ims, figures, places: onlyInputs && !places.length ? before.places : places };
}

/** The topic picked from those that we offered: by its number, or by "yes" for the first. */
export function choiceIn(text: string, { choices = [] }: QuestionContext): string | undefined {
  const [, word = ''] = /^\W*(?:the )?(\w+)(?: one| please)?\W*$/.exec(text.toLowerCase()) ?? [];
  return choices[[/^(1|first|yes)$/, /^(2|second)$/, /^(3|third)$/].findIndex((pattern) => pattern.test(word))];
}
