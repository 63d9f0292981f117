import { expect, test } from 'vitest';
import { z } from 'zod';
import { drawFields } from '../../../web/kit/forms/controls.ts';
import { fieldErrors } from '../../../web/kit/forms/errors.ts';
import { fieldsOf } from '../../../web/kit/forms/fields.ts';
import { readForm } from '../../../web/kit/forms/read.ts';
import { render } from '../../../web/kit/html.ts';
import { toPairs } from '../../../web/kit/links.ts';

const zone = 'Europe/Budapest';
const schema = z.object({
  dossiers: z.array(z.string()).min(1),
  kind: z.enum(['draft', 'final']),
  imsConfirmed: z.boolean().default(false),
  dangerousGoods: z.boolean().nullable(),
  weekdays: z.array(z.literal([1, 2, 3])).optional(),
  except: z.array(z.iso.date()).optional(),
  received: z.iso.datetime().optional(),
  train: z.object({ lengthM: z.int().positive() }).optional(),
  legs: z.array(z.object({ from: z.string(), km: z.number().optional() })).optional(),
  mapping: z.record(z.string(), z.string()).optional(),
});
const read = (query) => readForm(fieldsOf(schema), new URLSearchParams(query), zone);
const draw = (query, errors?) =>
  render(drawFields(fieldsOf(schema), { values: new URLSearchParams(query), errors, zone }));

test('an input put into a link is read back unchanged', () => {
  const input = {
    dossiers: ['F-1', 'Brno, Maloměřice'],
    kind: 'final',
    imsConfirmed: true,
    dangerousGoods: false,
    weekdays: [1, 3],
    received: '2024-08-19T07:30:00.000Z',
    train: { lengthM: 600 },
    legs: [{ from: 'Praha', km: 12.5 }, { from: 'Kolín' }],
    mapping: { 'Dossier no.': 'request' },
  };
  expect(read(toPairs(input))).toEqual(input);
});

test('what people type is read as they mean it', () => {
  const typed = {
    dossiers: ' F-1\r\n\r\nF-2\r\nF-1',
    except: '2025-01-01, 2025-01-06',
    received: '2024-08-19T09:30',
    'train.lengthM': '',
    'legs.0.from': ' ',
    'legs.1.from': 'Praha',
    mapping: 'Dossier no. = request',
  };
  expect(read(typed)).toEqual({
    dossiers: ['F-1', 'F-2'],
    dangerousGoods: null,
    except: ['2025-01-01', '2025-01-06'],
    received: '2024-08-19T07:30:00.000Z',
    legs: [{ from: 'Praha' }],
    mapping: { 'Dossier no.': 'request' },
  });
});

test('each fault is named at its field', () => {
  const query = { 'train.lengthM': 'long', except: '31.4.2025' };
  const errors = fieldErrors(schema, read(query));
  expect(Object.fromEntries(errors)).toEqual({
    dossiers: 'Give at least 1.',
    kind: 'This is needed.',
    except: 'Give a date, as YYYY-MM-DD.',
    'train.lengthM': 'Give a number.',
  });
  expect(draw(query, errors)).toMatch(
    /name="train.lengthM" aria-describedby="train.lengthM-error" aria-invalid="true"/,
  );
});

test('a form shows an instant on the corridor clock, and labels in the words of the trade', () => {
  const form = draw({ received: '2024-08-19T07:30:00.000Z' });
  expect(form).toContain('value="2024-08-19T09:30"');
  expect(form).toContain('IMs confirmed');
  expect(form).toContain('Length (m)');
});
