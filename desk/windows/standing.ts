import { type AnswerWindow, silentParties } from '../../domain/window/window.ts';
import { CHOICE_WORDS } from '../../templates/notices/windows/words.ts';
import type { Context } from '../kernel/context.ts';
import { nameOf, peopleOf } from '../people/directory.ts';

/** For staff: who is silent, with a number to ring, or else what was answered. */
export async function spellStanding(context: Context, window: AnswerWindow): Promise<string> {
  const silent: string[] = [];
  for (const party of silentParties(window)) {
    const people = await peopleOf(context, [party], window.contacts);
    const reach = people.length ? people.find(({ phone }) => phone)?.phone : 'no contact entered';
    silent.push(`${await nameOf(context, party)}${reach ? ` (${reach})` : ''}`);
  }
  if (silent.length) return `Silent: ${silent.join(', ')}`;
  const given: string[] = [];
  for (const { party, choice } of window.answers)
    given.push(`${await nameOf(context, party)} ${CHOICE_WORDS[choice].done}`);
  return `${window.lead === 'pcs' ? 'Stated' : 'Answers'}: ${given.join(', ')}`;
}
