import { type Block, heading, type Notice } from './notice.ts';

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
const distinct = <Item>(items: readonly Item[]): Item[] => [
  ...new Map(items.map((item) => [JSON.stringify(item), item])).values(),
];

/** How many blocks at the start all the lists share. */
function shared([first = [], ...rest]: readonly (readonly Block[])[]): number {
  const index = first.findIndex((block, i) => rest.some((other) => !same(other[i], block)));
  return index < 0 ? first.length : index;
}

function joinLists(all: readonly Block[]): Block[] {
  if (all.length && all.every((block) => block.type === 'list')) {
    return [{ type: 'list', items: all.flatMap(({ items }) => items) }];
  }
  return [...all];
}

/**
 * Several notices of one kind as one. What they all open or close with is said once. Those with the same
 * title run together; the others each keep theirs as a heading.
 */
export function bundle(notices: readonly [Notice, ...Notice[]]): Notice {
  const [first] = notices;
  if (notices.length === 1) return first;
  const start = shared(notices.map((notice) => notice.blocks));
  const end = shared(notices.map((notice) => notice.blocks.slice(start).toReversed()));
  const own = (notice: Notice): Block[] => notice.blocks.slice(start, notice.blocks.length - end);
  const alike = notices.every(({ title }) => title === first.title);
  const middle = alike
    ? joinLists(notices.flatMap(own))
    : notices.flatMap((notice) => [heading(notice.title), ...own(notice)]);
  return {
    kind: first.kind,
    title: alike ? first.title : `${first.title}, and ${notices.length - 1} more`,
    blocks: [...first.blocks.slice(0, start), ...middle, ...first.blocks.slice(first.blocks.length - end)],
    actions: distinct(notices.flatMap(({ actions = [] }) => actions)),
    sources: distinct(notices.flatMap(({ sources = [] }) => sources)),
    attachments: distinct(notices.flatMap(({ attachments = [] }) => attachments)),
  };
}
