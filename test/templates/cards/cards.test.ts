import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { renderAdaptiveCard } from '../../../templates/cards/adaptive-card.ts';
import { renderBlockKit } from '../../../templates/cards/block-kit.ts';
import { aside, facts, heading, link, list, quote, table, text, warning } from '../../../templates/notice.ts';
import { askingNotice } from '../../../templates/notices/windows/asking.ts';
import { nodesOf, wordsOf } from '../../bot/platform-server.ts';
import { checkAdaptiveCard, checkBlockKit } from './schemas.ts';

const letterhead = { name: 'C-OSS', publicUrl: 'https://coss.example' };

const everywhere = (words) => ({
  kind: 'offer',
  title: `T ${words}`,
  blocks: [
    ...[text, warning, aside, heading, quote].map((block) => block(words)),
    facts({ Route: words }),
    list([words, { text: 'Dossier', href: '/dossiers/1' }]),
    table(['Dossier', 'About'], [[words, words]]),
  ],
  sources: [words],
  actions: [{ type: 'command', label: `Do ${words}`, confirm: `Sure? ${words}`, command: 'answer.give', input: {} }],
});

const offerFor = (index) => ({
  ...{
    window: `w${index}`,
    label: `D-${index}`,
    summary: 'Břeclav pred to Curtici',
    kind: 'final',
    lead: 'pcs',
    state: 'open',
  },
  ...{ choices: ['accept', 'reject'], zone: 'Europe/Budapest', lastDay: '2024-08-24', own: null, others: [] },
  details: [facts({ Days: 'Monday to Friday', Train: '600 m, 1,800 t' })],
});

describe.each([
  ['Block Kit', (notice) => checkBlockKit(renderBlockKit(notice, letterhead))],
  ['Adaptive Card', (notice) => checkAdaptiveCard(renderAdaptiveCard(notice, letterhead).card)],
])('%s', (_, render) => {
  it("keeps a person's markup as text", () => {
    const card = render(
      everywhere('*a* [b](https://x.example) <!channel> <@U1> <at>c</at> {{DATE(2024-01-01T00:00:00Z)}}'),
    );
    expect(wordsOf(card)).toContain('*a* [b](https://x.example)');
    expect(JSON.stringify(card)).not.toMatch(/<!channel>|<@U1>|<at>|\{\{DATE|mrkdwn|"TextBlock"|FactSet/);
    expect(nodesOf(card).flatMap(({ url }) => url ?? [])).toEqual(['https://coss.example/dossiers/1']);
  });

  it('is valid whatever the words', () => {
    const words = fc
      .tuple(fc.string({ unit: 'binary' }), fc.constantFrom(0, 1, 2000))
      .map(([part, times]) => part.repeat(times));
    fc.assert(
      fc.property(words, (some) => void expect(wordsOf(render(everywhere(some)))).toMatch(/^T\b/)),
      { seed: 5, numRuns: 40 },
    );
  });

  it('fits an offer for 200 dossiers, and keeps its warning and its link', () => {
    const notice = askingNotice(
      'opened',
      Array.from({ length: 200 }, (_, index) => offerFor(index)),
      true,
    );
    const card = render({ ...notice, actions: [link('Open the answer page', '/answer/abc')] });
    const shown = new Set(wordsOf(card).match(/D-\d+/g)).size;
    expect(shown).toBeGreaterThanOrEqual(25);
    expect(wordsOf(card)).toContain(`and ${200 - shown} more`);
    expect(wordsOf(card)).toContain('binds only once');
    expect(JSON.stringify(card)).toContain('https://coss.example/answer/abc');
  });

  it('leaves a card that fits whole', () => {
    const card = render(askingNotice('opened', [1, 2, 3, 4, 5].map(offerFor), true));
    expect(wordsOf(card)).not.toContain('Shortened');
    expect(JSON.stringify(card).match(/answer\.give/g)).toHaveLength(10);
  });
});

it('has schemas that refuse a broken card', () => {
  expect(() => checkAdaptiveCard({ type: 'AdaptiveCard', version: '1.4', body: [{ type: 'Nonsense' }] })).toThrow();
  expect(() => checkBlockKit({ text: 'a', blocks: [{ type: 'rich_text', elements: [] }] })).toThrow();
});
