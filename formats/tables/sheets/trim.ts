/**
 * Cuts a workbook's XML down to its values before it is parsed. People format whole rows and columns, which a reader
 * would fill in as millions of empty cells; what is left is measured against the limits.
 */
import { checkExtent } from '../limits.ts';
import type { Parts } from './zip.ts';

const columnNumber = (letters: string): number =>
  [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);

export function trimXlsx(parts: Parts, file: string): Parts {
  let cells = 0;
  for (const [path, part] of parts) {
    if (!/worksheets\/[^/]+\.xml$/i.test(path)) continue;
    const xml = part.toString().replace(/<(?:\w+:)?c\s[^<>]*?\br="\w+"[^<>]*\/>|<(?:\w+:)?c r="\w+"[^<>]*\/>/g, '');
    let [height, width] = [0, 0];
    for (const [, letters = '', row] of xml.matchAll(/\sr=["']([A-Z]{1,3})(\d+)["']/g)) {
      height = Math.max(height, Number(row));
      width = Math.max(width, columnNumber(letters));
    }
    cells += height * width;
    checkExtent(file, height, cells);
    parts.set(path, Buffer.from(xml));
  }
  return parts;
}

const repeats = (tag: string): number => Number(/-repeated=["'](\d+)/.exec(tag)?.[1] ?? 1);

function measureOds(xml: string, file: string): void {
  let [cells, height, rowRepeats, column, counted] = [0, 0, 1, 0, 0];
  for (const [tag, name] of xml.matchAll(/<table:(table-row|table-cell|covered-table-cell|table)(?=[\s/>])[^<>]*>/g)) {
    if (name === 'table') height = 0;
    else if (name === 'table-row') {
      [rowRepeats, column, counted] = [repeats(tag), 0, 0];
      height += rowRepeats;
    } else {
      column += repeats(tag);
      if (tag.endsWith('/>') && !/value|spanned|formula/.test(tag)) continue;
      cells += (column - counted) * rowRepeats;
      counted = column;
      checkExtent(file, height, cells);
    }
  }
}

export function trimOds(parts: Parts, file: string): Parts {
  const xml = String(parts.get('content.xml') ?? '')
    .replace(/\stable:style-name="[^"]*"/g, '')
    // hucre skips rows that are grouped or marked to repeat on each printed page.
    .replace(/<\/?table:table-(?:header-rows|row-group|rows)(?=[\s/>])[^<>]*>/g, '');
  measureOds(xml, file);
  return parts.set('content.xml', Buffer.from(xml));
}
