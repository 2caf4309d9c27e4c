import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { escape, globSync } from 'glob';
import { GitMemoError, messageOf, unlessMissing } from '../errors.js';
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
      this.#stamps = new Map(paths.map((path) => [path, stampOf(resolve(root, path))]));
      this.files = new Map(paths.map((path) => [path, hashFile(resolve(root, path))]));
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
        this.#stamps.get(path) !== stampOf(resolve(this.root, path)) &&
        this.files.get(path) !== hashFile(resolve(this.root, path));
      return [...this.files.keys()].find((path) => !paths.has(path)) ?? [...paths].find(isChanged);
    } catch {
      return this.patterns.join(', ');
    }
  }

  /** A path that exists is taken as it is written, even with brackets in it. A folder stands for all that it holds. */
  #globsOf(pattern: string): string[] {
    const isPath = existsSync(resolve(this.root, pattern));
    const glob = isPath ? escape(pattern, { magicalBraces: true }) : pattern;
    return [glob, `${glob.replace(/\/$/, '')}/**`];
  }

  #match(): string[] {
    const { root, patterns } = this;
    const excluded = patterns.filter((pattern) => pattern.startsWith('!'));
    const ignore = ['**/.git/**', ...excluded.flatMap((pattern) => this.#globsOf(pattern.slice(1)))];
    const options = { cwd: root, dot: true, nodir: true, follow: true, posix: true, ignore };
    const isInput = (path: string): boolean =>
      !this.isOwnFile(resolve(root, path)) && !!unlessMissing(() => statSync(resolve(root, path)))?.isFile();

    const matches = patterns
      .filter((pattern) => !pattern.startsWith('!'))
      .flatMap((pattern) => {
        const paths = globSync(this.#globsOf(pattern), options).filter(isInput);
        if (paths.length > 0) return paths;
        throw new GitMemoError(
          'bad-dependency',
          `The dependsOn pattern ${JSON.stringify(pattern)} matches no file. Patterns start from ${root}.`,
        );
      });
    return [...new Set(matches)];
  }
}
