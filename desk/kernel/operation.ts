import type { z } from 'zod';
import type { Notice } from '../../templates/notice.ts';
import type { Actor, Role } from './actor.ts';
import type { Action, Context } from './context.ts';

interface Described<Input extends z.ZodType> {
  /** `subject.verb`. The API and the command line use it, so it is a promise. */
  readonly name: string;
  readonly title: string;
  readonly summary: string;
  /** `public` lets anyone in: such an operation shows nothing private, or checks a token of its own. */
  readonly roles: readonly Role[];
  readonly input: Input;
}

/** The part of a command that runs inside its transaction. */
export type Step<Output> = (action: Action) => Promise<Output>;

export interface Command<Input extends z.ZodType = z.ZodType, Output = unknown> extends Described<Input> {
  readonly type: 'command';
  prepare(context: Context, input: z.output<Input>): Promise<Step<Output>>;
}

export interface Query<Input extends z.ZodType = z.ZodType, Output = unknown> extends Described<Input> {
  readonly type: 'query';
  run(context: Context, input: z.output<Input>): Promise<Output>;
}

export type Operation<Input extends z.ZodType = z.ZodType, Output = unknown> =
  Command<Input, Output> | Query<Input, Output>;

export function command<Input extends z.ZodType, Output>({
  run,
  ...described
}: Described<Input> & { run(action: Action, input: z.output<Input>): Promise<Output> }): Command<Input, Output> {
  return { ...described, type: 'command', prepare: async (_, input) => (action) => run(action, input) };
}

/** For a command with slow work, such as parsing a file, that must be done before the lock is taken. */
export function preparedCommand<Input extends z.ZodType, Output>(
  definition: Omit<Command<Input, Output>, 'type'>,
): Command<Input, Output> {
  return { ...definition, type: 'command' };
}

export function query<Input extends z.ZodType, Output>(
  definition: Omit<Query<Input, Output>, 'type'>,
): Query<Input, Output> {
  return { ...definition, type: 'query' };
}

export interface Preview<Output> {
  readonly result: Output;
  readonly letters: readonly {
    readonly to: string;
    readonly organisation: string;
    readonly channel: string;
    readonly held: boolean;
    readonly notice: Notice;
  }[];
}

/** What every door needs of the desk. Input is checked here, so doors pass on what they were given. */
export interface Counter {
  readonly operations: readonly Operation[];
  /** Refuses with `not-found` for an unknown name. */
  operation(name: string): Operation;
  run<Input extends z.ZodType, Output>(
    actor: Actor,
    operation: Operation<Input, Output>,
    input: unknown,
  ): Promise<Output>;
  /** Runs a command, notes who would be told what, and rolls it back. */
  preview<Input extends z.ZodType, Output>(
    actor: Actor,
    command: Command<Input, Output>,
    input: unknown,
  ): Promise<Preview<Output>>;
}
