import { execFileSync } from 'node:child_process';
import { simpleGit, type SimpleGit } from 'simple-git';
import { GitMemoError } from '../errors.js';
import { messageOf } from '../fallible.js';

/**
 * simple-git hides every other GIT_ variable from git. That suits us: inside a hook, GIT_DIR and GIT_INDEX_FILE
 * would point git away from the repository we were given. These say what to trust and how far to search.
 */
const HONOURED =
  /^GIT_(CONFIG_(GLOBAL|SYSTEM|NOSYSTEM|COUNT|KEY_\d+|VALUE_\d+)|CEILING_DIRECTORIES|DISCOVERY_ACROSS_FILESYSTEM)$/;

/** Reads from one work tree. It never writes to the repository or its configuration. */
export class Git {
  readonly #git: SimpleGit;

  constructor(readonly folder: string) {
    this.#git = simpleGit({
      baseDir: folder,
      allowEnvironment: Object.keys(process.env).filter((name) => HONOURED.test(name)),
      // By default simple-git stops reading 50 ms after git exits, and takes a silent failure for success.
      // Either could make an edited tree look clean.
      completion: { onClose: true, onExit: false },
      errors: (error, { exitCode }) =>
        error ?? (exitCode === 0 ? undefined : new Error(`it ended with status ${exitCode}`)),
    });
  }

  async run(...args: string[]): Promise<string> {
    try {
      return await this.#git.raw(['--no-optional-locks', '-c', 'core.quotePath=true', ...args]);
    } catch (cause) {
      throw this.#explain(cause);
    }
  }

  /** The commit that a revision names, or `undefined` if it names none. */
  async commitOf(revision: string): Promise<string | undefined> {
    if (!couldBeRevision(revision)) return undefined;
    try {
      const object = (await this.run(...verify(revision))).trim();
      return (await this.run(...verify(`${object}^{commit}`))).trim();
    } catch (error) {
      // git has many ways to refuse a revision, and all of them are an exit with a message.
      if (error instanceof GitMemoError && error.reason === 'git-failed') return undefined;
      throw error;
    }
  }

  /** The same for a sync caller, which simple-git cannot serve. */
  commitOfSync(revision: string): string | undefined {
    if (!couldBeRevision(revision)) return undefined;
    const env = Object.fromEntries(
      Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_') || HONOURED.test(name)),
    );
    const run = (name: string): string =>
      execFileSync('git', verify(name), { cwd: this.folder, env, encoding: 'utf8', stdio: 'pipe' }).trim();
    try {
      return run(`${run(revision)}^{commit}`);
    } catch {
      return undefined;
    }
  }

  #explain(cause: unknown): GitMemoError {
    const message = messageOf(cause).trim();
    if (/spawn git (ENOENT|EACCES)/.test(message)) {
      return new GitMemoError(
        'no-git',
        'git is not installed, or not on the PATH. Install it, or pass `revision` to GitMemoModule.open().',
        { cause },
      );
    }
    if (/safe\.directory|dubious ownership/.test(message)) {
      return new GitMemoError(
        'unsafe-ownership',
        `git refuses the repository at ${this.folder}, because another user owns it. If you trust it, add it to ` +
          `safe.directory in your git configuration; or pass \`revision\` to GitMemoModule.open(). git said: ${message}`,
        { cause },
      );
    }
    return new GitMemoError('git-failed', `git failed in ${this.folder}: ${message}`, { cause });
  }
}

/** Text that starts with a dash would be an option, and no ref can be named so. */
function couldBeRevision(text: string): boolean {
  return !/^[-^]|\p{Cc}/u.test(text);
}

function verify(revision: string): string[] {
  return ['rev-parse', '--verify', '--quiet', revision];
}
