import { isDay } from '../../../domain/time/day.ts';
import { instantAt, type Zone } from '../../../domain/time/instant.ts';
import { entriesOf, type Field, filledRows, linesOf, type Shape } from './fields.ts';

const TRUTH: ReadonlyMap<string, boolean> = new Map([
  ['true', true],
  ['false', false],
  ['yes', true],
  ['no', false],
]);

/** What cannot be read stays text, for the schema to refuse in its own words. */
function readPlain(shape: Shape, text: string, zone: Zone | null): unknown {
  switch (shape.kind) {
    case 'number':
      return Number.isFinite(Number(text)) ? Number(text) : text;
    case 'boolean':
      return TRUTH.get(text.toLowerCase()) ?? text;
    case 'choice':
    case 'choices':
      return shape.values.find((value) => String(value) === text) ?? text;
    case 'instant': {
      const [, day = '', time] = /^(.{10})T((?:[01]\d|2[0-3]):[0-5]\d)$/.exec(text) ?? [];
      // In a query string an offset's plus sign arrives as a space.
      return zone && time && isDay(day) ? instantAt(day, time, zone) : text.replace(/(?<=T[\d:.]+) /, '+');
    }
    case 'json':
      try {
        return JSON.parse(text);
      } catch {
        return text;
      }
    default:
      return text.replaceAll('\r\n', '\n');
  }
}

const unlessEmpty = <T extends object>(value: T): T | undefined => (Object.keys(value).length ? value : undefined);

function readField(field: Field, name: string, values: URLSearchParams, zone: Zone | null): unknown {
  const filled = (prefix: string): boolean =>
    [...values].some(([key, value]) => key.startsWith(prefix) && value.trim());
  switch (field.kind) {
    case 'file':
      return filled(`${name}.name`)
        ? { name: values.get(`${name}.name`), base64: values.get(`${name}.base64`) }
        : undefined;
    case 'group':
      return field.required || filled(`${name}.`) ? readForm(field.fields, values, zone, `${name}.`) : undefined;
    case 'rows':
      return unlessEmpty(filledRows(values, name).map((row) => readForm(field.fields, values, zone, row)));
    case 'map':
      return unlessEmpty(
        Object.fromEntries(entriesOf(values, name).map(([key, text]) => [key, readPlain(field.item, text, zone)])),
      );
    case 'list':
    case 'choices': {
      const item = field.kind === 'list' ? field.item : field;
      // Only free text may hold a comma of its own.
      const texts = linesOf(values, name).flatMap((line) => (item.kind === 'text' ? line : line.split(/\s*[,;]\s*/)));
      return unlessEmpty([...new Set(texts)].filter(Boolean).map((text) => readPlain(item, text, zone)));
    }
    default: {
      // A tick box comes after the hidden field that stands for "not ticked".
      const text = values.getAll(name).at(-1)?.trim();
      return text ? readPlain(field, text, zone) : undefined;
    }
  }
}

/** A form or a query string as an operation's input. A time without an offset is on the clock of `zone`, if one is given. */
export function readForm(
  fields: readonly Field[],
  values: URLSearchParams,
  zone: Zone | null,
  prefix = '',
): Record<string, unknown> {
  const entries = fields.map((field) => {
    const value = readField(field, prefix + field.key, values, zone);
    const blank = field.required && ['list', 'choices', 'rows'].includes(field.kind) ? [] : undefined;
    return [field.key, value ?? (field.nullWhenBlank ? null : blank)];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
