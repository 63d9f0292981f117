import type { Section, SectionRef } from '../../../domain/capacity/section.ts';
import { squash } from '../../../language/names/fold.ts';
import type { Match } from '../../../language/names/nearest.ts';
import { matchPap } from '../../../language/names/paps.ts';
import { matchStation } from '../../../language/names/stations.ts';
import { quoted, unclear, understood } from '../../../language/reading.ts';
import { type LegPart, legsIn, type WrittenForm } from '../form.ts';
import type { Read, Settler } from './settle.ts';

const stationsOf = (sections: readonly Section[]): string[] => sections.flatMap(({ from, to }) => [from, to]);

function readingOf(text: string, match: Match<string>, unknown: string): ReturnType<Read<string>> {
  if (match.kind === 'none') return unclear(`${quoted(text)} ${unknown}`);
  if (match.kind === 'tie') return unclear(`${quoted(text)} can be ${match.candidates.slice(0, 6).join(' or ')}`);
  return {
    ...understood(match.value),
    doubt: match.kind === 'near' ? `${quoted(text)} was taken as ${match.value}` : undefined,
  };
}

function papReader(catalogue: readonly Section[]): Read<string> {
  const paps = new Set(catalogue.map(({ pap }) => pap));
  return (text, scanned) =>
    readingOf(
      text,
      matchPap(text.replace(/^(?:(?:pap|no|nr|id)\b\W*)+(?=\p{L})|\s*\([^)]*\d:\d\d\)$/giu, ''), paps, scanned ? 2 : 0),
      'is not in the catalogue',
    );
}

function stationReader(own: readonly Section[], catalogue: readonly Section[]): Read<string> {
  return (text, scanned) => {
    const anywhere = matchStation(text, stationsOf(catalogue));
    const [pap] = own;
    if (!pap) return readingOf(text, anywhere, 'is no station in the catalogue');
    // A station that exists elsewhere is no misspelling of one on this PaP.
    const elsewhere = anywhere.kind === 'exact' && !stationsOf(own).includes(anywhere.value);
    return readingOf(
      text,
      elsewhere ? { kind: 'none' } : matchStation(text, stationsOf(own), scanned),
      `is not on ${pap.pap}`,
    );
  };
}

/** A leg under a label that we do not know must not vanish. */
function flagStrayPaps(
  { unread }: WrittenForm,
  legs: readonly SectionRef[],
  catalogue: readonly Section[],
  settler: Settler,
): void {
  const others = [...new Set(catalogue.map(({ pap }) => pap))].filter((pap) => !legs.some((leg) => leg.pap === pap));
  const line = unread.find((text) => others.some((pap) => squash(text).includes(squash(pap))));
  if (line) settler.flag('pap1', 'doubtful', `another PaP is named in ${quoted(line)}`);
}

export interface Route {
  /** Null unless every leg was read. */
  readonly legs: SectionRef[] | null;
  /** Each leg, as far as it was read. */
  readonly route: readonly Readonly<Record<LegPart, string | null>>[];
  readonly sections: readonly Section[];
}

export function readRoute(form: WrittenForm, catalogue: readonly Section[], settler: Settler): Route {
  const legs: SectionRef[] = [];
  const sections: Section[] = [];
  const route: Record<LegPart, string | null>[] = [];
  let whole = true;
  for (let leg = 1; leg <= legsIn(form.values); leg++) {
    const pap = settler.required(`pap${leg}`, papReader(catalogue));
    const own = catalogue.filter((section) => section.pap === pap);
    const [from = null, to = null] = (['from', 'to'] as const).map((end) =>
      settler.required(`${end}${leg}`, stationReader(own, catalogue)),
    );
    route.push({ pap, from, to });
    const first = own.findIndex((section) => section.from === from);
    const last = own.findLastIndex((section) => section.to === to);
    if (!pap || !from || !to) whole = false;
    else if (first < 0 || last < first) {
      whole = false;
      settler.flag(
        `to${leg}`,
        'impossible',
        `${pap} does not run from ${from} to ${to}: it runs from ${own[0]?.from} to ${own.at(-1)?.to}`,
      );
    } else {
      const before = whole ? legs.at(-1) : undefined;
      if (before && before.to !== from)
        settler.flag(
          `from${leg}`,
          'doubtful',
          `the leg before ends at ${before.to}; the stretch to ${from} would be tailor-made`,
        );
      legs.push({ pap, from, to });
      sections.push(...own.slice(first, last + 1));
    }
  }
  if (whole) flagStrayPaps(form, legs, catalogue, settler);
  return { legs: whole ? legs : null, route, sections };
}
