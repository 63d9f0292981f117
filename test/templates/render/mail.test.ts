import { describe, expect, it } from 'vitest';
import { REPLY_MARK } from '../../../language/replies/our-text.ts';
import { facts, heading, link, list, type Notice, quote, table, text, warning } from '../../../templates/notice.ts';
import { renderMail } from '../../../templates/render/mail.ts';
import { renderText } from '../../../templates/render/text.ts';

const letterhead = { name: 'C-OSS Orient/East-Med', publicUrl: 'https://coss.example/desk/' };

const everywhere = (words: string): Notice => ({
  kind: 'offer',
  title: words,
  blocks: [
    ...[text, warning, heading, quote].map((block) => block(words)),
    facts({ [words]: words }),
    list([{ text: words, href: `/${words}` }]),
    ...[1, 3, 9].map((count) => table(Array(count).fill(words), [Array(count).fill(words)])),
  ],
  actions: [link(words, `/${words}`)],
  sources: [words],
});

describe('as text', () => {
  it('lays out facts, tables and links, and leaves out chat buttons', () => {
    const notice: Notice = {
      kind: 'offer',
      title: 'Final offer F-1',
      blocks: [facts({ 'Answer by': '24 Aug 2024' }), table(['From', 'km'], [['Děčín', '129']]), quote('One\nTwo')],
      actions: [link('Answer', '/a/1'), { type: 'command', label: 'Accept', command: 'accept', input: {} }],
      sources: ['CID 4.3'],
    };
    expect(renderText(notice, letterhead).split('\n\n')).toEqual([
      'Final offer F-1',
      'Answer by: 24 Aug 2024',
      'From   km\n-----  ---\nDěčín  129',
      '> One\n> Two',
      'Answer:\nhttps://coss.example/desk/a/1',
      'Source: CID 4.3\n',
    ]);
  });

  it('wraps no paragraph, and writes a wide table row by row', () => {
    const long = 'by 24 Aug 2024 '.repeat(20).trim();
    const blocks = [text(long), table(['Dossier', 'Empty', 'Note'], [['F-1', '', long]])];
    expect(renderText({ kind: 'k', title: 'T', blocks }, letterhead)).toBe(
      `T\n\n${long}\n\n- Dossier: F-1\n  Note: ${long}\n`,
    );
  });
});

describe('as mail', () => {
  it('stands between the reply mark and the reference when it can be answered', async () => {
    const { text, html } = await renderMail(everywhere('Offer'), letterhead, { reference: 'COSS-ABCDEFGHJK' });
    for (const words of [text, html.replace(/<style.*?<\/style>|<!--.*?-->|<[^>]*>/gs, ' ')]) {
      expect(words.trim()).toMatch(new RegExp(`^${REPLY_MARK}.*Reference: COSS-ABCDEFGHJK$`, 's'));
    }
    expect(JSON.stringify(await renderMail(everywhere('Offer'), letterhead))).not.toMatch(/above this line|Reference/);
  });

  it("keeps people's words as text", async () => {
    const { html } = await renderMail(everywhere('<b>"x"</b> {{foot}} $&'), letterhead);
    expect(html).not.toMatch(/<b>|"x"/);
    expect(html).toContain('&#60;b&#62;&#34;x&#34;&#60;/b&#62; {{foot}} $&#38;');
  });

  it('links only to the web, loads nothing, and has no number that looks like a link code', async () => {
    const notice = { ...everywhere('Offer'), actions: [link('Bad', 'javascript:alert(1)'), link('Good', '/a/1')] };
    const { html, text } = await renderMail(notice, letterhead);
    expect(html + text).not.toMatch(/javascript|\bsrc=|<link|@import|url\(|\d{8}|\{\{/);
    expect(html).toContain('href="https://coss.example/desk/a/1"');
  });
});
