import { Refusal } from '../../domain/refusal.ts';
import { WEEKDAYS } from '../../domain/time/day.ts';
import { namesStation, tellingWords } from '../../language/chat/mentions.ts';
import { datesIn } from '../../language/questions/dates.ts';
import { bundle } from '../../templates/bundle.ts';
import type { Notice } from '../../templates/notice.ts';
import { remark } from '../../templates/notices/chat/remarks.ts';
import { showHowToApply } from '../applications/blank.ts';
import { findFreePaps, showOffer } from '../catalogue/free.ts';
import { ownRestrictions, publishedRestrictions } from '../restrictions/queries.ts';
import { namedById, noSuchDossier } from './dossiers/naming.ts';
import { awaitFollowUp, type Responder, speakingAs, textsOf } from './talk.ts';

// What the desk itself publishes about the corridor, beside the pack.

export const blankForm: Responder = async ({ context }) => ({
  open: true,
  notice: await showHowToApply.run(context, {}),
});

const WEEKDAY = `(?:${WEEKDAYS.map((name) => `${name}s?|${name.slice(0, 3)}`).join('|')})\\b`;
const WEEKDAY_LIST = new RegExp(
  `\\b(?:${WEEKDAY}(?:\\s*(?:,|-|–|to|and)\\s*${WEEKDAY})*|daily|weekdays|weekends)`,
  'i',
);
const PLACES =
  /\b(?:from|between) (\p{L}.*?) (?:to|and) (\p{L}.*?)(?= (?:on|in|for|from|until|between|daily|every|next|are|is|still|tt)\b|[,?!]|\.?$)/iu;

function placesIn(words: string, stations: readonly string[]): string[] {
  const written = PLACES.exec(words)?.slice(1);
  const named = tellingWords(words).flatMap((word) => stations.find((station) => namesStation([word], station)) ?? []);
  return written ?? [...new Set(named)];
}

export const freePaps: Responder = async (talk) => {
  const { context } = talk;
  const texts = textsOf(talk);
  const { stations } = await showOffer.run(context, {});
  if (!stations.length) return null;
  const [from, to] = texts.map((words) => placesIn(words, stations)).find(({ length }) => length === 2) ?? [];
  if (
    !from &&
    !talk.following &&
    !/^\W*(?:which|what|any|are there|is there|show|list|free|available)\b(?! (?:is|does|happens)\b)/i.test(talk.text)
  )
    return null;
  awaitFollowUp(talk, 'free-paps', from ? 'detail' : 'words');
  if (!from)
    return {
      open: !talk.following,
      asksBack: true,
      notice: remark('From where to where? Name two stations, and the weekdays if you like.'),
    };

  const dates =
    texts.map((words) => datesIn(words.replace(WEEKDAY_LIST, ''), context.today)).find(({ length }) => length) ?? [];
  const input = findFreePaps.input.safeParse({
    ...{ from, to, firstDay: dates[0]?.day, lastDay: dates.at(-1)?.day },
    days: texts.flatMap((words) => WEEKDAY_LIST.exec(words) ?? [])[0],
    year: dates.length ? undefined : texts.flatMap((words) => /20\d\d/.exec(words) ?? [])[0],
  });
  if (!input.success)
    throw new Refusal(
      'invalid-input',
      'Please name the two stations, as in "Which PaPs are free from … to … on Mon-Fri?"',
    );
  return { open: !talk.following, notice: (await findFreePaps.run(context, input.data)).notice };
};

export const restrictions: Responder = async (talk) => {
  const { dossiers, stray } = await namedById(talk, talk.text);
  const applicants = talk.contacts.filter(({ role }) => role === 'applicant');
  const wantsOwn = dossiers.length || stray || /\b(?:us|my|our)\b|^\W*\w+\W*$/i.test(talk.text);
  if (!applicants.length || !wantsOwn)
    return { open: true, notice: (await publishedRestrictions.run(talk.context, {})).notice };
  if (stray) throw noSuchDossier(talk);
  const notices: Notice[] = [];
  for (const contact of applicants)
    notices.push((await ownRestrictions.run(speakingAs(talk, contact), { dossier: dossiers[0]?.id })).notice);
  const [first, ...more] = notices;
  return first ? { notice: bundle([first, ...more]) } : null;
};
