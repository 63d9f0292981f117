import { z } from 'zod';
import { getDossier } from '../dossiers/cabinet.ts';
import * as field from '../kernel/fields.ts';
import { query } from '../kernel/operation.ts';
import { worksOf } from '../restrictions/works.ts';

export const showRestrictedDays = query({
  name: 'dossier.restrictions',
  title: "A dossier's restrictions",
  summary: 'The temporary capacity restrictions that hit it, each with the running days hit.',
  roles: ['staff', 'regulator'],
  input: z.object({ dossier: field.dossier }),
  async run(context, input) {
    const dossier = await getDossier(context, input.dossier);
    return (await worksOf(context, dossier.year)).onDossier(dossier);
  },
});
