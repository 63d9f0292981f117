import { Argument, type Command, Option } from 'commander';
import { TABLE_KINDS, type TableKind } from '../../../formats/tables/imports/layouts.ts';
import { TABLE_FORMATS, type TableFormat } from '../../../formats/tables/sheets/write.ts';

export default (command: Command): void => {
  command
    .description('write an empty table to fill in and import')
    .addArgument(new Argument('<kind>', 'the kind of table').choices(TABLE_KINDS))
    .argument('[file]', 'where to write it; standard output if not given')
    .addOption(new Option('--format <format>', "default: as the file's name ends, else csv").choices(TABLE_FORMATS))
    .action(async (kind: TableKind, file: string | undefined, options: { format?: TableFormat }) => {
      const { writeTemplate } = await import('../../../formats/tables/imports/template.ts');
      const { formatFor, writeOutput } = await import('../../table-output.ts');
      writeOutput(await writeTemplate(kind, formatFor(command, file, options.format)), file);
    });
};
