import { contactsFor } from '../../corridors/contacts.ts';
import { findIm } from '../../corridors/pack.ts';
import { sectionsUsed } from '../../domain/capacity/route.ts';
import type { Dossier } from '../../domain/dossier/dossier.ts';
import { aboutDossier } from '../../domain/subject.ts';
import { type Block, list, type Notice, text } from '../../templates/notice.ts';
import { catalogueOf } from '../calendar/year.ts';
import { contactCorrections } from '../conversation/published-contacts.ts';
import type { Action, Context } from '../kernel/context.ts';
import { tellIm } from '../outbox/tell.ts';

/** The pack's name for an IM, however the catalogue or staff spell it. */
export const imName = ({ pack }: Context, year: number, spelt: string): string =>
  findIm(pack, year, spelt)?.name ?? spelt;

/** In running order: those it was forwarded to, else those of its sections. */
export async function imsOf(context: Context, { ims, request, year }: Dossier): Promise<string[]> {
  if (ims.length) return ims.map(({ im }) => im);
  const { uses } = sectionsUsed(request, await catalogueOf(context, year));
  return [...new Set(uses.flatMap(({ section }) => (section.im ? imName(context, year, section.im) : [])))];
}

export async function tellIms(action: Action, dossier: Dossier, notice: Notice): Promise<void> {
  for (const name of await imsOf(action, dossier)) {
    await tellIm(action, findIm(action.pack, dossier.year, name)?.id ?? name, notice, { about: aboutDossier(dossier) });
  }
}

/** Those of these IMs, or with none given all the corridor's. */
export async function oneStopShops(context: Context, year: number, ims: readonly string[] = []): Promise<Block[]> {
  const { pack } = context;
  const ids = ims.flatMap((name) => findIm(pack, year, name)?.id ?? []);
  const shops = contactsFor(pack, year, await contactCorrections(context)).filter(
    ({ role, im }) => role === 'oss' && (!ids.length || ids.includes(im ?? '')),
  );
  const lines = shops.map(({ name, email, phone }) => [name, email, phone].filter(Boolean).join(', '));
  return lines.length ? [text("The infrastructure managers' one-stop shops:"), list(lines)] : [];
}

export const imContacts = async (context: Context, dossier: Dossier): Promise<Block[]> =>
  oneStopShops(context, dossier.year, await imsOf(context, dossier));
