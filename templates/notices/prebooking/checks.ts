import type { Change } from '../../../domain/checks/correction.ts';
import type { Finding } from '../../../domain/checks/finding.ts';
import { type Block, blocks, facts, heading, list, type Notice, quote, text } from '../../notice.ts';

const changed = (changes: readonly Change[]): Block =>
  facts(Object.fromEntries(changes.map(({ what, before, after }) => [what, `${after}, instead of ${before}`])));

/** What we ask about a request, and the correction that we propose. */
export function inquiryDetails(flaws: readonly Finding[], note: string | null, changes: readonly Change[]): Block[] {
  return blocks(
    (flaws.length > 0 || note) && heading('What we found'),
    flaws.length > 0 && list(flaws.map(({ reason }) => reason)),
    note && quote(note),
    ...(changes.length ? [heading('What we propose'), changed(changes)] : []),
    heading('Your request'),
  );
}

export const downsizedNotice = (dossier: string, changes: readonly Change[]): Notice => ({
  kind: 'downsized',
  title: `${dossier} is downsized`,
  blocks: [
    text('We have taken your change. The request keeps its rank, and the capacity that it no longer needs is freed.'),
    changed(changes),
  ],
});

export const downsizedToImNotice = (dossier: string, changes: readonly Change[]): Notice => ({
  kind: 'downsized',
  title: `${dossier} is downsized`,
  blocks: [text('The request that we forwarded to you is now smaller. Please build it as follows.'), changed(changes)],
});
