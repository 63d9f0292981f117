import type { Command } from 'commander';
import type { QuestionContext } from '../../../language/questions/answer.ts';
import { corridorOption, jsonOption, parseYear, printable, printJson } from '../../terminal.ts';

interface Options {
  corridor: string;
  year?: number;
  followUp?: boolean;
  json?: boolean;
}

async function ask(words: string[], options: Options): Promise<void> {
  const [{ loadPack }, { answerQuestion }, { timetableYearOf }, { dayAt, toInstant }] = await Promise.all([
    import('../../../corridors/pack.ts'),
    import('../../../language/questions/answer.ts'),
    import('../../../domain/calendar/timetable-year.ts'),
    import('../../../domain/time/instant.ts'),
  ]);
  const pack = loadPack(options.corridor);
  const today = dayAt(toInstant(Date.now()), pack.zone);
  const year = options.year ?? timetableYearOf(today) + 1;
  const typing = !words.length && process.stdin.isTTY;
  if (typing) console.error(`${pack.name}, timetable year ${year}. Ask a question; Ctrl-D ends.`);

  const questions = words.length
    ? [words.join(' ')]
    : (await import('node:readline')).createInterface({ input: process.stdin });
  let context: QuestionContext | undefined;
  for await (const question of questions) {
    if (!words.length && !question.trim()) continue;
    const { context: next, ...reply } = answerQuestion(pack, question, { year, today, context });
    if (typing || options.followUp) context = next;
    if (options.json) printJson([reply]);
    else console.log(printable([reply.text, ...reply.sources.map((source) => `  Source: ${source}`), ''].join('\n')));
  }
}

export default (command: Command): void => {
  command
    .description("answer a question from the corridor's documents")
    .argument('[question...]', 'with none given, one question a line is read from standard input')
    .option('--year <year>', 'timetable year (default: the next one)', parseYear)
    .option('--follow-up', 'read piped questions as one conversation, as typed ones are')
    .addOption(corridorOption())
    .addOption(jsonOption())
    .action(ask);
};
