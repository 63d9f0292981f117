import type { types } from '@slack/bolt';
import type { Letterhead, Notice } from '../notice.ts';
import { linksOf } from '../render/parts.ts';
import { type CommandButton, commandButtons, pressOf } from './buttons.ts';
import { fitted } from './fit.ts';
import { clipped, type Paragraph, paragraphsOf, type Run, summaryOf } from './paragraphs.ts';

export interface SlackMessage {
  readonly text: string;
  readonly blocks: types.KnownBlock[];
}

/** Slack documents all but `message`: it is reported to refuse blocks of about 13,000 characters in all. */
const SLACK_LIMITS = { message: 12_000, blocks: 50, text: 3000, label: 75, confirmLabel: 30 };

const plain = (words: string, most: number): types.PlainTextElement => ({
  type: 'plain_text',
  text: clipped(words, most),
  emoji: false,
});

function element({ text, bold, url }: Run): types.RichTextElement {
  return url ? { type: 'link', url, text } : { type: 'text', text, ...(bold && { style: { bold } }) };
}

function blockOf({ style, lines }: Paragraph): types.KnownBlock {
  const runs = lines.flatMap((line, index) => (index ? [{ text: '\n' }, ...line] : line));
  const words = runs.map(({ text }) => text).join('');
  const rich = (part: types.RichTextBlockElement): types.KnownBlock => ({ type: 'rich_text', elements: [part] });
  const section = (parts: readonly Run[]): types.RichTextSection => ({
    type: 'rich_text_section',
    elements: parts.map(element),
  });
  switch (style) {
    case 'quiet':
      return { type: 'context', elements: [plain(words, SLACK_LIMITS.text)] };
    case 'list':
      return rich({ type: 'rich_text_list', style: 'bullet', elements: lines.map(section) });
    case 'quote':
      return rich({ type: 'rich_text_quote', elements: runs.map(element) });
    case 'warning':
      return rich(section([{ text: `⚠ ${words}`, bold: true }]));
    default:
      return rich(section(runs));
  }
}

function buttonOf(button: CommandButton, index: number): types.Button {
  const { label, confirm, tone: style } = button;
  return {
    type: 'button',
    action_id: `press-${index}`,
    text: plain(label, SLACK_LIMITS.label),
    value: JSON.stringify(pressOf(button)),
    style,
    ...(confirm && {
      confirm: {
        title: plain('Please confirm', SLACK_LIMITS.label),
        text: plain(confirm, SLACK_LIMITS.text),
        confirm: plain(label, SLACK_LIMITS.confirmLabel),
        deny: plain('Go back', SLACK_LIMITS.confirmLabel),
        style,
      },
    }),
  };
}

function draw(notice: Notice, letterhead: Letterhead): SlackMessage {
  const paragraphs = paragraphsOf(notice, letterhead);
  const links = linksOf(notice, letterhead).map(
    ({ label, url }, index): types.Button => ({
      type: 'button',
      action_id: `link-${index}`,
      text: plain(label, SLACK_LIMITS.label),
      url,
    }),
  );
  const elements = [...commandButtons(notice).map(buttonOf), ...links];
  return {
    text: summaryOf(paragraphs).replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;'),
    blocks: [...paragraphs.map(blockOf), ...(elements.length ? [{ type: 'actions' as const, elements }] : [])],
  };
}

export function renderBlockKit(notice: Notice, letterhead: Letterhead): SlackMessage {
  return fitted(
    notice,
    (shown) => draw(shown, letterhead),
    (message) => message.blocks.length <= SLACK_LIMITS.blocks && JSON.stringify(message).length <= SLACK_LIMITS.message,
  );
}
