#!/usr/bin/env node
import { readdirSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { describeProblem, Refusal } from '../domain/refusal.ts';
import { VERSION } from './version.ts';

/** A command is a file under `commands/` whose default export describes it to commander. */
type Describe = (command: Command) => void;

const files = ['offline', 'service'].flatMap((folder) => {
  const url = new URL(`commands/${folder}/`, import.meta.url);
  return readdirSync(url).map((file) => ({
    name: file.replace(/\.js$/, ''),
    url: new URL(file, url),
  }));
});

const program = new Command('coss')
  .description("The assistant of a rail freight corridor's one-stop shop")
  .version(VERSION)
  .showHelpAfterError('Add --help to see how it is used.')
  .exitOverride();

// Loading only the command that was named keeps the quick ones quick.
const named = files.filter(({ name }) => name === process.argv[2]);
for (const { name, url } of named.length ? named : files) {
  const describe: Describe = (await import(url.href)).default;
  describe(program.command(name));
}

// `coss … | head` closes the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else if (error instanceof Refusal) {
    console.error([error.message, ...error.problems.map((problem) => `  ${describeProblem(problem)}`)].join('\n'));
    process.exitCode = 1;
  } else {
    throw error;
  }
}
