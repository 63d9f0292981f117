const MARKUP = Symbol('markup');

/** Markup that is safe to send. Only the `html` tag makes it, so no parsed input can pass for it. */
export interface Html {
  readonly [MARKUP]: string;
}

/** Strings are escaped, lists are joined, and a failed condition leaves nothing. */
export type Content = Html | string | number | false | null | undefined | readonly Content[];

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

export function render(content: Content): string {
  if (content === false || content === null || content === undefined) return '';
  if (typeof content !== 'object') return String(content).replace(/[&<>"']/g, (sign) => ENTITIES[sign] ?? sign);
  return MARKUP in content ? content[MARKUP] : content.map(render).join('');
}

export function html(parts: TemplateStringsArray, ...values: readonly Content[]): Html {
  return { [MARKUP]: parts.reduce((markup, part, i) => markup + render(values[i - 1]) + part) };
}

/** Attributes with a leading space. `true` stands alone; `false` and unknown values are left out. */
export function attributes(values: Readonly<Record<string, string | number | boolean | null | undefined>>): Html {
  return html`${Object.entries(values).map(([name, value]) => {
    if (value === true) return html` ${name}`;
    return value !== false && value !== null && value !== undefined && html` ${name}="${value}"`;
  })}`;
}

export const joined = (items: readonly Content[], between: Content = ', '): Html =>
  html`${items.filter(Boolean).map((item, i) => [i > 0 && between, item])}`;
