#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { printable } from '../../common/dist/index.js';
import { Exit, ExitError } from './exit.js';
import { addGraphCommands } from './graph/commands.js';
import { addMemoCommands } from './memo/commands.js';

// A reader such as `head` may close the pipe before all is printed.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

const manifest = readFileSync(new URL('../../../package.json', import.meta.url), 'utf8');
const program = new Command('chili')
  .description('Tools for chili-di.')
  .version((JSON.parse(manifest) as { version: string }).version)
  .showHelpAfterError('Add --help for usage.')
  .exitOverride();
addGraphCommands(program);
addMemoCommands(program.command('memo').description('Inspect, check and clean the git memo cache.'));

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : Exit.USAGE;
  } else {
    process.stderr.write(`chili: ${printable(error instanceof Error ? error.message : String(error))}\n`);
    process.exitCode = error instanceof ExitError ? error.code : Exit.FAILURE;
  }
}

// A file that `graph` or `check` has loaded may hold the process open with a timer or a socket.
await Promise.all(
  [process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))),
);
process.exit();
