import { randomUUID } from 'node:crypto';
import { existsSync, statSync, type PathLike } from 'node:fs';
import { resolve } from 'node:path';
import { escape } from 'glob';
import { GitMemoError } from '../errors.js';
import { bestEffort, messageOf, unlessMissing } from '../fallible.js';
import { isSourceFile } from '../git/edits.js';
import { digestOfFiles, hashFile, type FileStates } from '../digest.js';
import { readableName, toFsPath } from './file-names.js';
import { findFiles } from './find-files.js';

function stampOf(path: PathLike): string {
  const { size, mtimeNs, ctimeNs, ino } = statSync(path, { bigint: true });
  return `${size} ${mtimeNs} ${ctimeNs} ${ino}`;
}

/** Where patterns start, and what the running program has been made from. */
interface InputContext {
  readonly root: string;
  /** When the module was opened, in milliseconds since the epoch. */
  readonly openedAt: number;
  isOwnFile(path: string): boolean;
}

/** The files that a `dependsOn` list matched at one moment, and their contents' digest. */
export class Inputs {
  readonly files: FileStates;
  readonly digest: string;
  /** A source file that has changed since the module was opened. The running code may be from before that. */
  readonly editedSource: string | undefined;
  readonly #stamps: Map<string, string>;

  /** `earlier` saves reading the files that have not been touched since. */
  constructor(
    private readonly context: InputContext,
    readonly patterns: readonly string[],
    earlier?: Inputs,
  ) {
    const { root, openedAt } = context;
    const onDisk = (path: string): PathLike => toFsPath(resolve(root, path));
    const known = (path: string): string | undefined =>
      earlier && earlier.#stamps.get(path) === this.#stamps.get(path)
        ? earlier.files.get(readableName(path))
        : undefined;
    const isEdited = (path: string): boolean =>
      earlier
        ? earlier.files.get(readableName(path)) !== this.files.get(readableName(path))
        : statSync(onDisk(path)).ctimeMs > openedAt + 1;
    try {
      const { paths, unsearched } = this.#match();
      this.#stamps = new Map(paths.map((path) => [path, stampOf(onDisk(path))]));
      this.files = new Map([
        ...paths.map((path) => [readableName(path), known(path) ?? hashFile(onDisk(path))] as const),
        // What could not be searched may have changed at any time, so its state is never the same twice.
        ...unsearched.map((path) => [readableName(path), `not searched ${randomUUID()}`] as const),
      ]);
      this.editedSource = earlier?.editedSource ?? paths.find((path) => isSourceFile(path) && isEdited(path));
    } catch (cause) {
      if (cause instanceof GitMemoError) throw cause;
      throw new GitMemoError('bad-dependency', `A dependsOn file cannot be read: ${messageOf(cause)}`, {
        cause,
      });
    }
    this.digest = digestOfFiles(this.files);
  }

  /** The same patterns, as they match now. */
  refreshed(): Inputs {
    return new Inputs(this.context, this.patterns, this);
  }

  /** Whether a file has changed, come or gone. A result made meanwhile has no right key. */
  hasChanged(): boolean {
    return bestEffort(() => this.refreshed().digest) !== this.digest;
  }

  /** A path that exists is taken as it is written, even with brackets in it. A folder stands for all that it holds. */
  #globsOf(pattern: string): string[] {
    const isPath = existsSync(resolve(this.context.root, pattern));
    const glob = isPath ? escape(pattern, { magicalBraces: true }) : pattern;
    return [glob, `${glob.replace(/\/$/, '')}/**`];
  }

  #match(): { paths: string[]; unsearched: string[] } {
    const { patterns } = this;
    const { root, isOwnFile } = this.context;
    const excluded = patterns.filter((pattern) => pattern.startsWith('!'));
    const ignore = ['**/.git/**', ...excluded.flatMap((pattern) => this.#globsOf(pattern.slice(1)))];
    const isInput = (path: string): boolean =>
      !isOwnFile(resolve(root, path)) &&
      !!unlessMissing(() => statSync(toFsPath(resolve(root, path))))?.isFile();

    const unsearched: string[] = [];
    const matches = patterns
      .filter((pattern) => !pattern.startsWith('!'))
      .flatMap((pattern) => {
        const found = findFiles(root, this.#globsOf(pattern), ignore);
        unsearched.push(...found.unsearched.filter((path) => !isOwnFile(resolve(root, path))));
        const paths = found.paths.filter(isInput);
        if (paths.length > 0) return paths;
        throw new GitMemoError(
          'bad-dependency',
          `The dependsOn pattern ${JSON.stringify(pattern)} matches no file. Patterns start from ${root}.`,
        );
      });
    return { paths: [...new Set(matches)], unsearched };
  }
}
