import { readWeekdays } from '../../../language/dates/weekdays.ts';
import { quoted } from '../../../language/reading.ts';
import type { Line } from '../../documents/passage.ts';
import { tidy } from '../../tables/sheets/sheet.ts';
import { guessLabel, type Label, labelFrom, leadingLabel } from './label.ts';

/** A label with the text that belongs to it. */
export interface Pair {
  readonly label: Label;
  readonly value: string;
  readonly line: Line;
  /** Only a space stood between the two, as it does in any sentence. */
  readonly loose?: true;
  readonly doubt?: string;
}

const LONGEST_CELL = 2000;
const SEPARATOR = /\s*(?::(?!\d\d\b(?<=\d:\d\d))|=|\t|\.{3,}|…+|_{3,}|\s[-–—]\s|(?<=\?)\s|;)[\s.…_]*/;
const LONGEST_UNIT = 'tonnes'.length;
const EXAMPLE = /^(\(?e\.g\.|example:)/i;
const BOX_FIRST = /^([☒☑☐✓✔]|\[[ xX]?\])\s*(.+)$/;

/** Without the dots and rules that a blank form leaves for writing on. */
const bare = (text: string): string =>
  text
    .replace(/[._…]{3,}|…/g, ' ')
    .replace(/^[\s:=*_]+|[\s,;*_]+$/g, '')
    .replace(/^"(.*)"$/, '$1');

export const cellsOf = ({ cells }: Line): string[] =>
  cells.map((cell) => tidy(cell.slice(0, LONGEST_CELL)).replaceAll('\n', ' '));

/** `PaP: C1, From: A  To: B` holds three. */
function splitInline(label: Label, value: string, line: Line): Pair[] {
  for (const colon of label.subject === 'comment' ? [] : value.matchAll(/:/g)) {
    const words = value.slice(0, colon.index).split(/(?<=[ ,;])/);
    const tails = [3, 2, 1].filter((count) => count <= words.length).map((count) => words.slice(-count).join(''));
    // The "m" of "600 m Weight:" belongs to the value before it.
    const tail = tails.find((text) => /^\p{Lu}[^,;]*$|^\p{L}{2,} ?$/u.test(text) && labelFrom(text));
    const next = tail && labelFrom(tail);
    if (!next) continue;
    const own = bare(value.slice(0, colon.index - tail.length));
    return [{ label, value: own, line }, ...splitInline(next, value.slice(colon.index + 1), line)];
  }
  return [{ label, value: bare(value), line }];
}

function pairsInCell(cell: string, line: Line, hasMore: boolean): Pair[] {
  const scanned = Boolean(line.scan);
  const [, box, statement] = BOX_FIRST.exec(cell) ?? [];
  const ticked = statement && (labelFrom(statement) ?? guessLabel(statement));
  if (box && ticked && /^(dangerousGoods|termsAccepted|exceptional)$/.test(ticked.subject)) {
    return /\b(no|not|non|kein\w*)\b/i.test(statement) ? [] : [{ label: ticked, value: box, line }];
  }
  // A colon inside brackets is part of the label's remark.
  const mark = SEPARATOR.exec(cell.replace(/\([^)]*\)/g, (remark) => 'x'.repeat(remark.length)));
  const head = mark ? cell.slice(0, mark.index) : cell;
  const value = mark ? cell.slice(mark.index + mark[0].length) : '';
  // Else the "yes" of "Terms accepted yes" would pass for a slip of OCR.
  const label = labelFrom(head, scanned && (Boolean(mark) || hasMore || !leadingLabel(cell, false)));
  if (label) return splitInline(label, value, line);
  const leading = mark?.[0].includes(':') && !/\d$/.test(head) ? null : leadingLabel(cell, scanned);
  if (leading && !hasMore) return [{ label: leading.label, value: bare(leading.value), line, loose: true }];
  const guessed = mark?.[0].includes(':') || hasMore ? guessLabel(head) : null;
  if (!guessed) return [];
  return [{ label: guessed, value: bare(value), line, doubt: `it was read under the label ${quoted(head)}` }];
}

/** A further cell may go on with the value, as a unit or another day does. Else it is a remark, to be looked at. */
function withCell(pair: Pair, cell: string): Pair {
  const { label, value, line } = pair;
  const goesOn =
    cell.length <= LONGEST_UNIT || /[☒☑☐]/.test(value + cell) || /^(route|period|except|comment)$/.test(label.subject);
  const isDay = label.subject === 'weekdays' && readWeekdays(cell).ok;
  if (value && !goesOn && !isDay && !line.scan) return { ...pair, doubt: `beside it stands ${quoted(cell)}` };
  const doubt = value && label.subject === 'applicant' && { doubt: 'it was read from more than one cell' };
  return { ...pair, value: bare(`${value} ${cell}`), ...doubt };
}

/** The pairs of one line. A cell that is no label goes to the label on its left. */
export function pairsInLine(line: Line): Pair[] {
  const cells = cellsOf(line).filter((cell) => /[^\s:=|]/.test(cell));
  const pairs: Pair[] = [];
  for (const [index, cell] of cells.entries()) {
    const open = pairs.at(-1);
    const hasMore = index < cells.length - 1;
    const found = pairsInCell(cell, line, hasMore);
    // Right of a bare label stands its value, even if that reads like a label: a firm called "Carrier", the day "Do".
    const isLabel =
      found[0] &&
      !found[0].loose &&
      (cell.includes(':') || (hasMore && !found[0].label.guessed && (open?.value || cell.length > 3)));
    if (!open) {
      // Only a row's number or a heading may stand before the first label.
      if (!found.length && (index > 0 || cell.includes(':'))) break;
      pairs.push(...found);
    } else if (isLabel) pairs.push(...found);
    else if (!EXAMPLE.test(cell)) pairs.splice(-1, 1, withCell(open, cell));
  }
  return pairs;
}
