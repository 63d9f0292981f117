import { aside, type Block, type Notice } from '../notice.ts';
import { clipped } from './paragraphs.ts';

interface Allowance {
  readonly rows: number;
  readonly blocks: number;
  readonly characters: number;
}

/** Long lists give way first, then trailing blocks, and sentences last. */
const ALLOWANCES: readonly Allowance[] = [
  { rows: 200, blocks: 36, characters: 4000 },
  { rows: 100, blocks: 36, characters: 4000 },
  { rows: 60, blocks: 30, characters: 4000 },
  { rows: 40, blocks: 30, characters: 4000 },
  { rows: 25, blocks: 30, characters: 4000 },
  { rows: 15, blocks: 30, characters: 2000 },
  { rows: 10, blocks: 30, characters: 2000 },
  { rows: 5, blocks: 30, characters: 1000 },
  { rows: 3, blocks: 24, characters: 500 },
  { rows: 3, blocks: 8, characters: 300 },
];
const TIGHTEST: Allowance = { rows: 1, blocks: 4, characters: 150 };

function cutBlock(block: Block, { rows, characters }: Allowance): Block {
  const clip = (words: string): string => clipped(words, characters);
  const cut = <Row>(all: readonly Row[], shorten: (row: Row) => Row, note: (words: string) => Row): Row[] => [
    ...all.slice(0, rows).map(shorten),
    ...(all.length > rows ? [note(`and ${all.length - rows} more`)] : []),
  ];
  switch (block.type) {
    case 'list':
      return {
        ...block,
        items: cut(
          block.items,
          (item) => ({ ...item, text: clip(item.text) }),
          (text) => ({ text }),
        ),
      };
    case 'table':
      return {
        ...block,
        rows: cut(
          block.rows,
          (row) => row.map(clip),
          (words) => [words],
        ),
      };
    case 'facts':
      return {
        ...block,
        facts: cut(
          block.facts,
          ({ label, value }) => ({ label: clip(label), value: clip(value) }),
          (value) => ({ label: '…', value }),
        ),
      };
    default:
      return { ...block, text: clip(block.text) };
  }
}

function cutNotice(notice: Notice, allowance: Allowance): Notice {
  const warnings = notice.blocks
    .slice(allowance.blocks)
    .filter((block) => block.type === 'text' && block.tone === 'warning');
  const kept = [...notice.blocks.slice(0, allowance.blocks), ...warnings.slice(0, 3)];
  return {
    ...notice,
    title: clipped(notice.title, allowance.characters),
    blocks: [...kept.map((block) => cutBlock(block, allowance)), aside('Shortened to fit this chat.')],
    sources: notice.sources?.slice(0, allowance.blocks).map((source) => clipped(source, allowance.characters)),
    attachments: notice.attachments?.slice(0, allowance.rows),
  };
}

/** Draws as much of a notice as the platform takes. Its warnings and buttons stay, and it says that it was cut. */
export function fitted<Card>(notice: Notice, draw: (notice: Notice) => Card, fits: (card: Card) => boolean): Card {
  const whole = draw(notice);
  if (fits(whole)) return whole;
  for (const allowance of ALLOWANCES) {
    const card = draw(cutNotice(notice, allowance));
    if (fits(card)) return card;
  }
  return draw(cutNotice(notice, TIGHTEST));
}
