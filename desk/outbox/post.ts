import { insertOwed } from '../../store/queries/outbox.ts';
import { selectChatAccounts } from '../../store/queries/people.ts';
import type { Context, Owed } from '../kernel/context.ts';

/** Writes what is owed into the outbox: a row for each recipient and channel. */
export async function post({ db, work }: Context, owed: readonly Owed[]): Promise<void> {
  if (!owed.length) return;
  const accounts = await selectChatAccounts(db, 'email', [...new Set(owed.map(({ to }) => to.email))]);
  const rows = owed.flatMap(({ to, channels, unheld, account, ...row }) => {
    const held = work.head.sending === 'held' && !unheld && to.role !== 'staff' && to.role !== 'regulator';
    const chats = accounts
      .filter(({ id, email }) => (account ? id === account : channels === 'all' && email === to.email))
      .map(({ id, channel }) => ({ channel, account: id }));
    const ways = account && chats.length ? chats : [{ channel: 'mail' as const, account: null }, ...chats];
    return ways.map((way) => ({
      ...row,
      ...way,
      contact: to.id,
      state: held ? ('held' as const) : ('waiting' as const),
    }));
  });
  await insertOwed(db, rows);
  work.wakes.add('deliver');
}
