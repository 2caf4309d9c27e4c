import { renderGraph, type BindingInfo } from 'chili-di';
import type * as Chili from 'chili-di';
import { Option, type Command } from 'commander';
import { printable } from '../../../common/dist/index.js';
import { Exit } from '../exit.js';
import { plural, print, printJson } from '../output.js';
import { assemble } from './assemble.js';
import { libraryOf, loadExport } from './load.js';

interface Flags {
  readonly export?: string;
  readonly format?: 'dot' | 'mermaid' | 'json';
  readonly all?: boolean;
  readonly json?: boolean;
  readonly strict?: boolean;
}

function report(text: string): void {
  process.stderr.write(`${text.split('\n').map(printable).join('\n')}\n`);
}

/** The file's bindings, or `undefined` once its faults have been reported. Its lints go to stderr. */
async function bindingsOf(file: string, flags: Flags): Promise<readonly BindingInfo[] | undefined> {
  const values = await loadExport(file, flags.export);
  const chili = await libraryOf<typeof Chili>(file, 'chili-di');
  // An injector that builds nothing has no logger, and warns through this class.
  chili.Warnings.prototype.warn = (message) => report(`Warning: ${message}`);
  try {
    return await assemble(file, values, chili, !!flags.strict);
  } catch (error) {
    if (!(error instanceof chili.CreationException)) throw error;
    process.exitCode = Exit.FINDING;
    if (flags.json) printJson({ faults: error.faults.map(({ kind, message }) => ({ kind, message })) });
    else report(error.message);
    return undefined;
  }
}

async function graph(file: string, flags: Flags): Promise<void> {
  const bindings = await bindingsOf(file, flags);
  if (bindings) process.stdout.write(`${renderGraph(bindings, flags)}\n`);
}

async function check(file: string, flags: Flags): Promise<void> {
  const bindings = await bindingsOf(file, flags);
  if (!bindings) return;
  if (flags.json) return printJson({ faults: [] });
  // The count is of what `chili graph` draws, which leaves out the library's own bindings.
  const drawn = JSON.parse(renderGraph(bindings, { format: 'json' })) as unknown[];
  print(`No faults in ${plural(drawn.length, 'binding')}.`);
}

export function addGraphCommands(program: Command): void {
  const loading = (usage: string, description: string): Command =>
    program
      .command(usage)
      .description(description)
      .option('--export <name>', 'the export with the modules (default: modules, then default)');

  loading('graph <file>', "Print the dependency graph of a file's modules.")
    .addOption(
      new Option('--format <format>', 'what to print').choices(['dot', 'mermaid', 'json']).default('dot'),
    )
    .option('--all', "include interceptor classes and the library's own bindings")
    .action(graph);
  loading('check <file>', "Check a file's modules, constructing nothing.")
    .option('--json', 'print JSON')
    .option('--strict', 'count lints as faults')
    .action(check);
}
