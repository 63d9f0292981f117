import type { Duty } from './duty.ts';

/** Several subjects as one duty. Each hook runs in the order given. */
export function combine(...parts: readonly Duty[]): Duty {
  async function gathered<Item>(ask: (part: Duty) => Promise<Item[]> | undefined): Promise<Item[]> {
    const items: Item[] = [];
    for (const part of parts) items.push(...((await ask(part)) ?? []));
    return items;
  }
  return {
    operations: parts.flatMap(({ operations }) => operations),
    windows: parts.flatMap(({ windows = [] }) => windows),
    describe: Object.assign({}, ...parts.map(({ describe }) => describe)),
    ...(parts.some(({ claimsFaxes }) => claimsFaxes) && { claimsFaxes: true }),
    agenda: (context) => gathered((part) => part.agenda?.(context)),
    remarks: (context, dossier) => gathered((part) => part.remarks?.(context, dossier)),
    async daily(action) {
      for (const part of parts) await part.daily?.(action);
    },
    async dossiersArrived(action, ids) {
      for (const part of parts) await part.dossiersArrived?.(action, ids);
    },
    async claimMail(context, incoming) {
      for (const part of parts) {
        const step = await part.claimMail?.(context, incoming);
        if (step) return step;
      }
      return null;
    },
  };
}
