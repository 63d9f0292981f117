import type { Command } from 'commander';
import { corridorOption, jsonOption, printable, printJson } from '../../terminal.ts';

async function check(given: string | undefined, options: { corridor: string; json?: boolean }): Promise<void> {
  const { loadPack } = await import('../../../corridors/pack.ts');
  const { loadKnowledge, topicsFor } = await import('../../../corridors/knowledge.ts');
  const { gapsIn } = await import('../../../corridors/gaps.ts');
  const { dayAt, toInstant } = await import('../../../domain/time/instant.ts');
  const pack = loadPack(given ?? options.corridor);
  const editions = pack.editions.map(({ year }) => year);
  const calendars = pack.calendars.map(({ year }) => year);
  const topics = topicsFor(pack, loadKnowledge(pack), Math.max(...editions)).length;
  const warnings = gapsIn(pack, dayAt(toInstant(Date.now()), pack.zone));
  if (options.json) return printJson([{ id: pack.id, name: pack.name, editions, calendars, topics, warnings }]);
  const lines = [
    `${pack.name} (${pack.id}) is valid.`,
    `Editions: ${editions.join(', ')}. Calendars: ${calendars.join(', ') || 'none'}. IMs: ${pack.ims.length}. Topics: ${topics}.`,
    ...warnings.map((warning) => `Warning: ${warning}`),
  ];
  console.log(printable(lines.join('\n')));
}

export default (command: Command): void => {
  command
    .description('work with corridor packs')
    .command('check')
    .description('name what is wrong or missing in a pack')
    .argument('[pack]', "a shipped pack's id, or the path of a pack")
    .addOption(corridorOption())
    .addOption(jsonOption())
    .action(check);
};
