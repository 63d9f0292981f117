import { editionFor, findIm } from '../../../corridors/pack.ts';
import { runChecks } from '../../../domain/checks/checks.ts';
import type { CheckContext, Finding } from '../../../domain/checks/finding.ts';
import type { Dossier } from '../../../domain/dossier/dossier.ts';
import { hasEnded } from '../../../domain/dossier/phase.ts';
import { catalogueOf } from '../../calendar/year.ts';
import { findDossiers } from '../../dossiers/cabinet.ts';
import type { Context } from '../../kernel/context.ts';
import { applicantsByCode } from '../../people/directory.ts';

/** Gives a way to check any dossier of the year, beside the dossiers that it is linked to. */
export async function checkerFor(
  context: Context,
  year: number,
): Promise<(dossier: Dossier, partners: readonly Dossier[]) => Finding[]> {
  const { pack } = context;
  const [catalogue, applicants] = [await catalogueOf(context, year), await applicantsByCode(context)];
  const ims = new Set(catalogue.sections.flatMap(({ im }) => im ?? []));
  const countries = new Map([...ims].map((im) => [im, findIm(pack, year, im)?.countryName ?? null]));
  const shared: Omit<CheckContext, 'process' | 'lead'> = {
    year,
    catalogue,
    countryOf: (im) => countries.get(im) ?? null,
    // A border is named after its stations, in the order of its IMs.
    borderStations: (editionFor(pack, year).borders?.list ?? []).flatMap(({ name, ims }) => {
      const stations = name.replace(/ \(.*/, '').split(' – ');
      return [stations[0], stations.at(-1)].flatMap((station, side) => {
        const country = pack.ims.find(({ id }) => id === ims[side])?.countryName;
        return station && country && stations.length > 1 ? [{ name: station, country }] : [];
      });
    }),
    partyOf(code) {
      const known = applicants.get(code);
      return {
        name: known?.name ?? code,
        mayApply: known?.verified ?? null,
        termsAccepted: known?.terms?.includes(year) ?? null,
      };
    },
  };
  return ({ request, process, lead, waived }, partners) =>
    runChecks(request, { ...shared, process, lead, waived, partners: partners.map((partner) => partner.request) });
}

export const partnersAmong = ({ id, request }: Dossier, dossiers: readonly Dossier[]): Dossier[] =>
  request.linked === null
    ? []
    : dossiers.filter((other) => other.id !== id && other.request.linked === request.linked && !hasEnded(other.phase));

export async function partnersOf(context: Context, dossier: Dossier): Promise<Dossier[]> {
  return dossier.request.linked === null
    ? []
    : partnersAmong(dossier, await findDossiers(context, { year: dossier.year }));
}

export async function findingsFor(context: Context, dossier: Dossier): Promise<Finding[]> {
  return (await checkerFor(context, dossier.year))(dossier, await partnersOf(context, dossier));
}
