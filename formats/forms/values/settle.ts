import { quoted, type Reading } from '../../../language/reading.ts';
import type { Key, WrittenValues } from '../form.ts';
import type { FormProblem, ProblemKind } from './fields.ts';

/** A reading may carry a `doubt`: it has a value, which a person should look at. */
export type Read<T> = (text: string, scanned: boolean) => Reading<T> & { readonly doubt?: string | undefined };

/** Reads the values of one form, and keeps the problems met on the way. */
export interface Settler {
  readonly problems: readonly FormProblem[];
  flag(key: Key, kind: ProblemKind, cause: string): void;
  required<T>(key: Key, read: Read<T>): T | null;
  optional<T>(key: Key, read: Read<T>): T | null;
}

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
/** A signature repeats these, so the first one stands. */
const SIGNED_WITH: readonly Key[] = ['applicant', 'email'];

export function settlerOf(values: WrittenValues): Settler {
  const problems: FormProblem[] = [];
  const flag = (key: Key, kind: ProblemKind, cause: string): null => {
    problems.push({ key, kind, cause });
    return null;
  };

  function vote<T>(key: Key, scans: readonly string[], read: Read<T>): T | null {
    const readings = scans.map((text) => read(text, true));
    const good = readings.filter((reading) => reading.ok);
    const votes = (value: T): number => good.filter((other) => same(other.value, value)).length;
    const [winner] = good.toSorted((a, b) => votes(b.value) - votes(a.value));
    if (!winner) {
      const [failed] = readings.filter((reading) => !reading.ok);
      return flag(
        key,
        'unclear',
        failed ? `on the scan, ${failed.cause}` : 'it is illegible on the scan, perhaps handwritten',
      );
    }
    if (votes(winner.value) < good.length) {
      flag(key, 'doubtful', `the scan can be read as ${[...new Set(scans)].map(quoted).join(' or ')}`);
    } else flag(key, 'scanned', 'it was read from a scan');
    return winner.value;
  }

  function optional<T>(key: Key, read: Read<T>): T | null {
    const written = values[key];
    if (!written?.text) return null;
    if (written.doubt) flag(key, 'doubtful', written.doubt);
    const twice = `it is given twice, as ${quoted(written.text)} and as ${quoted(written.rival ?? '')}`;
    if (written.scans) {
      if (written.rival) flag(key, 'doubtful', twice);
      return vote(key, written.scans, read);
    }
    const [reading, rival] = [read(written.text, false), written.rival ? read(written.rival, false) : null];
    if (!reading.ok) return flag(key, 'unclear', rival ? twice : reading.cause);
    if (rival && !(rival.ok && same(rival.value, reading.value))) {
      if (rival.ok && !SIGNED_WITH.includes(key)) return flag(key, 'unclear', twice);
      flag(key, 'doubtful', twice);
    }
    if (reading.doubt) flag(key, 'doubtful', reading.doubt);
    return reading.value;
  }

  return {
    problems,
    flag,
    optional,
    required: (key, read) => (values[key]?.text ? optional(key, read) : flag(key, 'missing', 'it is missing')),
  };
}
