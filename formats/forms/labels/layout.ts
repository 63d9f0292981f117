import { squash } from '../../../language/names/fold.ts';
import { editDistance } from '../../../language/names/nearest.ts';
import type { Line } from '../../documents/passage.ts';
import { LABELS, LEG_LABELS } from '../form.ts';
import { guessLabel, type Label, labelFrom } from './label.ts';
import { cellsOf, type Pair, pairsInLine } from './pairs.ts';
import type { Subject } from './vocabulary.ts';

/** A line with the pairs found on it. */
export interface Row {
  readonly line: Line;
  readonly text: string;
  pairs: Pair[];
  /** Its text went to a label on another line. */
  taken?: true;
}

const HEADER =
  /^(subject|sent|date|cc|fax|pages|attn|betreff|gesendet|předmět|odesláno|odoslané|predmet|tárgy|küldve|subiect)\b[^:]{0,12}(:|$)/i;
const PHONE = /(?:\+|\b00)\d\d[\d ]{6,}/;
const PRINTED_ORDER =
  'applicant email year pap from to weekdays firstDay lastDay lengthM weightT speedKmh dangerousGoods termsAccepted'.split(
    ' ',
  );
const PRINTED: Readonly<Record<string, string>> = { ...LABELS, ...LEG_LABELS };

const has = (row: Row, subjects: RegExp): boolean => row.pairs.some(({ label }) => subjects.test(label.subject));
const isFree = (row: Row): boolean => Boolean(row.text && !row.pairs.length && !row.taken);

/** A table whose first row holds the labels: one row for each leg, or for each application. */
function readColumns(rows: readonly Row[]): void {
  for (const [index, { line, taken }] of rows.entries()) {
    const cells = cellsOf(line);
    const labels = cells.map((cell) => labelFrom(cell, Boolean(line.scan)));
    const known = labels.filter(Boolean).length;
    if (taken || known < 2 || known < cells.filter(Boolean).length * 0.7 || cells.some((cell) => /:./.test(cell)))
      continue;
    const below = rows.slice(index + 1).filter(({ text }) => !/^[-=+: ]+$/.test(text));
    const end = below.findIndex(
      (row) => cellsOf(row.line).filter(Boolean).length < 2 || labelFrom(cellsOf(row.line).find(Boolean) ?? ''),
    );
    const body = end < 0 ? below : below.slice(0, end);
    for (const row of body) {
      const values = cellsOf(row.line);
      const doubt = values.length !== cells.length && { doubt: 'its row has not as many columns as the heading' };
      row.pairs = labels.flatMap((known, column) => {
        const label = known ?? guessLabel(cells[column] ?? '');
        return label ? [{ label, value: values[column] ?? '', line: row.line, ...doubt }] : [];
      });
      row.taken = true;
    }
    if (body.length) Object.assign(rows[index] ?? {}, { pairs: [], taken: true });
  }
}

/** "From" and "To" also head a fax's cover sheet and a quoted message, and start sentences. */
function dropLookalikes(rows: readonly Row[]): void {
  const stated = new Set(
    rows.flatMap(({ pairs }) => pairs.flatMap(({ label, loose }) => (loose ? [] : label.subject))),
  );
  const looseIsUsual = rows.filter(({ pairs }) => pairs[0]?.loose).length >= 5;
  for (const [index, row] of rows.entries()) {
    const around = (reach: number): Row[] =>
      rows.slice(Math.max(0, index - reach), index + reach + 1).filter((other) => other !== row);

    const nearPap = [row, ...around(4)].some((other) => has(other, /^(pap|route)$/));
    const inHeader = !nearPap && around(3).some(({ line }) => HEADER.test(cellsOf(line)[0] ?? ''));
    row.pairs = row.pairs.filter(({ label, value, loose, line }) => {
      const isEnd = label.subject === 'from' || label.subject === 'to';
      if (isEnd && (inHeader || /@|c-?oss\b/i.test(value) || PHONE.test(row.text))) return false;
      if (label.subject === 'email' && value && !/mail/i.test(label.text) && !value.includes('@')) return false;
      if (!loose) return true;
      // A title, such as "Path request", however OCR has spelt it.
      const isTitle =
        /^(application|request)\b/i.test(value) || !rows.slice(0, index).some(({ pairs }) => pairs.length);
      if (/^(pap|route)$/.test(label.subject) && !/\d/.test(value) && isTitle) return false;
      const among = around(1).filter(({ pairs }) => pairs.length).length;
      // In a tight table the longest labels leave only a space before their values.
      const fillsGap = among === 1 && label.subject !== 'applicant' && !stated.has(label.subject);
      return (
        value.split(' ').length <= 9 &&
        (!isEnd || nearPap) &&
        (among === 2 || fillsGap || looseIsUsual || Boolean(line.scan))
      );
    });
  }
}

/** A sender and an addressee above the form, as on a fax's top line, are not the ends of its first leg. */
function dropAddressing(rows: readonly Row[]): void {
  const top = rows.findIndex((row) => has(row, /^(applicant|email|year)$/));
  const above = rows.slice(0, Math.max(top, 0));
  if (above.some((row) => has(row, /^(pap|route)$/)) || !rows.slice(top).some((row) => has(row, /^(from|route)$/)))
    return;
  for (const row of above)
    row.pairs = row.pairs.filter(({ label }) => label.subject !== 'from' && label.subject !== 'to');
}

/** OCR garbles a short label past recognition, but the printed order says which one it must be. */
function recoverByOrder(rows: readonly Row[]): void {
  let before: Label | undefined;
  for (const row of rows.filter(({ text }) => text)) {
    const [head = '', ...value] = cellsOf(row.line).filter(Boolean);
    const subject = before && PRINTED_ORDER[PRINTED_ORDER.indexOf(before.subject) + 1];
    const printed = squash(PRINTED[subject ?? ''] ?? '');
    const near = (): boolean =>
      editDistance(squash(head).replace(/\d$/, ''), printed) <= Math.max(2, printed.length * 0.55);
    if (row.line.scan && isFree(row) && value.length && printed && near()) {
      row.pairs = [
        { label: { subject: subject as Subject, leg: null, text: head }, value: value.join(' '), line: row.line },
      ];
    }
    before = row.pairs.at(-1)?.label;
  }
}

/** Values that stand under their label, and values that run on into the next line. */
function joinLines(rows: readonly Row[]): void {
  const written = rows.filter(({ text }) => text);
  const valueBelow = (index: number): Row | null => {
    const [row, next] = [written[index], written[index + 1]];
    const open = row?.pairs.length === 1 && row.pairs[0]?.value === '' && !row.taken;
    const free = next && (isFree(next) || next.pairs[0]?.loose || next.pairs[0]?.label.guessed);
    return open && free && !/^[^(]*\p{L}:/u.test(next.text) ? next : null;
  };
  const stacked =
    written.filter((_, index) => valueBelow(index)).length * 2 > written.filter(({ pairs }) => pairs.length).length;
  for (const [index, row] of written.entries()) {
    const [pair, next] = [row.pairs.at(-1), written[index + 1]];
    if (!pair || !next || row.taken) continue;
    const adjacent = rows[rows.indexOf(row) + 1] === next;
    const indented =
      next.line.cells.length > 1
        ? !next.line.cells[0]?.trim() && Boolean(row.line.cells[0]?.trim())
        : /^\s/.test(next.line.cells[0] ?? '');
    const below =
      valueBelow(index) &&
      (stacked || (adjacent && (indented || /^[^\p{L}]|:$/u.test(next.text[0] ?? '') || row.text.endsWith(':'))));
    const runsOn =
      pair.value &&
      isFree(next) &&
      adjacent &&
      !next.text.includes(':') &&
      (indented || /(,|\band|&|-)$/.test(row.text));
    if (below || runsOn) {
      const doubt = !stacked && { doubt: 'it was read from more than one line' };
      row.pairs.splice(-1, 1, { ...pair, value: `${pair.value} ${next.text}`.trim(), ...doubt });
      Object.assign(next, { pairs: [], taken: true });
    }
  }
}

/** Finds each label's value, wherever the layout has put it. */
export function layOut(lines: readonly Line[]): Row[] {
  const rows = lines.map(
    (line): Row => ({ line, text: cellsOf(line).filter(Boolean).join(' '), pairs: pairsInLine(line) }),
  );
  for (const step of [readColumns, dropLookalikes, dropAddressing, recoverByOrder, joinLines]) step(rows);
  return rows;
}
