import { currentSignal, Inject, Log, Timeout, TimeUnit } from 'chili-di';
import { Memoizable } from 'chili-di/git-memo';
import { GitCommand } from './git-module.js';

export interface Commit {
  readonly author: string;
  readonly date: Date;
  /** Lines added and removed, by path. */
  readonly changes: Map<string, number>;
}

/** The steps that read the repository. */
@Inject(GitCommand)
export class History {
  constructor(private readonly git: GitCommand) {}

  @Log({ onlyTypes: true })
  @Memoizable
  @Timeout({ time: 10, unit: TimeUnit.MINUTES })
  async commits(limit: number): Promise<Commit[]> {
    const options = [
      '--no-merges',
      '--no-renames',
      '--no-relative',
      '--no-show-signature',
      '--numstat',
      '-z',
    ];
    const log = await this.git.run(['log', `-${limit}`, ...options, '--format=%at %aN'], currentSignal());
    const commits: Commit[] = [];
    for (const record of log.split('\0')) {
      const [, added, removed, path] = /^\n?(\d+|-)\t(\d+|-)\t(.*)$/s.exec(record) ?? [];
      const [, seconds, author] = /^(\d+) (.*)$/s.exec(record) ?? [];
      // git prints "-" for the counts of a binary file.
      if (path !== undefined)
        commits.at(-1)?.changes.set(path, (Number(added) || 0) + (Number(removed) || 0));
      else if (author !== undefined)
        commits.push({ author, date: new Date(Number(seconds) * 1000), changes: new Map() });
    }
    return commits;
  }

  @Log({ onlyTypes: true })
  @Memoizable
  @Timeout({ time: 10, unit: TimeUnit.MINUTES })
  async lineCounts(): Promise<Map<string, number>> {
    const grep = ['grep', '--count', '-I', '-z', '--full-name', '--no-color', '', 'HEAD', '--', ':/'];
    const counts = await this.git.run(grep, currentSignal()).catch((error: { code?: unknown }) => {
      if (error.code === 1) return ''; // The commit has no text file.
      throw error;
    });
    // oxlint-disable-next-line no-control-regex
    return new Map(
      Array.from(counts.matchAll(/HEAD:([^\0]*)\0(\d+)\n/g), ([, path = '', lines]) => [path, Number(lines)]),
    );
  }
}
