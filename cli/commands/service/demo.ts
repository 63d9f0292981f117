import { type Command, InvalidArgumentError } from 'commander';
import { jsonOption, printJson } from '../../terminal.ts';

function parsePort(text: string): number {
  if (!/^\d{1,5}$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError('Give a port from 0 to 65535.');
  return Number(text);
}

export default (command: Command): void => {
  command
    .description('play a year on sample dossiers, with a rehearsal clock; nothing leaves this machine')
    .option('--port <port>', 'where to listen; another is taken if it is in use', parsePort, 8080)
    .option('--from <chapter>', 'where in the year to begin; "wishes" is its start', 'offers')
    .addOption(jsonOption())
    .action(async ({ port, from, json }: { port: number; from: string; json?: boolean }) => {
      const { CHAPTERS } = await import('../../demo/chapters.ts');
      const keys = CHAPTERS.map(({ key }) => key);
      if (!keys.includes(from)) command.error(`error: there is no chapter "${from}". They are: ${keys.join(', ')}.`);
      const say = (line: string): void => (json ? undefined : console.log(line));

      const { untilStopped } = await import('../../service/signals.ts');
      let stopped = false;
      const stop = untilStopped().then(() => {
        stopped = true;
      });
      say('Setting up a desk with sample dossiers…');
      const demo = await (await import('../../demo/start.ts')).startDemo(port);
      try {
        for (const [i, { title }] of CHAPTERS.slice(0, keys.indexOf(from) + 1).entries()) {
          if (stopped) return;
          await demo.play.playTo(i + 1);
          say(`  ${title}`);
        }
        if (json) printJson([{ url: demo.url }]);
        say(`\nOpen ${demo.url}\nNothing leaves this machine. Ctrl-C ends the demo and removes its data.`);
        await stop;
      } finally {
        await demo.close();
      }
    });
};
