import childProcess, { ChildProcess } from 'node:child_process';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { basename } from 'node:path';
import { observe } from './context.js';
import { bindingOf, listenTo, type Undo } from './patch.js';

function noteStart(name: string): void {
  observe('write', (recording) => recording.note({ kind: 'process', name, state: '' }));
}

/** The program's name. A command line may hold secrets, so only a plain first word is taken from it. */
function programOf(command: unknown): string {
  return basename(/^\s*([\w./\\:-]+)(\s|$)/.exec(String(command))?.[1] ?? 'shell');
}

function noteSpawn([options]: unknown[]): void {
  const { file, args = [] } = Object(options) as { file?: string; args?: string[] };
  const isShell = args.length === 3 && args[1] === '-c' && /^(ba|da|z)?sh$/.test(basename(String(file)));
  noteStart(isShell ? programOf(args[2]) : basename(String(file)));
}

/** What another process or thread reads cannot be seen, so a call that starts one is tied to its commit. */
export function watchProcesses(): Undo[] {
  const binding = bindingOf('spawn_sync');
  const noteWorker = (): void => noteStart('worker');
  subscribe('worker_threads', noteWorker);
  return [
    () => void unsubscribe('worker_threads', noteWorker),
    listenTo(ChildProcess.prototype, 'spawn', noteSpawn),
    ...(binding
      ? [listenTo(binding, 'spawn', noteSpawn)]
      : ['spawnSync', 'execSync', 'execFileSync'].map((name) =>
          listenTo(childProcess, name, ([command]) => noteStart(programOf(command))),
        )),
  ];
}
