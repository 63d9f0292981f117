export const CHOICES = ['accept', 'reject', 'adapt', 'supply'] as const;
export type Choice = (typeof CHOICES)[number];

/** `lapsed` is silence or disagreement at the end; `ended` is an act of staff that made the question moot. */
export type Outcome = Choice | 'lapsed' | 'ended';

interface KindRules {
  readonly answeredBy: 'leading' | 'all';
  readonly choices: readonly Choice[];
  /** An offer has a grace, and it takes every party's refusal to end it. Elsewhere one refusal is enough. */
  readonly offer: boolean;
  /** The parties compete, so none may learn of another. */
  readonly rivals: boolean;
}

export const WINDOW_KINDS = {
  'missing-data': { answeredBy: 'leading', choices: ['supply'], offer: false, rivals: false },
  correction: { answeredBy: 'all', choices: ['accept', 'reject'], offer: false, rivals: false },
  consultation: { answeredBy: 'all', choices: ['accept', 'reject'], offer: false, rivals: true },
  alternative: { answeredBy: 'all', choices: ['accept', 'reject'], offer: false, rivals: false },
  final: { answeredBy: 'all', choices: ['accept', 'reject'], offer: true, rivals: false },
  late: { answeredBy: 'all', choices: ['accept', 'reject', 'adapt'], offer: true, rivals: false },
} as const satisfies Record<string, KindRules>;

export type WindowKind = keyof typeof WINDOW_KINDS;

export const WINDOW_DAYS = 5;
