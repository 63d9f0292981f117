import { fold, squash } from './fold.ts';
import { type Match, matchOf, nearest, slipsIn } from './nearest.ts';

const LEGAL_FORM =
  /(?: (?:ltd|limited|plc|gmbh|co|kg|ag|se|kft|zrt|nyrt|bv|nv|s ?r ?o|spol|a ?s|s ?a|s ?r ?l|s ?p ?a|d ?o ?o|d ?d|e?ood|e?ad|sp z o ?o))+$/;

const tradeName = (name: string): string => fold(name).replace(LEGAL_FORM, '').replaceAll(' ', '');

/** By code or name. Another legal form may be a sister company, so that is only `near`. */
export function matchApplicant<T extends { readonly code: string; readonly name: string }>(
  written: string,
  applicants: readonly T[],
): Match<T> {
  const same = applicants.filter(({ code, name }) => [squash(code), squash(name)].includes(squash(written)));
  const key = tradeName(written);
  const near = (): T[] => nearest(key, applicants, ({ name }) => tradeName(name), slipsIn(key));
  return matchOf('exact', same) ?? matchOf('near', near()) ?? { kind: 'none' };
}
