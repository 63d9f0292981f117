import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { type Problem, Refusal } from '../../domain/refusal.ts';
import type { EditionFiles, Pack } from '../model.ts';
import { calendarsSchema, corridorSchema, documentsSchema } from '../schema/corridor.ts';
import { contactsSchema, networkSchema, rulesSchema } from '../schema/edition.ts';
import { feesSchema } from '../schema/fees.ts';
import type { Known } from '../schema/fields.ts';
import { type Compilable, readCompiled } from './compiled.ts';
import { COMMON, faultyPack, namesIn, readOptional, readYaml, SHIPPED } from './files.ts';

const EDITION_FILES = ['rules.yaml', 'network.yaml', 'contacts.yaml', 'fees.yaml', 'topics.yaml'];
const PACK_FILES = ['pack.yaml', 'calendars.yaml', 'vocabulary.yaml'];
const yearsIn = (folder: string): string[] => namesIn(folder, /^2\d{3}$/);
const isPack = (folder: string): boolean => existsSync(join(folder, 'pack.yaml'));

export const shippedPacks = (): string[] => namesIn(SHIPPED, /./).filter((id) => isPack(join(SHIPPED, id)));

/** A misnamed file would be passed over, and its rules with it. */
const strayFiles = (folder: string, expected: readonly string[]): Problem[] =>
  namesIn(folder, /^[^.].*\.ya?ml$/i)
    .filter((name) => !expected.includes(name))
    .map((name) => ({ file: join(folder, name), cause: `the files here can only be ${expected.join(', ')}` }));

function readEdition(folder: string, known: Known, problems: Problem[]): EditionFiles[] {
  problems.push(...strayFiles(folder, EDITION_FILES));
  const rules = readYaml(join(folder, 'rules.yaml'), rulesSchema(known), problems);
  const network = readOptional(join(folder, 'network.yaml'), networkSchema(known), problems);
  const contacts = readOptional(join(folder, 'contacts.yaml'), contactsSchema(known), problems);
  const fees = readOptional(join(folder, 'fees.yaml'), feesSchema(known), problems);
  return rules ? [{ year: Number(basename(folder)), ...rules, ...network, contacts, fees }] : [];
}

function readPack(folder: string): Omit<Pack, 'folder'> {
  const problems = strayFiles(folder, PACK_FILES);
  const shared = readYaml(join(COMMON, 'documents.yaml'), documentsSchema(), problems);
  const corridor = readYaml(join(folder, 'pack.yaml'), corridorSchema(), problems);
  if (!corridor) throw faultyPack(folder, problems);
  const known = { ...corridor, documents: { ...shared, ...corridor.documents } };
  const calendars = readOptional(join(folder, 'calendars.yaml'), calendarsSchema(known), problems) ?? [];
  const years = yearsIn(folder);
  if (!years.length) problems.push({ file: folder, cause: 'there is no edition: add a folder such as 2025' });
  const [first, ...later] = years.flatMap((year) => readEdition(join(folder, year), known, problems));
  if (!first || problems.length) throw faultyPack(folder, problems);
  return { ...known, calendars, editions: [first, ...later] };
}

export function packSource(folder: string): Compilable<Omit<Pack, 'folder'>> {
  const own = [folder, ...yearsIn(folder).map((year) => join(folder, year))].flatMap((place) =>
    namesIn(place, /^(?!topics\.yaml).*\.ya?ml$/i).map((name) => join(place, name)),
  );
  return { files: [join(COMMON, 'documents.yaml'), ...own], read: () => readPack(folder) };
}

function folderOf(idOrPath: string): string {
  if (shippedPacks().includes(idOrPath)) return join(SHIPPED, idOrPath);
  const folder = resolve(basename(idOrPath) === 'pack.yaml' ? dirname(idOrPath) : idOrPath);
  if (isPack(folder)) return folder;
  const shipped = shippedPacks().join(', ');
  throw new Refusal('not-found', `"${idOrPath}" is neither a shipped pack (${shipped}) nor a folder with a pack.yaml.`);
}

export function loadPack(idOrPath: string): Pack {
  const folder = folderOf(idOrPath);
  return { ...readCompiled(packSource(folder)), folder };
}
