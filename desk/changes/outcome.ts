import type { Dossier } from '../../domain/dossier/dossier.ts';
import type { Notice } from '../../templates/notice.ts';
import type { Action } from '../kernel/context.ts';
import { tellParties } from '../outbox/tell.ts';

/** What became of an applicant's wish. A wish that changes nothing is no refusal, since it is registered too. */
export interface Outcome {
  readonly done: boolean;
  readonly message: string;
  readonly notice: Notice;
}

/** Sends the notice to the dossier's applicants, and hands it back for whoever asked. */
export async function reportTo(action: Action, dossier: Dossier, done: boolean, notice: Notice): Promise<Outcome> {
  await tellParties(action, dossier, notice);
  const sentences = notice.blocks.flatMap((block) =>
    block.type === 'text' && block.tone !== 'quiet'
      ? block.text
      : block.type === 'list'
        ? block.items.map(({ text }) => `${text}.`)
        : [],
  );
  return { done, notice, message: sentences.join(' ') };
}
