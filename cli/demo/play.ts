import { Refusal } from '../../domain/refusal.ts';
import { CHAPTERS } from './chapters.ts';
import type { Stage } from './stage.ts';

export interface Play {
  /** How many chapters have been played. */
  played(): number;
  /** Plays on to the end of that many chapters. Gives the reasons for the steps that were passed over. */
  playTo(count: number): Promise<string[]>;
}

export function openPlay(stage: Stage): Play {
  let played = 0;
  let playing: Promise<unknown> = Promise.resolve();

  async function playTo(count: number): Promise<string[]> {
    const passedOver: string[] = [];
    for (const { at, steps } of CHAPTERS.slice(played, count)) {
      played += 1;
      await stage.moveTo(at);
      for (const step of steps) {
        await step(stage).catch((error) => {
          if (!(error instanceof Refusal)) throw error;
          passedOver.push([error.message, ...error.problems.map(({ cause }) => cause)].join(' '));
        });
      }
    }
    return passedOver;
  }

  return {
    played: () => played,
    playTo(count) {
      // A double click must not play two chapters into each other.
      const next = playing.then(() => playTo(count));
      playing = next.catch(() => {});
      return next;
    },
  };
}
