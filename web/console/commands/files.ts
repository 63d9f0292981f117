import { z } from 'zod';
import { Refusal } from '../../../domain/refusal.ts';
import { fieldsOf } from '../../kit/forms/fields.ts';
import { readForm } from '../../kit/forms/read.ts';
import type { Page } from '../../kit/page.ts';

const attachment = z.object({ filename: z.string(), contentType: z.string(), base64: z.string() });

/** Saves the file that a query returns. The query itself decides who may have it. */
export const filePage: Page = {
  path: '/files/:name',
  roles: ['staff', 'regulator', 'applicant'],
  async show(visit) {
    const query = visit.desk.operation(visit.param('name'));
    const input = readForm(fieldsOf(query.input), visit.url.searchParams, visit.zone);
    const file = query.type === 'query' && attachment.safeParse(await visit.run(query, input)).data;
    if (!file) throw new Refusal('not-found', `${query.name} gives no file.`);
    return { ...file, bytes: Buffer.from(file.base64, 'base64'), inline: visit.url.searchParams.has('_inline') };
  },
};
