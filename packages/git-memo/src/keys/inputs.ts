import { statSync } from 'node:fs';
import { join } from 'node:path';
import { escapePath, globSync } from 'tinyglobby';
import { GitMemoError, messageOf } from '../errors.js';
import { digestOfFiles, hashFile, type FileStates } from './digest.js';

function stampOf(path: string): string {
  const { size, mtimeNs, ctimeNs, ino } = statSync(path, { bigint: true });
  return `${size} ${mtimeNs} ${ctimeNs} ${ino}`;
}

/** The files that a `dependsOn` list matches, and their contents' digest. */
export class Inputs {
  readonly files: FileStates;
  readonly digest: string;
  readonly #stamps: Map<string, string>;

  constructor(
    private readonly root: string,
    private readonly patterns: readonly string[],
    private readonly isOwnFile: (path: string) => boolean,
  ) {
    try {
      const paths = this.#match();
      this.#stamps = new Map(paths.map((path) => [path, stampOf(join(root, path))]));
      this.files = new Map(paths.map((path) => [path, hashFile(join(root, path))]));
    } catch (cause) {
      if (cause instanceof GitMemoError) throw cause;
      throw new GitMemoError('bad-dependency', `A dependsOn file cannot be read: ${messageOf(cause)}`, {
        cause,
      });
    }
    this.digest = digestOfFiles(this.files);
  }

  /** A file that has changed, come or gone since the digest was taken. A result made from it has no right key. */
  changedFile(): string | undefined {
    try {
      const paths = new Set(this.#match());
      const isChanged = (path: string): boolean =>
        this.#stamps.get(path) !== stampOf(join(this.root, path)) &&
        this.files.get(path) !== hashFile(join(this.root, path));
      return [...this.files.keys()].find((path) => !paths.has(path)) ?? [...paths].find(isChanged);
    } catch {
      return this.patterns.join(', ');
    }
  }

  #match(): string[] {
    const { root, patterns } = this;
    const excluded = patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1));
    const ignore = ['**/.git', '**/.git/**', ...excluded];
    const matches = patterns
      .filter((pattern) => !pattern.startsWith('!'))
      .flatMap((pattern) => {
        // A path that exists is taken as it is written, even if it has brackets in it.
        const glob = statSync(join(root, pattern), { throwIfNoEntry: false }) ? escapePath(pattern) : pattern;
        const paths = globSync(glob, { cwd: root, dot: true, ignore }).filter(
          (path) => !this.isOwnFile(join(root, path)),
        );
        if (paths.length > 0) return paths;
        throw new GitMemoError(
          'bad-dependency',
          `The dependsOn pattern ${JSON.stringify(pattern)} matches no file. Patterns start from ${root}.`,
        );
      });
    return [...new Set(matches)];
  }
}
