import { shelf } from '../../store/shelf.ts';
import type { Action, Context } from './context.ts';

const marks = shelf<{ id: string; value: unknown }>('mark', ({ id }) => ({ id }));

/** A small value that the desk keeps between actions, such as the day of the last digest. */
export async function readMark<Value>(context: Pick<Context, 'db'>, id: string): Promise<Value | null> {
  return ((await marks.get(context, id))?.value ?? null) as Value | null;
}

export const setMark = (context: Pick<Context, 'db'>, id: string, value: unknown): Promise<void> =>
  marks.put(context, { id, value });

/** True the first time it is asked for a key, and never again. */
export async function firstTime(action: Action, key: string): Promise<boolean> {
  if (await readMark(action, `once:${key}`)) return false;
  await setMark(action, `once:${key}`, action.now);
  return true;
}
