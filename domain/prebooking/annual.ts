import { bookingOf } from '../capacity/first-come.ts';
import { enter, type Ledger, openLedger } from '../capacity/ledger.ts';
import { holderOf } from '../capacity/request.ts';
import { sectionsUsed } from '../capacity/route.ts';
import { type Booking, sectionKey } from '../capacity/section.ts';
import type { Dossier } from '../dossier/dossier.ts';
import { type Alternative, findAlternatives, holdsOf, type Search } from '../priority/alternatives.ts';
import type { Placing } from '../priority/claims.ts';
import { type Conflict, conflictsOf, dossiersOf } from '../priority/conflicts.ts';
import { type Ranking, type RankingInput, rank } from '../priority/rank.ts';
import { byFallingK, inKmDays, type K, kOn } from '../priority/weight.ts';
import { hasNoDays } from '../time/running-days.ts';
import { type Candidate, type Entry, type Move, type SectionResult, type Situation, wait } from './plan.ts';
import { screen, staysInRunning } from './screening.ts';

export interface AnnualPlan {
  readonly entries: readonly Entry[];
  readonly conflicts: readonly Conflict[];
  /** The ledger with all that these requests win, may still win, or are offered instead. */
  readonly claimed: Ledger;
}

export function claim(ledger: Ledger, { id, request }: Dossier, bookings: readonly Booking[]): void {
  for (const booking of bookings) enter(ledger, { ...booking, dossier: id, holder: holderOf(request) });
}

export const bookingsOf = (results: readonly SectionResult[], ...outcomes: SectionResult['outcome'][]): Booking[] =>
  results
    .filter(
      ({ section, outcome, counted }) => outcomes.includes(outcome) && section.corridor === null && !hasNoDays(counted),
    )
    .map(bookingOf);

function rankingInput(candidates: readonly Candidate[], situation: Situation): RankingInput {
  const { catalogue, policies, draws, overrides } = situation;
  const rivals = candidates.filter((one) => staysInRunning(one) && !one.dossier.alternative?.agreed);
  // What a consultation holds for a request on its own route is what it competes for, not capacity that is gone.
  const own = new Set(
    rivals.flatMap(({ dossier: { id, request, bookings } }) =>
      bookings.length ? sectionsUsed(request, catalogue).uses.map(({ section }) => `${id}|${sectionKey(section)}`) : [],
    ),
  );
  const ledger = openLedger(situation.lines.filter((line) => !own.has(`${line.dossier}|${sectionKey(line)}`)));
  const requests = rivals.map(({ dossier }) => dossier.request);
  return { catalogue, requests, scope: policies.priorityScope, ledger, draws, overrides };
}

/** The requests whose outcome may change when the flaws or the consultation of another are settled. */
function dependants({ contests }: Ranking, unsettled: ReadonlyMap<string, Candidate>): Map<string, string> {
  const found = new Map<string, string>();
  for (const { claims } of contests) {
    for (const doubtful of claims) {
      const id = dossiersOf(doubtful).find((one) => unsettled.has(one));
      if (!id) continue;
      const isConsulted = unsettled.get(id)?.awaits === 'consultation';
      if (!isConsulted && doubtful.settledBy === 'override' && doubtful.outcome === 'lost') continue;
      for (const [place, other] of claims.entries()) {
        const isBehind = place > claims.indexOf(doubtful) || byFallingK(other.k, doubtful.k) === 0;
        if (isConsulted || (isBehind && other.settledBy !== 'override'))
          for (const one of dossiersOf(other)) found.set(one, id);
      }
    }
  }
  return found;
}

/** Losers choose in falling order of K; those that lots separated, in the order drawn. */
function alternativesFor(dossiers: readonly Dossier[], ranking: Ranking, search: Search): Map<string, Alternative> {
  const served = ranking.contests.flatMap(({ claims }) => claims.flatMap(dossiersOf));
  const places = new Map(served.map((id, place) => [id, place]));
  const losers = dossiers.flatMap((dossier): { dossier: Dossier; placings: readonly Placing[]; k: K }[] => {
    const placings = ranking.placings.get(dossier.id) ?? [];
    const lost = placings.find(({ outcome }) => outcome === 'lost');
    return lost ? [{ dossier, placings, k: kOn(lost.section, lost.weight) }] : [];
  });
  losers.sort((a, b) => byFallingK(a.k, b.k) || (places.get(a.dossier.id) ?? 0) - (places.get(b.dossier.id) ?? 0));
  const found = new Map<string, Alternative>();
  for (const { dossier, placings } of losers) {
    const [nearest] = findAlternatives(dossier.request, placings, search);
    if (!nearest) continue;
    claim(search.ledger, dossier, holdsOf(nearest));
    found.set(dossier.id, nearest);
  }
  return found;
}

function resultsOf(
  { id, request }: Dossier,
  decided: Ranking,
  computed: Ranking,
  situation: Situation,
): SectionResult[] {
  const { uses } = sectionsUsed(request, situation.catalogue);
  return uses.flatMap((use, i) => {
    const placing = decided.placings.get(id)?.[i];
    if (!placing) return [];
    const { outcome } = placing;
    const k = inKmDays(kOn(use.section, placing.weight));
    return [{ ...use, outcome, computed: computed.placings.get(id)?.[i]?.outcome ?? outcome, k }];
  });
}

function booking(results: readonly SectionResult[], alternative: Alternative | null): Move {
  const bookings = bookingsOf(results, 'pre-booked');
  const isServed =
    !results.some(({ outcome }) => outcome === 'lost') &&
    (bookings.length > 0 || results.every(({ section }) => section.corridor !== null));
  return { kind: 'book', phase: isServed ? 'pre-booked' : 'tailor-made', bookings, alternative };
}

/** Ranks the annual requests. Each move that it gives holds whichever of the others are released. */
export function planAnnual(
  candidates: readonly Candidate[],
  situation: Situation,
  withAlternatives = true,
): AnnualPlan {
  const input = rankingInput(candidates, situation);
  const decided = rank(input);
  const computed = situation.overrides.length ? rank({ ...input, overrides: [] }) : decided;
  const conflicts = conflictsOf(decided);
  const ties = conflicts.flatMap((conflict) => conflict.ties);
  const rows = candidates.map((candidate) => ({
    ...candidate,
    results: resultsOf(candidate.dossier, decided, computed, situation),
    screened: screen(candidate, situation),
  }));

  const claimed = openLedger(situation.lines);
  for (const { dossier, results } of rows) claim(claimed, dossier, bookingsOf(results, 'pre-booked', 'undecided'));
  // Some order must stand in for each draw, so that its losers keep their claim to the nearer alternatives.
  const tentative =
    ties.length && withAlternatives ? rank({ ...input, draws: [...situation.draws, ...ties] }) : decided;
  const dossiers = withAlternatives ? rows.map(({ dossier }) => dossier) : [];
  const alternatives = alternativesFor(dossiers, tentative, { ...situation, ledger: claimed });

  const unsettled = new Map(
    rows.filter((row) => row.screened && row.results.length).map((row) => [row.dossier.id, row]),
  );
  const behind = dependants(decided, unsettled);
  const tied = new Set(ties.flat());
  // Linked dossiers share one K, so none is decided before the others.
  const hindered = new Map<string, Move>();
  for (const { dossier, results, screened } of rows) {
    const [holder, rival] = [holderOf(dossier.request), behind.get(dossier.id)];
    const isOpen = results.some(({ section, outcome }) => outcome === 'undecided' && section.corridor === null);
    if (screened && results.some(({ section }) => section.corridor === null))
      hindered.set(holder, wait('rival', `It is linked to ${dossier.id}, which is not settled.`));
    else if (rival) hindered.set(holder, wait('rival', `Its outcome depends on ${rival}, which is not settled.`));
    else if ((isOpen || tied.has(holder)) && !hindered.has(holder))
      hindered.set(
        holder,
        wait(
          'lots',
          tied.has(holder) ? 'Equal priority: lots decide.' : 'Its outcome depends on a draw between others.',
        ),
      );
  }

  const entries = rows.map(({ screened, ...row }) => ({
    ...row,
    move:
      screened ??
      hindered.get(holderOf(row.dossier.request)) ??
      booking(row.results, alternatives.get(row.dossier.id) ?? null),
  }));
  return { entries, conflicts, claimed };
}
