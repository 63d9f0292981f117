import { type Account, accountFor } from './account.ts';
import { decides } from './grammar/clause.ts';
import { dossierFinder, sameDossier } from './grammar/dossier-ids.ts';
import type { Statement } from './grammar/sentence.ts';
import { keysOf } from './grammar/words.ts';
import { type Decision, doubted, quoted, type Reading, type ReplyContext, UNDECIDED } from './reading.ts';
import { decisionsMentioned, isNegated, subjectDiffers, subjectNames } from './subject.ts';

export type { Decision, Reading, ReplyContext } from './reading.ts';

/** Forty answers by id with a signature and a notice in three languages take half of this. */
const LONGEST_REPLY = 10_000;

const unique = <T>(items: readonly T[]): T[] => [...new Set(items)];

/** Decides only when every word is part of the answer, a courtesy, the signature or a disclaimer. */
export function readDecision(words: string, context: ReplyContext = {}): Reading {
  if (!words.trim()) return doubted(UNDECIDED, "The message has no words of the sender's own.");
  if (words.length > LONGEST_REPLY) return doubted(UNDECIDED, 'The message is too long to be a plain answer.');
  const findDossiers = dossierFinder(words, context.dossiers);
  const account = accountFor(words, { findDossiers, ownNames: new Set(keysOf(context.names?.join(' ') ?? '')) });
  const reading = readingOf(account);
  if (account.unknown !== null) {
    const named = context.dossiers ? unique(findDossiers(words).map(({ dossier }) => dossier)) : reading.named;
    const guess = { ...reading, named, suggestion: guessAt(account.unknown) };
    return doubted(guess, `This is more than a plain answer: ${quoted(account.unknown)}`);
  }
  const doubt = contradiction(account, reading) ?? mismatch(reading, context);
  return doubt ? doubted(reading, doubt) : reading;
}

const statementsOf = ({ sentences }: Account): Statement[] => sentences.flatMap(({ statements }) => statements);

function readingOf(account: Account): Reading {
  const clauses = account.sentences.flatMap((sentence) => sentence.clauses);
  const statements = statementsOf(account);
  const decisions = unique(statements.map(({ decision }) => decision));
  const decision = decisions.length === 1 ? (decisions[0] ?? null) : null;
  const answered = statements.flatMap(({ dossiers, decision }) => dossiers.map((dossier) => ({ dossier, decision })));
  const all = clauses.some((clause) => clause.all);
  // "Thank you for the offer F-1001. We accept." answers F-1001.
  const mentioned = all ? [] : unique(clauses.flatMap(({ dossiers }) => dossiers));
  const named = answered.length ? unique(answered.map(({ dossier }) => dossier)) : mentioned;
  const matters = clauses.filter(({ role }) => decides(role) || role === 'aside').flatMap((clause) => clause.matters);
  const spokenOf = matters.length
    ? matters
    : clauses.flatMap((clause) => clause.matters).filter((matter) => matter !== 'offer');
  return {
    ...UNDECIDED,
    decision,
    named,
    all,
    byDossier: named.flatMap(
      (dossier) => answered.find((one) => one.dossier === dossier) ?? (decision ? { dossier, decision } : []),
    ),
    about: spokenOf.find((matter) => matter !== 'offer') ?? spokenOf[0] ?? null,
    courtesyOnly: !statements.length,
  };
}

/** Every word is known, yet together they do not make one clear answer. */
function contradiction(account: Account, { named, about, decision }: Reading): string | null {
  const statements = statementsOf(account);
  const answers = (id: string): Decision[] =>
    unique(statements.filter(({ dossiers }) => !dossiers.length || dossiers.includes(id)).map((one) => one.decision));
  const bare = statements.some(({ dossiers }) => !dossiers.length);
  if ((bare && !decision) || named.some((id) => answers(id).length > 1))
    return 'The message gives more than one answer.';

  const accepts = statements.map((one) => one.decision === 'accept');
  for (const { clauses, text } of account.sentences) {
    for (const { role, mood, dossiers, matters } of clauses) {
      const leans = role === 'inFavour' || mood === 'glad' ? true : role === 'against' || mood === 'sad' ? false : null;
      if (leans !== null && !statements.length) return `This does not say “accept” or “reject”: ${quoted(text)}`;
      if (leans !== null && accepts.includes(!leans) && !(mood && !decision))
        return `This does not fit the answer: ${quoted(text)}`;
      if (role === 'thanks' || role === 'courtesy') continue;
      if (!statements.length && dossiers.length) return `This names a dossier but gives no answer: ${quoted(text)}`;
      if (dossiers.some((id) => !named.includes(id))) return `It is unclear which answer this gets: ${quoted(text)}`;
      if (statements.length && (decides(role) || role === 'aside') && matters.some((matter) => matter !== about)) {
        return 'The message speaks of more than one proposal.';
      }
    }
  }
  const unbound = statements.length > 0 && statements.every(({ dossiers }) => !dossiers.length);
  return unbound && named.length > 1 ? 'The message names several dossiers, and its answer names none.' : null;
}

function mismatch({ decision, byDossier, named, about }: Reading, context: ReplyContext): string | null {
  const decisions = decision ? [decision] : byDossier.map((one) => one.decision);
  const { subject = '' } = context;
  if (subjectDiffers(context, decisions)) return `The subject line says more than the message: ${quoted(subject)}`;
  // With the dossiers given, the desk knows what each is waiting for. Without them the subject is all there is.
  if (context.dossiers || !decisions.length) return null;
  const expected = dossierFinder(subject)(subject).map(({ dossier }) => dossier);
  const stray = named.find((id) => expected.length && !expected.some((other) => sameDossier(id, other)));
  if (stray) return `The message names ${stray}, and its subject does not.`;
  return about && about !== 'offer' && !subjectNames(subject, about)
    ? `The message answers the ${about}, not the offer.`
    : null;
}

function guessAt(sentence: string): Decision | null {
  const keys = keysOf(sentence);
  const mentioned = decisionsMentioned(keys);
  if (mentioned.length !== 1 || sentence.includes('?')) return null;
  if (!isNegated(keys)) return mentioned[0] ?? null;
  return mentioned[0] === 'accept' ? 'reject' : null;
}
