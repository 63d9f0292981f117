import { metresOf, routeBetween } from '../../../corridors/distances.ts';
import type { Distance } from '../../../corridors/model.ts';
import { fold } from '../../names/fold.ts';
import {
  type Asking,
  answer,
  clarify,
  countriesOf,
  handoff,
  imAndCountry,
  joinReplies,
  type Lookup,
  listed,
} from '../asking.ts';
import { mentions } from '../reading/question.ts';

/** The items whose names hold the most of the question's places. A place's first word is enough: "Zagreb" for "Zagreb RK OS". */
function named<Item>({ question }: Asking, items: readonly Item[], nameOf: (item: Item) => string): Item[] {
  const words = question.places.map(([place = '']) => fold(place).split(' ')[0] ?? '');
  const hits = items.map((item) => words.filter((word) => fold(nameOf(item)).split(' ').includes(word)).length);
  return items.filter((_, index) => hits[index] === Math.max(1, ...hits));
}

/** Where stations share a name, the pair that the table joins most directly. */
function bestRoute(sections: readonly Distance[], starts: readonly string[], ends: readonly string[]): Distance[] {
  const [route = []] = starts
    .flatMap((from) => ends.map((to) => routeBetween(sections, from, to) ?? []))
    .filter((found) => found.length)
    .sort((a, b) => Number(a.length > 1) - Number(b.length > 1) || metresOf(a) - metresOf(b));
  return route;
}

export const distanceLookup: Lookup = ({ edition: { distances }, question }) => {
  if (!distances) return handoff('unknown', 'I hold no table of distances for this corridor.');
  // "Budapest Ferencváros" names one station twice.
  const [origin, ...stops] = question.places.filter(([name], index, all) => name !== all[index - 1]?.[0]);
  if (!origin && mentions(question, 'table')) {
    return answer(
      'The table of distances in Annex 4.E of the CID gives the km of each PaP section for the priority value. Name two places to look them up.',
      distances.source,
    );
  }
  if (!origin || !stops.length) {
    return clarify('For a distance I need two places from the table of PaP sections. From where to where?');
  }
  const route: Distance[] = [];
  for (const stop of stops) {
    const reached = route.at(-1)?.to;
    const stretch = bestRoute(distances.sections, reached ? [reached] : origin, stop);
    if (!stretch.length) {
      return handoff('unknown', `The table of distances does not join ${reached ?? origin[0]} and ${stop[0]}.`);
    }
    route.push(...stretch);
  }
  const total = `${route[0]?.from} to ${route.at(-1)?.to} is ${metresOf(route) / 1000} km`;
  const legs = route.map(({ to, metres }) => `${metres / 1000} km to ${to}`);
  const chain = stops.length > 1 ? 'these' : 'the shortest chain of';
  return answer(
    route.length > 1 ? `${total} by ${chain} PaP sections: ${legs.join(', ')}.` : `${total}.`,
    distances.source,
  );
};

export const sectionsLookup: Lookup = ({ edition, ims, question }) => {
  const { sections = [], source = '' } = edition.distances ?? {};
  const found = sections.filter((section) => !ims.length || ims.some(({ id }) => id === section.im));
  const spell = ({ from, to, metres }: Distance): string => `${from} – ${to}: ${metres / 1000} km`;
  const byLength = found.toSorted((a, b) => a.metres - b.metres);
  const [shortest, longest] = [byLength[0], byLength.at(-1)];
  if (!shortest || !longest) return handoff('unknown', 'The table of distances lists no PaP section there.');
  if (mentions(question, 'maximum')) return answer(`The longest PaP section is ${spell(longest)}.`, source);
  if (mentions(question, 'shortest')) return answer(`The shortest PaP section is ${spell(shortest)}.`, source);
  if (!ims.length) return clarify(`The PaP sections of which country: ${countriesOf(edition, 'or')}?`);
  const title = `PaP sections of ${listed(ims.map(imAndCountry))} (${found.length}):`;
  return answer([title, ...found.map(spell)].join('\n'), source);
};

export const bordersLookup: Lookup = (asking) => {
  const { edition, ims } = asking;
  if (!edition.borders) return handoff('unknown', 'I hold no list of border sections for this corridor.');
  const { list, source } = edition.borders;
  const chosen = named(asking, list, ({ name }) => name);
  const borders = chosen.length ? chosen : list.filter((border) => ims.every(({ id }) => border.ims.includes(id)));
  const countries = listed(ims.map(({ countryName }) => countryName));
  if (!borders.length) return answer(`The corridor has no border section between ${countries}.`, source);
  const sidesOf = (ids: readonly string[]): string[] =>
    edition.ims
      .filter(({ id }) => ids.includes(id))
      .map((im) => (borders.length > 6 ? im.country : `${im.name}, ${im.countryName}`));
  const lines = borders.map(({ name, ims }) => `${name} (${sidesOf(ims).join(' / ')})`);
  return answer(
    [`Cross-border sections${countries && ` of ${countries}`} (${lines.length}):`, ...lines].join('\n'),
    source,
  );
};

export const terminalsLookup: Lookup = (asking, general) => {
  const { edition, ims, question } = asking;
  const { list = [], source = '' } = edition.terminals ?? {};
  const inCountry = list.filter(({ im }) => !ims.length || ims.some(({ id }) => id === im));
  const atPlace = named(asking, inCountry, ({ name, handover }) => `${name} ${handover}`);
  const chosen = question.places.length ? atPlace : ims.length ? inCountry : [];
  if (chosen.length) {
    const lines = chosen.map(
      ({ name, handover, web }) => `${name}, handover point ${handover}${web ? `: ${web}` : ''}`,
    );
    return answer([`Terminals (${lines.length}):`, ...lines].join('\n'), source);
  }
  if (ims.length || question.places.length)
    return handoff('unknown', `I hold no list of terminals there. ${general.text}`);
  const lines = edition.ims.flatMap(({ id, countryName }) => {
    const names = list.filter(({ im }) => im === id).map(({ name }) => name);
    return names.length ? [`${countryName}: ${names.join('; ')}`] : [];
  });
  return joinReplies(general, answer(lines.length ? [`It lists ${list.length}.`, ...lines].join('\n') : '', source));
};
