export type Decision = 'accept' | 'reject' | 'adapt';

/** What an answer says it answers. */
export type Matter = 'offer' | 'alternative' | 'correction' | 'draft';

export interface ReplyContext {
  readonly subject?: string;
  /** The subject of the mail of ours that is answered. With it, any word that the sender added is noticed. */
  readonly sentSubject?: string;
  /** The text of that mail. With it, a remark that was typed into the quote is noticed. */
  readonly sentText?: string;
  /** The ids that may be named. Without them ids are known by their shape, and must be the subject's. */
  readonly dossiers?: readonly string[];
  /** The sender's and the company's names, which account for a signature however it is written. */
  readonly names?: readonly string[];
}

/** With a `doubt`, nothing is decided: `decision` is null and `byDossier` is empty. */
export interface Reading {
  /** The one answer given. Null as well when dossiers get different answers: see `byDossier`. */
  readonly decision: Decision | null;
  /** The dossiers that the words name. When there are any, the answer is for those alone. */
  readonly named: readonly string[];
  /** The words say "all" or "both". */
  readonly all: boolean;
  readonly byDossier: readonly { readonly dossier: string; readonly decision: Decision }[];
  readonly about: Matter | null;
  /** A guess to show the reviewer. Never act on it. */
  readonly suggestion: Decision | null;
  /** Why a person must look. */
  readonly doubt: string | null;
  /** Nothing but thanks, greetings and a signature. */
  readonly courtesyOnly: boolean;
}

export const UNDECIDED: Reading = {
  decision: null,
  named: [],
  all: false,
  byDossier: [],
  about: null,
  suggestion: null,
  doubt: null,
  courtesyOnly: false,
};

/** Takes a reading's decision back, and keeps it as the suggestion. */
export function doubted(reading: Reading, doubt: string): Reading {
  const suggestion = reading.decision ?? reading.suggestion;
  return { ...reading, decision: null, byDossier: [], courtesyOnly: false, suggestion, doubt };
}

/** The sender's words as a doubt cites them. */
export const quoted = (text: string): string =>
  `“${text.length > 200 ? `${text.slice(0, 200).replace(/\p{Cs}$/u, '')}…` : text}”`;
