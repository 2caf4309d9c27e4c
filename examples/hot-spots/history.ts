import { currentSignal, Inject, Log, Timeout, TimeUnit } from 'chili-di';
import { Memoizable } from 'chili-di/git-memo';
import { GitCommand } from './git-module.js';

export interface Commit {
  readonly author: string;
  readonly date: Date;
  /** Lines added and removed, by path. */
  readonly changes: Map<string, number>;
}

/** The newest commit, and how many lead up to it, which grows when a shallow clone is deepened. */
export interface Tip {
  readonly hash: string;
  readonly depth: number;
}

// The memo cannot see what a process reads, so it would run these steps again after any edit. But all that git
// tells them follows from their argument.
const GIT = ['process:git'];

/** The steps that read the repository. */
@Inject(GitCommand)
export class History {
  constructor(private readonly git: GitCommand) {}

  async tip(): Promise<Tip> {
    const hash = (await this.git.run(['rev-parse', 'HEAD'])).trim();
    return { hash, depth: Number(await this.git.run(['rev-list', '--count', hash])) };
  }

  @Log({ onlyTypes: true })
  @Memoizable({ ignore: GIT })
  @Timeout({ time: 10, unit: TimeUnit.MINUTES })
  async commits({ hash }: Tip, limit: number): Promise<Commit[]> {
    const options = [
      '--no-merges',
      '--no-renames',
      '--no-relative',
      '--no-show-signature',
      '--numstat',
      '-z',
    ];
    const log = await this.git.run(
      ['log', `-${limit}`, ...options, '--format=%at %an', hash, '--'],
      currentSignal(),
    );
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
  @Memoizable({ ignore: GIT })
  @Timeout({ time: 10, unit: TimeUnit.MINUTES })
  async lineCounts({ hash }: Tip): Promise<Map<string, number>> {
    const grep = ['grep', '--count', '-I', '-z', '--full-name', '--no-color', '', hash, '--', ':/'];
    const counts = await this.git.run(grep, currentSignal()).catch((error: { code?: unknown }) => {
      if (error.code === 1) return ''; // The commit has no text file.
      throw error;
    });
    // oxlint-disable-next-line no-control-regex
    return new Map(
      Array.from(counts.matchAll(/^\w+:([^\0]*)\0(\d+)\n/gm), ([, path = '', lines]) => [
        path,
        Number(lines),
      ]),
    );
  }
}
