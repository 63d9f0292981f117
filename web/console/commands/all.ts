import { commandPath, mayRun } from '../../kit/commands.ts';
import { filterBar } from '../../kit/filters.ts';
import { html } from '../../kit/html.ts';
import { anchor, withQuery } from '../../kit/links.ts';
import type { Page } from '../../kit/page.ts';
import { card, emptyState } from '../../kit/parts.ts';
import { humanize } from '../../kit/words.ts';

const subjectOf = (name: string): string => humanize(name.replace(/(?<=import|offer|dossier)s?\..*|\..*/, ''));

export const allCommandsPage: Page = {
  path: '/do',
  roles: ['staff'],
  menu: { group: 'Desk', label: 'All actions' },
  style: `
.commands { columns: 21rem; column-gap: 1rem; }
.commands .card { margin-bottom: 1rem; break-inside: avoid; }
`,
  async show(visit) {
    const words = (visit.url.searchParams.get('q') ?? '').toLowerCase().split(/\s+/);
    const commands = visit.desk.operations.filter(
      (each) =>
        mayRun(visit, each) &&
        words.every((word) => `${each.name} ${each.title} ${each.summary}`.toLowerCase().includes(word)),
    );
    const cards = [...new Set(commands.map(({ name }) => subjectOf(name)))].sort().map((subject) =>
      card(
        subject,
        commands
          .filter(({ name }) => subjectOf(name) === subject)
          .map(
            ({ name, title, summary }) =>
              html`<p>${anchor(withQuery(commandPath(name), { _back: '/do' }), title)}<br><span class="quiet">${summary}</span></p>`,
          ),
      ),
    );
    return {
      title: 'All actions',
      lead: 'Everything the desk can do. Each action shows who would get what before you confirm it.',
      body: [
        filterBar(visit.url, [{ name: 'q', label: 'Search', placeholder: 'Such as: extend' }]),
        cards.length > 0
          ? html`<div class="commands">${cards}</div>`
          : emptyState('No action matches', 'Try a single word.'),
      ],
    };
  },
};
