// From what a call was seen to do to uses, and from such a use to how it is now.
import { dirname, join, resolve } from 'node:path';
import { digest } from '../digest.js';
import { codeIn } from './modules.js';
import type { Rules } from './project.js';
import { ABSENT, type Use, type UseKind } from '../record.js';
import { contentOf, entriesOf, FOLDER, presenceOf, stampOf, statsOf, statusOf } from './watch/disk.js';
import { readVariable, stateOfVariable } from './watch/environment.js';
import { ON_DISK, type Input, type Recording } from './watch/recording.js';

const ENV = 'process.env.';
const PROCESS = 'process:';
const CWD = 'process.cwd()';
/** The detail of a status whose times count. */
const TIMES = 'times';

/** Looks at files and variables for one method. `outputs` names what a record's call wrote, which no listing counts. */
export class Observer {
  constructor(private readonly rules: Rules) {}

  /** The digest that a use would have if it were made now. */
  now([kind, name, , detail]: Use, outputs: () => ReadonlySet<string>): string {
    const { project, unseen } = this.rules;
    if (kind === 'env') return stateOfVariable(name.slice(ENV.length));
    if (kind === 'cwd') return this.#digestOfFolder(process.cwd());
    if (kind === 'root') return digest(project.root.path);
    if (kind === 'process') return unseen ?? '';
    if (kind === 'inputs') return project.digestOfInputs(JSON.parse(name) as string[]);
    const path = project.root.pathOf(name);
    if (kind === 'listing') return this.#digestOfListing(path, entriesOf(path), outputs());
    if (kind === 'script') return codeIn(path, contentOf(path, project.digestsFolder));
    if (kind === 'presence') return presenceOf(statsOf(path));
    return kind === 'status' ? statusOf(path, detail === TIMES) : contentOf(path, project.digestsFolder);
  }

  /** The uses of a call that has ended, in a fixed order. A file that is no longer as the call read it is a doubt. */
  usesOf(recording: Recording, countsTimes: boolean): Use[] {
    const { root, digestsFolder } = this.rules.project;
    const unfinished = recording.streams?.find(
      (stream) =>
        !stream.writableFinished && !stream.destroyed && this.#counts('output', resolve(String(stream.path))),
    );
    if (unfinished)
      recording.doubt ??= `it was still writing ${root.nameOf(resolve(String(unfinished.path)))} when it returned, and should wait for the stream's end`;
    const outputs: Use[] = [];
    for (const [path, existed] of recording.written) {
      const content = this.#counts('output', path) ? contentOf(path, digestsFolder) : undefined;
      if (content !== undefined && (existed || content !== ABSENT))
        outputs.push(['output', root.nameOf(path), content]);
    }
    const names = outputsOf(outputs);
    const inputs = recording.inputs.flatMap((input) => this.#useOf(input, recording, names, countsTimes));
    const byName = (a: Use, b: Use): number => ((a[1] === b[1] ? a[0] < b[0] : a[1] < b[1]) ? -1 : 1);
    return [...inputs.sort(byName), ...outputs.sort(byName)];
  }

  /** Has a caller answer for the uses of a call inside it, which are as they are now. */
  tell(caller: Recording, uses: readonly Use[]): void {
    for (const [kind, name, state] of uses) {
      if (kind === 'env') readVariable(caller, name.slice(ENV.length));
      else if (kind === 'cwd') caller.note({ kind, name: '', state: process.cwd() });
      else if (kind === 'process') caller.note({ kind, name: name.slice(PROCESS.length), state: '' });
      else if (kind === 'root' || kind === 'inputs') caller.note({ kind, name, state });
      else if (kind === 'output') caller.write(this.rules.project.root.pathOf(name), true);
      else if (ON_DISK.has(kind)) caller.look(kind as 'file', this.rules.project.root.pathOf(name));
    }
  }

  #counts(kind: UseKind, path: string): boolean {
    const { project, ignored } = this.rules;
    // Resolving a path looks at each folder above the project. These and the cache's folder are always there.
    const isAbove = kind !== 'listing' && (project.root.isWithin(path) || path === project.cacheFolder);
    return !isAbove && !project.isOwnFile(path) && !ignored.hasPath(project.root.nameOf(path));
  }

  #digestOfFolder(path: string): string {
    return digest(this.rules.project.root.nameOf(path));
  }

  #digestOfListing(
    folder: string,
    entries: readonly string[] | undefined,
    outputs: ReadonlySet<string>,
  ): string {
    const counts = (entry: string): boolean => {
      const path = join(folder, entry.slice(0, -1));
      return !outputs.has(this.rules.project.root.nameOf(path)) && this.#counts('listing', path);
    };
    const isThere = entries !== undefined || outputs.has(this.rules.project.root.nameOf(folder));
    return isThere ? digest(entries?.filter(counts).join('\0') ?? '') : ABSENT;
  }

  #useOf(input: Input, recording: Recording, outputs: ReadonlySet<string>, countsTimes: boolean): Use[] {
    const { project, ignored, unseen } = this.rules;
    const { kind, name, state } = input;
    if (kind === 'env') return ignored.has(ENV + name) ? [] : [[kind, ENV + name, state]];
    if (kind === 'cwd') return ignored.has(CWD) ? [] : [[kind, CWD, this.#digestOfFolder(state)]];
    if (kind === 'process')
      return unseen === undefined || ignored.hasPath(PROCESS + name) ? [] : [[kind, PROCESS + name, unseen]];
    if (!ON_DISK.has(kind)) return [[kind, name, state]];
    if (!this.#counts(kind, name)) return [];

    const shown = project.root.nameOf(name);
    if (kind === 'listing') return [[kind, shown, this.#digestOfListing(name, input.entries, outputs)]];
    if (kind === 'status' && countsTimes) return [[kind, shown, state, TIMES]];
    if (kind !== 'file' && kind !== 'script') {
      // The content tells all that a look would have.
      const isKnown = recording.has('file', name) && !state.startsWith('link');
      return isKnown ? [] : [[kind, shown, state.replace(/ at .*/, '')]];
    }
    if (input.isOverwritten) return [[kind, shown, input.content ?? '']];
    const stats = statsOf(name);
    const content = contentOf(name, project.digestsFolder, stats);
    if (input.content === undefined ? stampOf(stats) !== state : content !== input.content)
      recording.doubt ??= `${shown} changed after it was read`;
    return [[kind, shown, kind === 'script' ? codeIn(name, content) : content]];
  }
}

/** The paths that a record's call wrote, and the folders that lead to them. */
export function outputsOf(uses: readonly Use[]): Set<string> {
  const names = new Set<string>();
  for (const [kind, name, content] of uses) {
    if (kind !== 'output') continue;
    names.add(name);
    // `mkdir -p` makes these without naming them.
    if (content !== FOLDER) continue;
    for (let folder = dirname(name); folder.length > 1 && !names.has(folder); folder = dirname(folder))
      names.add(folder);
  }
  return names;
}
