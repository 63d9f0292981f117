import type { z } from 'zod';
import { Refusal } from '../../domain/refusal.ts';
import { selectContacts } from '../../store/queries/people.ts';
import { previewOwedSince, startPreview } from '../outbox/preview.ts';
import type { Actor } from './actor.ts';
import type { Counter, Operation, Preview } from './operation.ts';
import { act, look, type Premises } from './transaction.ts';

function parse<Input extends z.ZodType>(operation: Operation<Input>, input: unknown): z.output<Input> {
  const parsed = operation.input.safeParse(input ?? {}, {
    error: (issue) => (issue.input === undefined ? 'is missing' : undefined),
  });
  if (parsed.success) return parsed.data;
  const problems = parsed.error.issues.map(({ path, message }) => ({ column: path.join('.'), cause: message }));
  const causes = problems.slice(0, 5).map(({ column, cause }) => (column ? `${column}: ${cause}` : cause));
  throw new Refusal('invalid-input', `${operation.title} cannot take this. ${causes.join('; ')}.`, problems);
}

async function admit({ db }: Premises, actor: Actor, { roles, title }: Operation): Promise<void> {
  if (roles.includes('public')) return;
  // Checked on every call, so that a removed contact loses access at once.
  const known = actor.contact === null || (await selectContacts(db, { ids: [actor.contact] })).length > 0;
  if (!known || !roles.includes(actor.role)) throw new Refusal('forbidden', `"${title}" is not open to you.`);
}

/** Carries a preview out of its transaction, and so rolls that back. */
class Rehearsed<Output> extends Error {
  constructor(readonly preview: Preview<Output>) {
    super('rolled back');
  }
}

export function openCounter(premises: Premises): Counter {
  const operations = premises.duties.flatMap((duty) => duty.operations);
  const byName = new Map(operations.map((operation) => [operation.name, operation]));
  if (byName.size < operations.length) throw new Error('Two operations share a name.');

  return {
    operations,
    operation(name) {
      const found = byName.get(name);
      if (!found) throw new Refusal('not-found', `There is no command or query called "${name}".`);
      return found;
    },
    async run(actor, operation, input) {
      await admit(premises, actor, operation);
      const parsed = parse(operation, input);
      const context = await look(premises, actor);
      if (operation.type === 'query') return operation.run(context, parsed);
      return act(premises, actor, await operation.prepare(context, parsed));
    },
    async preview(actor, command, input) {
      await admit(premises, actor, command);
      const step = await command.prepare(await look(premises, actor), parse(command, input));
      try {
        return await act<never>(premises, actor, async (action) => {
          const mark = await startPreview(action);
          const result = await step(action);
          throw new Rehearsed({ result, letters: await previewOwedSince(action, mark) });
        });
      } catch (error) {
        if (error instanceof Rehearsed) return error.preview;
        throw error;
      }
    },
  };
}
