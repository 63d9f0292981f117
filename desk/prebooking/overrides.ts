import { z } from 'zod';
import { holderOf } from '../../domain/capacity/request.ts';
import { sameName, stretchOf } from '../../domain/capacity/route.ts';
import { type Section, sectionKey } from '../../domain/capacity/section.ts';
import { isAnnual } from '../../domain/dossier/next-step.ts';
import { requirePhase } from '../../domain/dossier/possible.ts';
import { type Entry, PENDING, type SectionResult } from '../../domain/prebooking/plan.ts';
import type { Override } from '../../domain/priority/rank.ts';
import { type Problem, Refusal } from '../../domain/refusal.ts';
import { readResults } from '../../formats/tables/imports/results.ts';
import { findDossiers, getDossier } from '../dossiers/cabinet.ts';
import type { Action } from '../kernel/context.ts';
import * as field from '../kernel/fields.ts';
import { command, preparedCommand } from '../kernel/operation.ts';
import { keepWords, record } from '../register/record.ts';
import { type Proposal, proposalFor } from './proposal/situation.ts';
import { aboutPrebooking, type KeptOverride, keptOverrides } from './records.ts';

interface Place {
  readonly pap?: string | null | undefined;
  readonly from?: string | null | undefined;
  readonly to?: string | null | undefined;
}

/** Of the sections that a request competes for here, those at a place; all of them if none is named. */
function competingAt({ results }: Entry, { pap, from, to }: Place): SectionResult[] {
  const ours = results.filter(({ section, outcome }) => section.corridor === null && outcome !== 'tailor-made');
  const onPap = ours.filter(({ section }) => !pap || sameName(section.pap, pap));
  const sections = onPap.map(({ section }) => section);
  const stretch = stretchOf(sections, from ?? sections[0]?.from ?? '', to ?? sections.at(-1)?.to ?? '');
  return onPap.filter(({ section }) => stretch.includes(section));
}

const overrideOf = ({ dossier }: Entry, { pap, from, to }: Section, outcome: Override['outcome']): Override => ({
  holder: holderOf(dossier.request),
  pap,
  from,
  to,
  outcome,
});

const keyOf = (override: Override): string => `${override.holder}|${sectionKey(override)}`;

function outcomesOf({ entries }: Proposal): Map<string, { dossier: string } & SectionResult> {
  return new Map(
    entries.flatMap((entry) =>
      entry.results
        .filter(({ outcome }) => outcome !== 'tailor-made')
        .map(
          (result) =>
            [keyOf(overrideOf(entry, result.section, 'lost')), { dossier: entry.dossier.id, ...result }] as const,
        ),
    ),
  );
}

/** Stores overrides in place of earlier ones for the same sections, unless that would overbook. Gives what now differs. */
async function overrule(
  action: Action,
  year: number,
  change: { set: Override[]; lifted?: Override[]; source: KeptOverride['source']; reason: string },
): Promise<string[]> {
  const { set, lifted = [], source } = change;
  const replaced = new Set([...set, ...lifted].map(keyOf));
  const earlier = (await keptOverrides.get(action, String(year)))?.overrides ?? [];
  const reason = keepWords(action, change.reason);
  const overrides = [
    ...earlier.filter((old) => !replaced.has(keyOf(old))),
    ...set.map((one) => ({ ...one, reason, source })),
  ];
  await keptOverrides.put(action, { year, overrides });
  record(action, aboutPrebooking(year), { type: 'prebooking.overridden', source, set, lifted, reason });

  const outcomes = outcomesOf(await proposalFor(action, year, { alternatives: false }));
  const touched = new Set(set.map(sectionKey));
  const problems = overrides.flatMap((override) => {
    const found = touched.has(sectionKey(override)) && outcomes.get(keyOf(override));
    return found && found.outcome !== override.outcome
      ? [
          {
            cause: `${override.pap}, ${override.from} to ${override.to} has no room for ${found.dossier} beside what is booked and overridden`,
          },
        ]
      : [];
  });
  if (problems.length) throw new Refusal('against-rules', `That would overbook: ${problems[0]?.cause}.`, problems);
  return [...outcomes.values()]
    .filter(({ outcome, computed }) => outcome !== computed)
    .map(
      ({ dossier, section: { pap, from, to }, outcome, computed }) =>
        `${dossier} on ${pap}, ${from} to ${to}: ${outcome}, where the ranking says ${computed}`,
    );
}

export const overrideRanking = command({
  name: 'prebooking.override',
  title: 'Override the ranking',
  summary:
    'Changes the proposal for one request. It tells no one until you release it; the register keeps the computed ranking beside it.',
  roles: ['staff'],
  input: z.object({
    dossier: field.dossier,
    outcome: z.enum(['pre-booked', 'lost', 'computed']).describe('"Computed" takes an override back.'),
    pap: field.label.optional().meta({ title: 'PaP', description: 'Leave these three empty for all its sections.' }),
    from: field.label.optional(),
    to: field.label.optional(),
    reason: field.reason,
  }),
  async run(action, { outcome, reason, ...input }) {
    const dossier = await getDossier(action, input.dossier);
    requirePhase(dossier, PENDING, 'override its ranking');
    if (!isAnnual(dossier))
      throw new Refusal(
        'against-rules',
        `${dossier.id} is not ranked: late and ad-hoc requests are served as they came.`,
      );
    const { entries } = await proposalFor(action, dossier.year, { alternatives: false });
    const named = entries
      .filter((entry) => entry.dossier.id === dossier.id)
      .flatMap((entry) =>
        competingAt(entry, input).map(({ section }) =>
          overrideOf(entry, section, outcome === 'lost' ? outcome : 'pre-booked'),
        ),
      );
    if (!named.length) throw new Refusal('invalid-input', `${dossier.id} competes for no such section of ours.`);
    const change = outcome === 'computed' ? { set: [], lifted: named } : { set: named };
    return { differences: await overrule(action, dossier.year, { ...change, source: 'staff', reason }) };
  },
});

export const importResult = preparedCommand({
  name: 'prebooking.import',
  title: "Import PCS's result",
  summary:
    'Takes a table of request, outcome and optionally pap, from and to into the proposal, in place of the computed ranking.',
  roles: ['staff'],
  input: z.object({ year: field.year, file: field.file, reason: field.reason }),
  async prepare({ zone }, { year, file, reason }) {
    const table = await readResults(field.bytesOf(file), { file: file.name, year, zone });
    if (!table.rows.length) throw new Refusal('invalid-input', `${file.name} holds no result.`);
    return async (action) => {
      const { entries, conflicts } = await proposalFor(action, year, { alternatives: false });
      const ranked = new Map(
        entries.filter(({ dossier }) => isAnnual(dossier)).map((entry) => [entry.dossier.id, entry]),
      );
      const known = new Set((await findDossiers(action, { year })).map(({ id }) => id));
      const contested = new Set(conflicts.flatMap(({ dossiers }) => dossiers));
      const [set, problems, warnings] = [new Map<string, Override>(), [] as Problem[], [...table.warnings]];
      for (const { row, request, outcome, ...place } of table.rows) {
        const entry = ranked.get(request);
        const results = entry ? competingAt(entry, place) : [];
        const at = { file: file.name, row };
        if (!known.has(request))
          problems.push({ ...at, column: 'request', cause: `timetable ${year} has no dossier ${request}` });
        else if (!entry)
          warnings.push({ ...at, cause: `${request} is not waiting to be ranked, so the row was left out` });
        else if (!results.length)
          warnings.push({ ...at, cause: `${request} competes for no such section of ours, so the row was left out` });
        for (const { section, computed } of results) {
          if (!entry || (computed === outcome && !contested.has(request))) continue;
          const override = overrideOf(entry, section, outcome);
          if ((set.get(keyOf(override))?.outcome ?? outcome) !== outcome)
            problems.push({
              ...at,
              column: 'outcome',
              cause: `an earlier row says otherwise for ${section.from} to ${section.to}`,
            });
          set.set(keyOf(override), override);
        }
      }
      if (problems.length) throw new Refusal('invalid-input', `Nothing of ${file.name} was taken.`, problems);
      return { differences: await overrule(action, year, { set: [...set.values()], source: 'pcs', reason }), warnings };
    };
  },
});
