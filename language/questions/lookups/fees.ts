import { feeFor, feeRulesFor, outdatedNote } from '../../../corridors/fees.ts';
import type { Im } from '../../../corridors/pack.ts';
import { firstDayOfYear, timetableYearOf } from '../../../domain/calendar/timetable-year.ts';
import type { FeeCase } from '../../../domain/fees/fee.ts';
import { FEE_KINDS, type FeeKind, type FeeRule, goesByTiming } from '../../../domain/fees/rule.ts';
import { byMoment, type Moment, spellMoment } from '../../../domain/fees/timing.ts';
import { addDays, type Day } from '../../../domain/time/day.ts';
import { dayAt, instantAt, timeAt, toInstant } from '../../../domain/time/instant.ts';
import {
  type Asking,
  answer,
  clarify,
  handoff,
  imAndCountry,
  joinReplies,
  type Lookup,
  listed,
  type Reply,
} from '../asking.ts';
import type { Figures } from '../reading/figures.ts';
import { mentions } from '../reading/question.ts';

/** Which date is the cancellation: the one that the words call so, else the earliest of several, else today. */
function sortDates({ dates = [] }: Figures, kind: FeeKind, today: Day): Pick<FeeCase, 'runs' | 'on'> {
  const sorted = dates.toSorted(byMoment);
  const [first, second] = sorted;
  const implied = kind === 'cancellation' && second && !first?.role && second.role ? first : undefined;
  const on = sorted.find(({ role }) => role === 'on') ?? implied;
  const runs = sorted.filter((date) => date !== on);
  if (kind !== 'cancellation') return { runs: runs.length ? runs : sorted };
  return { runs, on: on ?? (first && first.day >= today ? { day: today } : undefined) };
}

/** "Ten days before" places a cancellation without any date, unless the rule goes by the month. */
function caseWithoutDates({ pack, year, question }: Asking, rule: FeeRule): Pick<FeeCase, 'runs' | 'on'> {
  const { noticeHours, days = 1 } = question.figures;
  const day = addDays(firstDayOfYear(year), 200);
  if (!goesByTiming(rule)) {
    return { runs: Array.from({ length: days }, (_, index) => ({ day: addDays(day, index) })) };
  }
  if (!noticeHours || rule.bands.some(({ until = {} }) => 'dayOfPreviousMonth' in until || 'monthsBefore' in until)) {
    return { runs: [] };
  }
  const on = toInstant(Date.parse(instantAt(day, '12:00', pack.zone)) - noticeHours * 3_600_000);
  return { runs: [{ day, time: '12:00' }], on: { day: dayAt(on, pack.zone), time: timeAt(on, pack.zone) } };
}

const spellCase = (runs: readonly Moment[], on: Moment | undefined): string =>
  `For ${runs.length > 3 ? `${runs.length} running days` : `the run on ${listed(runs.map(spellMoment))}`}${on ? `, cancelled on ${spellMoment(on)}` : ''}.`;

function feeAt(asking: Asking, kind: FeeKind, im: Im): Reply {
  const { pack, question, today } = asking;
  const { metres, chargePerKm, noticeHours } = question.figures;
  const dated = sortDates(question.figures, kind, today);
  const year = dated.runs[0] ? timetableYearOf(dated.runs[0].day) : asking.year;
  const found = feeRulesFor(pack, year, im);
  const rule = found?.rules[kind];
  const timing = rule && !dated.runs.length ? { on: dated.on, ...caseWithoutDates(asking, rule) } : dated;
  const fee = feeFor(pack, year, im, { kind, metres, chargePerKm, adHoc: mentions(question, 'reserve'), ...timing });
  if (!found || !rule || found.year > year) return handoff('unknown', fee.explanation);

  const title = `${imAndCountry(im)}, ${kind}, timetable ${year}.`;
  if (dated.runs.length) return answer(`${title} ${spellCase(dated.runs, dated.on)} ${fee.explanation}`, fee.source);
  const worked = metres || noticeHours || fee.missing.length ? fee.result : '';
  const parts = fee.amount === null ? [title, rule.text, worked] : [title, worked, rule.text];
  return answer(parts.filter(Boolean).join(' ') + outdatedNote(found.year, year), fee.source);
}

/** Who charges at all, for a question that names no IM. */
function overview({ pack, year, edition, question }: Asking, kind: FeeKind): Reply {
  const rules = edition.ims.map((im) => ({ im, found: feeRulesFor(pack, year, im) }));
  const verdictOf = (rule: FeeRule | undefined): string => {
    if (!rule?.bands.length) return 'Not published yet';
    return rule.bands.every((band) => !Object.keys(band).length) ? 'Free of charge' : 'A fee can apply';
  };
  const lines = ['Free of charge', 'A fee can apply', 'Not published yet'].flatMap((verdict) => {
    const ims = rules
      .filter(({ found }) => verdictOf(found?.rules[kind]) === verdict)
      .map(({ im }) => imAndCountry(im));
    return ims.length ? [`${verdict}: ${ims.join(', ')}.`] : [];
  });
  const ruleYear = Math.min(year, ...rules.map(({ found }) => found?.year ?? year));
  const text = [`Fees for ${kind} are national, set by each IM.${outdatedNote(ruleYear, year)}`, ...lines].join('\n');
  const sources = new Set(rules.flatMap(({ found }) => found?.rules[kind].source ?? []));
  const charged = lines.some((line) => line.startsWith('A fee'));
  if (!sources.size) return handoff('unknown', `I hold no ${kind} fees for this corridor.`);
  if (!charged) return answer(text, ...sources);
  const wantsAmount =
    question.figures.metres ||
    question.figures.dates ||
    !mentions(question, 'which', 'where', 'free', 'all', 'country', 'non-use');
  return wantsAmount
    ? clarify(`${text}\nFor which country?`)
    : answer(`${text}\nName a country for its rule.`, ...sources);
}

export const feeLookup =
  (kind: FeeKind): Lookup =>
  (asking) => {
    const [first, ...more] = asking.ims.map((im) => feeAt(asking, kind, im));
    return first ? joinReplies(first, ...more) : overview(asking, kind);
  };

export const allFeesLookup: Lookup = ({ pack, year, ims: [im, other] }, general) => {
  const found = im && !other ? feeRulesFor(pack, year, im) : undefined;
  if (!im || !found || found.year > year)
    return clarify('Which fee, in which country: withdrawal, cancellation or non-use?');
  const rules = FEE_KINDS.map((kind) => found.rules[kind]);
  const lines = [`${imAndCountry(im)}.${outdatedNote(found.year, year)}`, ...new Set(rules.map(({ text }) => text))];
  return joinReplies(answer(lines.join('\n'), ...rules.map(({ source }) => source)), general);
};
