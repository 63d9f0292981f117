import type { Command } from 'commander';
import { MILESTONE_KEYS, MILESTONES } from '../../../domain/calendar/milestones.ts';
import { isoWeekday, WEEKDAYS } from '../../../domain/time/day.ts';
import { corridorOption, jsonOption, parseYear, printJson, printTable } from '../../terminal.ts';

export default (command: Command): void => {
  command
    .description('show the deadlines of a timetable year')
    .argument('<year>', 'timetable year', parseYear)
    .addOption(corridorOption())
    .addOption(jsonOption())
    .action(async (year: number, options: { corridor: string; json?: boolean }) => {
      const { calendarFor, editionFor, loadPack } = await import('../../../corridors/pack.ts');
      const pack = loadPack(options.corridor);
      const calendar = calendarFor(pack, year);
      if (options.json) return printJson([calendar]);

      const { milestones, published, source } = calendar;
      console.log(`${pack.name}, timetable year ${year}. Days end at midnight, ${pack.zone} time.\n`);
      printTable(
        ['Date', 'Day', 'X', 'Milestone'],
        MILESTONE_KEYS.toSorted((a, b) => milestones[a].localeCompare(milestones[b])).map((key) => [
          milestones[key],
          WEEKDAYS[isoWeekday(milestones[key]) - 1]?.slice(0, 3) ?? '',
          MILESTONES[key].x ?? '',
          MILESTONES[key].name,
        ]),
      );
      if (!editionFor(pack, year).policies.lateRequests) console.log('\nThis corridor takes no late requests.');
      console.log(
        published ? `\nSource: ${source}` : '\nProvisional: derived, because the pack has no table for this year.',
      );
    });
};
