import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ZodType } from 'zod';
import { type Problem, Refusal } from '../../domain/refusal.ts';
import { yaml } from '../schema/libraries.ts';

// The packs are not copied to dist/, so built code finds them one level further up.
const beside = fileURLToPath(new URL('../packs', import.meta.url));
export const SHIPPED = existsSync(beside)
  ? beside
  : fileURLToPath(new URL('../../../corridors/packs', import.meta.url));
/** What all corridors share. */
export const COMMON = join(SHIPPED, 'common');

export const namesIn = (folder: string, pattern: RegExp): string[] =>
  existsSync(folder)
    ? readdirSync(folder)
        .filter((name) => pattern.test(name))
        .sort()
    : [];

/** Windows editors save UTF-16 and byte-order marks. Null when the bytes are in some other encoding. */
function decode(bytes: Buffer): string | null {
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true })
      .decode(bytes)
      .replace(/\r\n?/g, '\n')
      .replaceAll('\u00a0', ' ')
      .normalize();
  } catch {
    return null;
  }
}

function readText(file: string): string | Problem {
  try {
    return decode(readFileSync(file)) ?? { file, cause: 'the file is not saved as UTF-8' };
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    return { file, cause: code === 'ENOENT' ? 'the file is missing' : message };
  }
}

/** A file's content. Its faults are added to `problems` instead, so that one run names them all. */
export function readYaml<Content>(file: string, schema: ZodType<Content>, problems: Problem[]): Content | undefined {
  const text = readText(file);
  if (typeof text !== 'string') return void problems.push(text);
  const lineCounter = new (yaml().LineCounter)();
  const document = yaml().parseDocument(text, { lineCounter, prettyErrors: false });
  const rowAt = (offset: number): number => lineCounter.linePos(offset).line;
  const [fault] = document.errors;
  if (fault) return void problems.push({ file, row: rowAt(fault.pos[0]), cause: fault.message });

  let content: unknown;
  try {
    content = document.toJS({ maxAliasCount: 1000 });
  } catch (error) {
    return void problems.push({ file, cause: (error as Error).message });
  }
  const result = schema.safeParse(content, {
    error: ({ input }) => (input === undefined || input === null ? 'is missing' : undefined),
  });
  const rowOf = (path: readonly PropertyKey[]): number => {
    const node = document.getIn(path, true);
    if (yaml().isNode(node) && node.range) return rowAt(node.range[0]);
    return path.length ? rowOf(path.slice(0, -1)) : 1;
  };
  for (const issue of result.error?.issues ?? []) {
    const cause = issue.code === 'invalid_key' ? issue.issues[0]?.message : issue.message;
    problems.push({ file, row: rowOf(issue.path), cause: `${issue.path.join('.') || 'content'}: ${cause}` });
  }
  return result.data;
}

export const readOptional = <Content>(
  file: string,
  schema: ZodType<Content>,
  problems: Problem[],
): Content | undefined => (existsSync(file) ? readYaml(file, schema, problems) : undefined);

export const faultyPack = (folder: string, problems: readonly Problem[]): Refusal =>
  new Refusal('invalid-input', `The corridor pack ${folder} cannot be used:`, problems);
