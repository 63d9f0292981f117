import { metresOf, placesOf, routeBetween } from '../../../corridors/distances.ts';
import { fold } from '../../names/fold.ts';
import { type Asking, answer, clarify, handoff, joinReplies, type Lookup, listed } from '../asking.ts';
import { mentions } from '../reading/question.ts';

/** The items whose names hold the most of the question's places. A place's first word is enough: "Zagreb" for "Zagreb RK OS". */
function named<Item>({ question }: Asking, items: readonly Item[], nameOf: (item: Item) => string): Item[] {
  const words = question.places.map(([place = '']) => fold(place).split(' ')[0] ?? '');
  const hits = items.map((item) => words.filter((word) => fold(nameOf(item)).split(' ').includes(word)).length);
  return items.filter((_, index) => hits[index] === Math.max(1, ...hits));
}

export const distanceLookup: Lookup = ({ edition: { distances }, question }) => {
  if (!distances) return handoff('unknown', 'I hold no table of distances for this corridor.');
  const [starts, ends] = [question.places[0], question.places.at(-1)];
  if (!starts && mentions(question, 'table')) {
    return answer(
      'The table of distances gives the km of each PaP section for the priority value. Name two places to look them up.',
      distances.source,
    );
  }
  if (!starts || !ends || question.places.length < 2) {
    return clarify('For a distance I need two places from the table of PaP sections. From where to where?');
  }
  const known = placesOf(distances.sections);
  const [route] = starts
    .flatMap((from) => ends.map((to) => (known.includes(from) ? routeBetween(distances.sections, from, to) : null)))
    .flatMap((found) => (found?.length ? [found] : []))
    .sort((a, b) => Number(a.length > 1) - Number(b.length > 1) || metresOf(a) - metresOf(b));
  if (!route) return handoff('unknown', `The table of distances does not join ${starts[0]} and ${ends[0]}.`);
  const total = `${route[0]?.from} to ${route.at(-1)?.to} is ${metresOf(route) / 1000} km`;
  const legs = route.map(({ to, metres }) => `${metres / 1000} km to ${to}`);
  return answer(
    route.length > 1 ? `${total} by the shortest chain of PaP sections: ${legs.join(', ')}.` : `${total}.`,
    distances.source,
  );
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
  const chosen = question.places.length
    ? named(asking, list, ({ name, handover }) => `${name} ${handover}`)
    : list.filter(({ im }) => ims.some(({ id }) => id === im));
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
