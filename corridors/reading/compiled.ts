import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';

const FOLDER = new URL('compiled/', import.meta.url);

/** Something read from YAML files. */
export interface Compilable<Content> {
  readonly files: readonly string[];
  read(): Content;
}

/** Named after the sources' content, so an edited pack never meets a stale compiled form. */
function placeOf({ files }: Compilable<unknown>): URL {
  const hash = createHash('sha256');
  for (const file of files) hash.update(file.split(/[/\\]/).slice(-2).join('/')).update(readFileSync(file));
  return new URL(`${hash.digest('hex').slice(0, 24)}.json`, FOLDER);
}

export function compile(source: Compilable<unknown>): void {
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(placeOf(source), JSON.stringify(source.read()));
}

export function readCompiled<Content>(source: Compilable<Content>): Content {
  if (!existsSync(FOLDER)) return source.read();
  try {
    return JSON.parse(readFileSync(placeOf(source), 'utf8'));
  } catch {
    return source.read();
  }
}
