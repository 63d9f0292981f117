/** One fault in a file that was handed in. Rows count as the person's own program shows them. */
export interface Problem {
  readonly file?: string;
  readonly row?: number;
  readonly column?: string;
  readonly cause: string;
}

export type RefusalCode =
  'invalid-input' | 'not-found' | 'forbidden' | 'wrong-phase' | 'against-rules' | 'stale' | 'too-large' | 'too-often';

/** A "no" that its reader can act on. Any other error is a fault of ours. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    readonly code: RefusalCode,
    message: string,
    readonly problems: readonly Problem[] = [],
  ) {
    super(message);
  }
}

export function describeProblem({ file, row, column, cause }: Problem): string {
  const place = [file, row && `row ${row}`, column && `column ${column}`].filter(Boolean).join(', ');
  return place ? `${place}: ${cause}` : cause;
}
