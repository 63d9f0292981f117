/** What libpdf can tell of a PDF without drawing it: its text, its form fields and the notes on its pages. */
import { type FormField, PDF, type PDFPage } from '@libpdf/core';
import type { Line, Page } from './passage.ts';
import { cellsOfRow, columnsAround, marginOf, type Placed, rowsOf } from './positioned.ts';

export interface TypedPage {
  /** By the names of the form's fields, which are surest where they mean something, and by the layout. */
  readonly readings: Page;
  /** Drawn on or struck through in a PDF viewer. */
  readonly marked: boolean;
}

type Widget = ReturnType<FormField['getWidgets']>[number];

const FIELD_TYPE_SIZE = 11;

function textIn(field: FormField): string {
  const value = field.getValue();
  if (field.type === 'checkbox') return value === 'Off' ? '☐' : '☒';
  return [value]
    .flat()
    .filter((one) => typeof one === 'string')
    .join(', ')
    .replace(/\s+/g, ' ');
}

function inBox(text: string, [x1, y1, x2, y2]: readonly [number, number, number, number]): Placed {
  // A tall box has its label beside its first line.
  const middle = -Math.max((y1 + y2) / 2, Math.max(y1, y2) - FIELD_TYPE_SIZE * 1.3);
  return { text, left: Math.min(x1, x2), right: Math.max(x1, x2), middle, size: FIELD_TYPE_SIZE, boxed: true };
}

/** A radio group has a box for each choice, of which one is on. */
function shownIn(widget: Widget, field: FormField): string {
  const oneOfMany = field.type === 'radio' || (field.type === 'checkbox' && field.getWidgets().length > 1);
  if (!oneOfMany) return textIn(field);
  return widget.getOnValue() === field.getValue() ? '☒' : '☐';
}

function fieldsOn(
  page: PDFPage,
  fields: readonly FormField[],
  resolve: PDF['getObject'],
): { field: FormField; placed: Placed[] }[] {
  const listed = new Set(page.dict.getArray('Annots', resolve)?.toArray().map(String));
  return fields.flatMap((field) => {
    const shown = field
      .getWidgets()
      .filter((widget) => listed.has(String(widget.ref ?? field.getRef())) && !widget.isHidden());
    return shown.length ? [{ field, placed: shown.map((widget) => inBox(shownIn(widget, field), widget.rect)) }] : [];
  });
}

function readPage(pdf: PDF, page: PDFPage, name: string): TypedPage {
  const place = `${name}, page ${page.index + 1}`;
  const letters = page.extractText().lines.flatMap(({ spans }) => spans.flatMap(({ chars }) => chars));
  const printed = letters
    .filter(({ char }) => char.trim())
    .map(
      ({ char, bbox, baseline, fontSize }): Placed => ({
        text: char,
        left: bbox.x,
        right: bbox.x + bbox.width,
        middle: -(baseline + fontSize * 0.3),
        size: fontSize,
      }),
    );
  const typedOn = page
    .getFreeTextAnnotations()
    .map(({ contents, rect: { x, y, width, height } }) => inBox(contents ?? '', [x, y, x + width, y + height]));
  const own = fieldsOn(page, pdf.getForm()?.getFields() ?? [], (ref) => pdf.getObject(ref));
  const pieces = [...printed, ...typedOn, ...own.flatMap(({ placed }) => placed)].filter(({ text }) => text);
  const margin = marginOf(pieces);
  const byLayout = rowsOf(pieces).map(
    (row, index, rows): Line => ({
      cells: cellsOfRow(row, margin, columnsAround(rows, index)),
      place: `${place}, line ${index + 1}`,
    }),
  );
  const byName = (label: (field: FormField) => string | null): Line[] =>
    own.map(({ field }) => ({ cells: [label(field) ?? '', textIn(field)], place: `${place}, field ${field.name}` }));
  return {
    readings: own.length
      ? [byName((field) => field.alternateName), byName((field) => field.partialName.replaceAll('_', ' ')), byLayout]
      : [byLayout],
    marked: page.getInkAnnotations().length + page.getStrikeOutAnnotations().length > 0,
  };
}

export async function typedPagesOf(bytes: Uint8Array, name: string): Promise<TypedPage[]> {
  const pdf = await PDF.load(bytes);
  return pdf.getPages().map((page) => readPage(pdf, page, name));
}
