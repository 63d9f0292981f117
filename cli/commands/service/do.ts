import type { Command } from 'commander';
import { jsonOption } from '../../terminal.ts';

export default (command: Command): void => {
  command
    .description('run any desk command or query; with no name, list them')
    .argument('[name]', 'such as offer.send')
    .argument('[fields...]', 'field=value; repeat a field for a list, and write stops.0.place=… for rows')
    .option('--fields', 'show what the operation takes')
    .option('--preview', 'show the result and who would be told what, and change nothing')
    .addOption(jsonOption())
    .action(async (name: string | undefined, pairs: string[], options) => {
      const { perform } = await import('../../service/operations.ts');
      await perform(command, name, pairs, options);
    });
};
