import { catalogueDuty } from '../catalogue/duty.ts';
import { indicatorsDuty } from '../indicators/duty.ts';
import type { AgendaLine, Duty } from '../kernel/duty.ts';
import { restrictionsDuty } from '../restrictions/duty.ts';

const parts = [catalogueDuty, restrictionsDuty, indicatorsDuty];

export const surroundingsDuty: Duty = {
  ...restrictionsDuty,
  operations: parts.flatMap(({ operations }) => operations),
  describe: Object.assign({}, ...parts.map(({ describe }) => describe)),
  async agenda(context) {
    const lines: AgendaLine[] = [];
    for (const part of parts) lines.push(...((await part.agenda?.(context)) ?? []));
    return lines;
  },
};
