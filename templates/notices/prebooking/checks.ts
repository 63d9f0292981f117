import type { Change } from '../../../domain/checks/correction.ts';
import type { Finding } from '../../../domain/checks/finding.ts';
import { type Block, blocks, heading, list, type Notice, quote, table, text } from '../../notice.ts';

const changesTable = (changes: readonly Change[], after: string): Block =>
  table(
    ['What', 'You asked for', after],
    changes.map((change) => [change.what, change.before, change.after]),
  );

/** What we ask about a request, and the correction that we propose. */
export function inquiryDetails(flaws: readonly Finding[], note: string | null, changes: readonly Change[]): Block[] {
  return blocks(
    (flaws.length > 0 || note) && heading('What we found'),
    flaws.length > 0 && list(flaws.map(({ reason }) => reason)),
    note && quote(note),
    changes.length > 0 && changesTable(changes, 'We propose'),
    heading('Your request'),
  );
}

export const downsizedNotice = (dossier: string, changes: readonly Change[]): Notice => ({
  kind: 'downsized',
  title: `${dossier} is downsized`,
  blocks: [
    text('We have taken your change. The request keeps its rank, and the capacity that it no longer needs is freed.'),
    changesTable(changes, 'Now'),
  ],
});
