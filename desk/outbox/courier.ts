import type { Instant } from '../../domain/time/instant.ts';
import type { Channel } from '../../store/tables.ts';
import type { Notice } from '../../templates/notice.ts';

export interface Letter {
  readonly messageId: string;
  readonly to: { readonly address: string; readonly name: string | null };
  /** For a chat, the linked account's address as its adapter stored it. */
  readonly chat: unknown;
  readonly date: Instant;
  readonly notice: Notice;
  readonly reference: string | null;
  readonly inReplyTo: string | null;
  readonly isReply: boolean;
  /** A path of the service. */
  readonly unsubscribe: string | null;
}

/** Carries letters on one channel. Any error but `Undeliverable` means that the channel is down for now. */
export interface Courier {
  readonly channel: Channel;
  /** Makes the bytes, which are stored before they are first sent. */
  compose?(letter: Letter): Promise<Buffer>;
  /** What it returns is kept, and handed to `update`. */
  send(letter: Letter, bytes: Buffer | null): Promise<unknown>;
  /** Redraws a card that was sent. */
  update?(chat: unknown, handle: unknown, notice: Notice): Promise<void>;
}

/** The channel works, but not for this letter. */
export class Undeliverable extends Error {
  override readonly name = 'Undeliverable';

  constructor(
    message: string,
    readonly permanent: boolean,
  ) {
    super(message);
  }
}
