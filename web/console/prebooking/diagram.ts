import type { ConflictView } from '../../../desk/prebooking/proposal/view.ts';
import { type Catalogue, indexCatalogue, type Passage, stretchOf } from '../../../domain/capacity/route.ts';
import type { Section, SectionRef } from '../../../domain/capacity/section.ts';
import { arrives, departs, MINUTES_A_DAY, travel } from '../../../domain/capacity/timing.ts';
import { type Content, type Html, html } from '../../kit/html.ts';

const [TOP, RIGHT, BOTTOM] = [44, 10, 26];
const LABEL_HEIGHT = 14;
/**
 * Scaled down to a phone the lettering would be too small, so a phone gets a drawing of its own. `margin` is in
 * minutes; requests on one PaP are drawn side by side, `lane` pixels apart.
 */
const SHEETS = [
  { name: 'wide', width: 1000, left: 130, letters: 19, margin: 180, lane: 10, mostHours: 16 },
  { name: 'narrow', width: 380, left: 92, letters: 13, margin: 90, lane: 5, mostHours: 6 },
] as const;
type Sheet = (typeof SHEETS)[number];

export const DIAGRAM_STYLE = `
.diagram.on-narrow { display: none; }
@media screen and (max-width: 44rem) { .diagram.on-wide { display: none; } .diagram.on-narrow { display: block; } }
.diagram > svg { display: block; width: 100%; height: auto; font-size: 12px; }
.diagram text { fill: var(--quiet); }
.diagram .grid { stroke: var(--line); }
.diagram .contested { fill: var(--danger-wash); opacity: 0.45; }
.diagram polyline { fill: none; stroke: var(--edge); stroke-linejoin: round; }
.diagram .run polyline { stroke: var(--tone); stroke-width: 3; }
.diagram .run text { fill: var(--tone); font-weight: 600; paint-order: stroke; stroke: var(--surface); stroke-width: 4; }
.diagram .danger polyline { stroke-dasharray: 2 4; }
.diagram .info polyline { stroke-dasharray: 9 4; }
.diagram figcaption { display: flex; flex-wrap: wrap; gap: 0.25rem 1.25rem; color: var(--quiet); }
`;

const KINDS = {
  'pre-booked': ['good', 'Pre-booked'],
  lost: ['danger', 'Lost'],
  undecided: ['warning', 'Undecided'],
  alternative: ['info', 'Alternative'],
} as const;

interface Run {
  readonly dossier: string;
  readonly kind: keyof typeof KINDS;
  readonly stretch: SectionRef;
}

type Point = readonly [minutes: number, y: number];

/** Stations stand by distance, but never so close that their names collide. */
function axisOf(sections: readonly Section[]): Map<string, number> {
  const total = sections.reduce((sum, { metres }) => sum + metres, 0) || 1;
  const axis = new Map([[sections[0]?.from ?? '', TOP]]);
  let y = TOP;
  for (const { to, metres } of sections) {
    y += Math.max(18, Math.round((metres / total) * 240));
    axis.set(to, y);
  }
  return axis;
}

function pointsOf(passages: readonly Passage[], axis: ReadonlyMap<string, number>, dayOffset = 0): Point[] {
  const stops = passages.flatMap((passage) => [
    [departs(passage), axis.get(passage.section.from)] as const,
    [arrives(passage), axis.get(passage.section.to)] as const,
  ]);
  return stops.flatMap(([minutes, y]) => (y === undefined ? [] : [[minutes + dayOffset * MINUTES_A_DAY, y] as const]));
}

const runsOf = ({ requests }: ConflictView): Run[] =>
  requests.flatMap(({ dossier, stretches, alternative }) => [
    ...stretches.flatMap((stretch) =>
      stretch.outcome === 'tailor-made' ? [] : [{ dossier, kind: stretch.outcome, stretch }],
    ),
    ...alternative.map((stretch) => ({ dossier, kind: 'alternative' as const, stretch })),
  ]);

function drawOver(pap: string, conflict: ConflictView, catalogue: Catalogue, sheet: Sheet): Content {
  const { width, left, letters, margin, lane, mostHours } = sheet;
  const axis = axisOf(catalogue.paps.get(pap) ?? []);
  const courses = new Map([...catalogue.paps].map(([id, sections]) => [id, travel(sections, 0, 0)]));
  const main = pointsOf(courses.get(pap) ?? [], axis);
  const bottom = Math.max(...axis.values());

  /** A PaP runs every day, so it is drawn on the day that lies nearest to the contested one. */
  const nearest = (passages: readonly Passage[]): Point[] => {
    const [first] = pointsOf(passages, axis);
    const beside = main.findLast(([, y]) => y === first?.[1]);
    return first && beside ? pointsOf(passages, axis, Math.round((beside[0] - first[0]) / MINUTES_A_DAY)) : [];
  };
  const runs = runsOf(conflict).flatMap((run) => {
    const { pap: id, from, to } = run.stretch;
    const sections = stretchOf(catalogue.paps.get(id) ?? [], from, to);
    const points = nearest((courses.get(id) ?? []).filter(({ section }) => sections.includes(section)));
    return points.length > 1 ? [{ ...run, points }] : [];
  });

  const times = [main, ...runs.map(({ points }) => points)].flat().map(([minutes]) => minutes);
  const [start, end] = [Math.min(...times) - margin, Math.max(...times) + margin];
  const x = (minutes: number): number =>
    Math.round(left + ((minutes - start) / (end - start)) * (width - left - RIGHT));
  const line = (points: readonly Point[], dx = 0): Html =>
    html`<polyline points="${points.map(([minutes, y]) => `${x(minutes) + dx},${y}`).join(' ')}"/>`;
  const step = 60 * Math.ceil((end - start) / 60 / mostHours);
  const hours = Array.from(
    { length: Math.floor((end - start) / step) + 1 },
    (_, i) => (Math.ceil(start / step) + i) * step,
  ).filter((minutes) => x(minutes) < width - 20);

  const paps = [...courses].flatMap(([id, passages]) => {
    const points = nearest(passages);
    const [first] = points;
    return first && points.length > 1 && first[0] >= start && first[0] <= end ? [{ id, points, first }] : [];
  });
  const papLines = paps
    .sort((a, b) => a.first[0] - b.first[0])
    .map(
      ({ id, points, first: [minutes, y] }, i) =>
        html`<g>${line(points)}<text x="${x(minutes)}" y="${y - 6 - (i % 3) * 13}" text-anchor="middle">${id}</text></g>`,
    );

  const heights: number[] = [];
  const runLines = runs.map(({ dossier, kind, stretch, points }, i) => {
    const lanes = [...new Set(runs.filter((run) => run.stretch.pap === stretch.pap).map((run) => run.dossier))];
    const dx = Math.round((lanes.indexOf(dossier) - (lanes.length - 1) / 2) * lane);
    // Each label stands at a height of its own along the line.
    const [top, foot] = [points[0]?.[1] ?? 0, points.at(-1)?.[1] ?? 0];
    let y = top + ((foot - top) * (i + 1)) / (runs.length + 1);
    while (y + LABEL_HEIGHT < foot && heights.some((other) => Math.abs(other - y) < LABEL_HEIGHT)) y += LABEL_HEIGHT;
    heights.push(y);
    const [before, after] = [points.findLast((point) => point[1] <= y), points.find((point) => point[1] > y)];
    const minutes =
      before && after ? before[0] + ((after[0] - before[0]) * (y - before[1])) / (after[1] - before[1]) : start;
    const [tone, name] = KINDS[kind];
    const isLeft = kind !== 'alternative';
    const label = html`<text x="${x(minutes) + (isLeft ? -1 : 1) * (10 + lanes.length * lane)}" y="${Math.round(y) + (isLeft ? 6 : 0)}" text-anchor="${isLeft ? 'end' : 'start'}">${dossier}</text>`;
    return { tone, line: html`<title>${dossier}: ${name} on ${stretch.pap}</title>${line(points, dx)}`, label };
  });

  const bands = conflict.stretches
    .filter((stretch) => stretch.pap === pap)
    .map(({ from, to }) => [axis.get(from) ?? 0, axis.get(to) ?? 0] as const)
    .map(
      ([top, foot]) =>
        html`<rect class="contested" x="${left}" y="${top}" width="${width - left - RIGHT}" height="${foot - top}"/>`,
    );
  const clock = (minutes: number): string => `${String((((minutes / 60) % 24) + 24) % 24).padStart(2, '0')}:00`;
  const legend = Object.entries(KINDS)
    .filter(([kind]) => runs.some((run) => run.kind === kind))
    .map(
      ([, [tone, name]]) =>
        html`<span><svg width="30" height="8" aria-hidden="true"><g class="run ${tone}"><polyline points="0,4 30,4"/></g></svg> ${name}</span>`,
    );

  return html`<figure class="diagram on-${sheet.name}"><svg viewBox="0 0 ${width} ${bottom + BOTTOM}" role="img" aria-label="Time and distance of the requests around ${pap}. The tables give the same results.">
${bands}${hours.map((minutes) => html`<line class="grid" x1="${x(minutes)}" x2="${x(minutes)}" y1="${TOP}" y2="${bottom}"/><text x="${x(minutes)}" y="${bottom + 18}" text-anchor="middle">${clock(minutes)}</text>`)}
${[...axis].map(([station, y]) => html`<line class="grid" x1="${left}" x2="${width - RIGHT}" y1="${y}" y2="${y}"/><text x="${left - 8}" y="${y + 4}" text-anchor="end">${station.length > letters ? `${station.slice(0, letters - 1)}…` : station}</text>`)}
${papLines}${(['line', 'label'] as const).map((part) => runLines.map((run) => html`<g class="run ${run.tone}">${run[part]}</g>`))}
</svg><figcaption>${legend}<span>Thin lines are the catalogue's PaPs; the contested stretch is shaded.</span></figcaption></figure>`;
}

/** A time-distance diagram for each contested PaP: the PaPs beside it, the requests, and the alternatives proposed. */
export function diagrams(conflict: ConflictView, sections: readonly Section[]): Content {
  const catalogue = indexCatalogue(sections);
  const contested = [...new Set(conflict.stretches.map(({ pap }) => pap))].filter((pap) => catalogue.paps.has(pap));
  return contested.map((pap) => SHEETS.map((sheet) => drawOver(pap, conflict, catalogue, sheet)));
}
