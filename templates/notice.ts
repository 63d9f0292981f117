/**
 * What we say, in no channel's form: mail, Teams, Slack and pages each draw it their own way.
 * Every string is plain text, and may be a user's: renderers escape all of them.
 */
export interface Notice {
  /** Goes into the `Coss-Notice` header. */
  readonly kind: string;
  readonly title: string;
  readonly blocks: readonly Block[];
  readonly actions?: readonly NoticeAction[];
  /** Document, section and timetable year of each fact stated. */
  readonly sources?: readonly string[];
  /** Travel by mail only; a chat shows their names. */
  readonly attachments?: readonly Attachment[];
}

export type Block =
  | { readonly type: 'text'; readonly text: string; readonly tone?: 'warning' | 'quiet' }
  | { readonly type: 'heading'; readonly text: string }
  /** Somebody else's words, with their line breaks. */
  | { readonly type: 'quote'; readonly text: string }
  | { readonly type: 'facts'; readonly facts: readonly Fact[] }
  | { readonly type: 'list'; readonly items: readonly Item[] }
  | { readonly type: 'table'; readonly columns: readonly string[]; readonly rows: readonly (readonly string[])[] };

export interface Fact {
  readonly label: string;
  readonly value: string;
}

/** An `href` is a path of the service, such as `/dossiers/F-1`; renderers put the public address before it. */
export interface Item {
  readonly text: string;
  readonly href?: string;
}

export type NoticeAction =
  | { readonly type: 'link'; readonly label: string; readonly href: string }
  /** A chat button that runs a desk command as whoever presses it. Mail leaves it out. */
  | {
      readonly type: 'command';
      readonly label: string;
      readonly command: string;
      readonly input: Readonly<Record<string, unknown>>;
      readonly confirm?: string;
      readonly tone?: 'primary' | 'danger';
    };

export interface Attachment {
  readonly filename: string;
  readonly contentType: string;
  readonly base64: string;
}

/** Who is speaking, and where its pages are. */
export interface Letterhead {
  /** Such as "C-OSS Orient/East-Med". */
  readonly name: string;
  readonly publicUrl: string;
}

export const text = (words: string): Block => ({ type: 'text', text: words });
export const warning = (words: string): Block => ({ type: 'text', text: words, tone: 'warning' });
export const aside = (words: string): Block => ({ type: 'text', text: words, tone: 'quiet' });
export const heading = (words: string): Block => ({ type: 'heading', text: words });
export const quote = (words: string): Block => ({ type: 'quote', text: words });
export const link = (label: string, href: string): NoticeAction => ({ type: 'link', label, href });

export const list = (items: readonly (Item | string)[]): Block => ({
  type: 'list',
  items: items.map((item) => (typeof item === 'string' ? { text: item } : item)),
});

export const table = (columns: readonly string[], rows: readonly (readonly string[])[]): Block => ({
  type: 'table',
  columns,
  rows,
});

/** Unknown values are left out. */
export const facts = (values: Readonly<Record<string, string | null | undefined>>): Block => ({
  type: 'facts',
  facts: Object.entries(values).flatMap(([label, value]) => (value ? [{ label, value }] : [])),
});

/** Leaves out the blocks whose condition failed. */
export const blocks = (...all: readonly (Block | false | null | undefined | '')[]): Block[] =>
  all.filter((block): block is Block => Boolean(block));

export const counted = (count: number, one: string, many = `${one}s`): string => `${count} ${count === 1 ? one : many}`;
