import { attributes, type Html, html } from './html.ts';

export interface Choice {
  readonly value: string;
  readonly label: string;
}

export const options = (choices: readonly Choice[], chosen: string | null): Html =>
  html`${choices.map(({ value, label }) => html`<option${attributes({ value, selected: value === chosen })}>${label}</option>`)}`;

export interface Filter {
  readonly name: string;
  readonly label: string;
  /** Without choices it is a search box. */
  readonly choices?: readonly Choice[];
  readonly placeholder?: string;
}

/** A row of filters that keep their state in the address, so that a view can be bookmarked. */
export function filterBar(url: URL, filters: readonly Filter[]): Html {
  const control = ({ name, choices, placeholder }: Filter): Html => {
    const value = url.searchParams.get(name);
    return choices
      ? html`<select name="${name}">${options([{ value: '', label: placeholder ?? 'All' }, ...choices], value)}</select>`
      : html`<input type="search"${attributes({ name, value, placeholder })}>`;
  };
  const narrowed = filters.some(({ name }) => url.searchParams.get(name));
  return html`<form class="filters" method="get" action="${url.pathname}">
${filters.map((filter) => html`<label><span>${filter.label}</span>${control(filter)}</label>`)}
<button>Show</button>${narrowed && html`<a href="${url.pathname}">Clear</a>`}</form>`;
}
