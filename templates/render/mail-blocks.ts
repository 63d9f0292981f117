import type { Block, Fact, Letterhead } from '../notice.ts';
import { COLOUR, FONT } from './mail-layout.ts';
import { fitsOn, LONGEST_WORD, labelledCells, linkTarget, type Table } from './parts.ts';

const RULE = `border-top:1px solid ${COLOUR.rule}`;
/** The layout lets words break anywhere, so a long cell would squeeze its neighbours into single letters. */
const WHOLE_WORDS = 'word-break:normal';

export const escapeHtml = (words: string): string => words.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** Plain text as HTML, with its line breaks. */
export const prose = (words: string): string =>
  words
    .trim()
    .split(/\r?\n/)
    .map((line) => line.replace(/\S+/g, wordHtml))
    .join('<br>');

function wordHtml(word: string): string {
  if (word.length > LONGEST_WORD) return `<span style="word-break:break-all">${escapeHtml(word)}</span>`;
  return /\w-\d|C-OSS/.test(word) ? `<span style="white-space:nowrap">${escapeHtml(word)}</span>` : escapeHtml(word);
}

export const anchor = (url: string, html: string): string =>
  `<a href="${escapeHtml(url)}" style="color:${COLOUR.accent}">${html}</a>`;

export function blockHtml(block: Block, letterhead: Letterhead): string {
  switch (block.type) {
    case 'text':
      if (block.tone === 'warning') return panel(block.text, COLOUR.warning, COLOUR.warningWash);
      if (block.tone === 'quiet')
        return paragraph(block.text, `;font-size:13px;line-height:20px;color:${COLOUR.quiet}`);
      return paragraph(block.text);
    case 'heading':
      return `<h2 style="margin:22px 0 8px;font-size:16px;line-height:23px;font-weight:600">${prose(block.text)}</h2>`;
    case 'quote':
      return panel(block.text, COLOUR.rule, COLOUR.wash);
    case 'facts':
      return factsHtml(block.facts);
    case 'list': {
      const items = block.items.map(({ text, href }) => {
        const url = linkTarget(href, letterhead);
        return `<li style="margin:0 0 5px">${url ? anchor(url, prose(text)) : prose(text)}</li>`;
      });
      return `<ul style="margin:0 0 14px 22px;padding:0">${items.join('\n')}</ul>`;
    }
    case 'table':
      return tableHtml(block);
  }
}

const paragraph = (words: string, style = ''): string => `<p style="margin:0 0 14px${style}">${prose(words)}</p>`;

/** Outlook ignores a table's margin, hence the spacer after it. */
const grid = (attributes: string, rows: string): string =>
  `<table ${attributes} width="100%" cellpadding="0" cellspacing="0" style="font-family:${FONT};font-size:14px;` +
  `line-height:21px;color:${COLOUR.ink}">${rows}</table><div style="line-height:16px;font-size:16px">&nbsp;</div>`;

const panel = (words: string, edge: string, wash: string): string =>
  grid(
    'role="presentation"',
    `<tr><td bgcolor="${wash}" style="padding:10px 14px;border-left:3px solid ${edge}">${prose(words)}</td></tr>`,
  );

function factsHtml(facts: readonly Fact[]): string {
  const rows = facts.map(
    ({ label, value }) =>
      `<tr valign="top"><th scope="row" align="left" width="32%" style="padding:6px 12px 6px 0;${RULE};font-weight:400;` +
      `color:${COLOUR.quiet}">${prose(label)}</th><td style="padding:6px 0;${RULE}">${prose(value)}</td></tr>`,
  );
  return rows.length > 0 ? grid('class="facts"', rows.join('\n')) : '';
}

/** A table too wide for a phone stacks its cells there; one too wide for the sheet is drawn row by row everywhere. */
function tableHtml(table: Table): string {
  if (table.rows.length === 0) return '';
  if (!fitsOn('sheet', table)) return table.rows.map((row) => factsHtml(labelledCells(table, row))).join('\n');

  const wide = !fitsOn('phone', table);
  const head = table.columns.map(
    (name) =>
      `<th scope="col" align="left" style="padding:4px 10px 4px 0;${WHOLE_WORDS};font-size:12px;color:${COLOUR.quiet}">${prose(name)}</th>`,
  );
  const cell = (name: string, value = ''): string => {
    const label =
      wide && name ? `<span class="label" style="display:none;mso-hide:all">${escapeHtml(name)}: </span>` : '';
    const [kind, content] = value ? ['', label + prose(value)] : [' class="blank"', ''];
    return `<td${kind} style="padding:6px 10px 6px 0;${WHOLE_WORDS};${RULE}">${content}</td>`;
  };
  const rows = table.rows.map(
    (row) => `<tr valign="top">${table.columns.map((name, column) => cell(name, row[column])).join('')}</tr>`,
  );
  return grid(
    `class="${wide ? 'wide' : 'narrow'}"`,
    `<thead><tr valign="bottom">${head.join('')}</tr></thead><tbody>${rows.join('\n')}</tbody>`,
  );
}
