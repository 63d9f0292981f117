import { Argument, type Command, InvalidArgumentError } from 'commander';
import { FEE_KINDS, type FeeKind } from '../../../domain/fees/rule.ts';
import type { Moment } from '../../../domain/fees/timing.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { isDay } from '../../../domain/time/day.ts';
import { corridorOption, jsonOption, parseYear, printable, printJson } from '../../terminal.ts';

interface Options {
  corridor: string;
  year: number;
  im: string;
  km: number;
  run: Moment[];
  on?: Moment;
  chargePerKm?: number;
  adHoc?: boolean;
  json?: boolean;
}

function parseMoment(text: string): Moment {
  const [, day = '', time] = /^(2\d{3}-\d\d-\d\d)(?:[T ]((?:[01]\d|2[0-3]):[0-5]\d)(?::00)?)?$/.exec(text.trim()) ?? [];
  if (!isDay(day)) throw new InvalidArgumentError(`"${text}" is not a date such as 2025-05-02 or 2025-05-02T14:30.`);
  return { day, time };
}

function parseFigure(text: string): number {
  if (!/^\d{1,6}(\.\d+)?$/.test(text)) throw new InvalidArgumentError('Give a number such as 218 or 57.8.');
  return Number(text);
}

const parseRuns = (text: string, earlier: Moment[] = []): Moment[] => [...earlier, ...text.split(',').map(parseMoment)];

async function printFee(kind: FeeKind, options: Options): Promise<void> {
  const { editionFor, findIm, loadPack } = await import('../../../corridors/pack.ts');
  const { feeFor } = await import('../../../corridors/fees.ts');
  const { timetableYearOf } = await import('../../../domain/calendar/timetable-year.ts');
  const { year, run: runs, on, chargePerKm, adHoc } = options;
  const pack = loadPack(options.corridor);
  const im = findIm(pack, year, options.im);
  if (!im) {
    const names = editionFor(pack, year).ims.map(({ name, countryName }) => `${name} (${countryName})`);
    throw new Refusal('not-found', `"${options.im}" is not an IM of ${pack.name}. They are: ${names.join(', ')}.`);
  }
  const stray = runs.find(({ day }) => timetableYearOf(day) !== year);
  if (stray) console.error(`Warning: ${stray.day} lies in timetable year ${timetableYearOf(stray.day)}, not ${year}.`);

  const fee = feeFor(pack, year, im, { kind, metres: Math.round(options.km * 1000), runs, on, chargePerKm, adHoc });
  if (options.json) printJson([fee]);
  else console.log(printable(`${im.name}, ${kind}, timetable year ${year}\n${fee.explanation}\nSource: ${fee.source}`));
}

export default (command: Command): void => {
  command
    .description('work out what an IM charges for giving up a path')
    .addArgument(new Argument('<kind>', 'how the path is given up').choices(FEE_KINDS))
    .requiredOption('--year <year>', 'timetable year', parseYear)
    .requiredOption('--im <name>', 'infrastructure manager, by name, code or country')
    .requiredOption('--km <km>', "length of the path on that IM's network", parseFigure)
    .requiredOption('--run <dates>', 'running days, with commas between; a date may carry a time', parseRuns)
    .option('--on <date>', 'when it is cancelled', parseMoment)
    .option('--charge-per-km <amount>', "the charge that the IM's percentages are taken of", parseFigure)
    .option('--ad-hoc', 'the path was requested ad hoc')
    .addOption(corridorOption())
    .addOption(jsonOption())
    .action(printFee);
};
