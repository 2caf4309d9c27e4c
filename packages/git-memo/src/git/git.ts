import { execFileSync } from 'node:child_process';
import { simpleGit } from 'simple-git';
import { GitMemoError } from '../errors.js';
import { messageOf } from '../fallible.js';

/**
 * Every other GIT_ variable is hidden from git: inside a hook, GIT_DIR and GIT_INDEX_FILE would point it away from
 * the repository we were given. These say what to trust and how far to search.
 */
const HONOURED =
  /^GIT_(CONFIG_(GLOBAL|SYSTEM|NOSYSTEM|COUNT|KEY_\d+|VALUE_\d+)|CEILING_DIRECTORIES|DISCOVERY_ACROSS_FILESYSTEM)$/;

/**
 * A partial clone fetches any object that it is asked about and lacks. The first variable turns that off. A git that
 * is too old to know it is left with no protocol to fetch by.
 */
const OFFLINE = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' };

function environment(mayFetch: boolean): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^GIT_/i.test(name) || HONOURED.test(name),
  );
  return { ...Object.fromEntries(inherited), ...(mayFetch ? {} : OFFLINE) };
}

interface RunOptions {
  /** Lines for git's standard input, each a question. With none, git is not run. */
  readonly lines?: readonly string[];
  readonly mayFetch?: boolean;
}

/** Reads from one work tree. It never writes to the repository or its configuration, and fetches only if told to. */
export class Git {
  constructor(readonly folder: string) {}

  run(...args: string[]): Promise<string> {
    return this.runWith({}, ...args);
  }

  async runWith({ lines, mayFetch = false }: RunOptions, ...args: string[]): Promise<string> {
    // simple-git would leave git waiting for input.
    if (lines?.length === 0) return '';
    const env = environment(mayFetch);
    try {
      return await simpleGit({
        baseDir: this.folder,
        allowEnvironment: Object.keys(env),
        input: () => lines?.map((line) => `${line}\n`).join(''),
        // By default simple-git stops reading 50 ms after git exits, and takes a silent failure for success.
        // Either could make an edited tree look clean.
        completion: { onClose: true, onExit: false },
        errors: (error, { exitCode }) =>
          error ?? (exitCode === 0 ? undefined : new Error(`it ended with status ${exitCode}`)),
      })
        .env(env)
        .raw(['--no-optional-locks', '-c', 'core.quotePath=true', ...args]);
    } catch (cause) {
      throw this.#explain(cause);
    }
  }

  /** The commit that a revision names, or `undefined` if it names none. */
  async commitOf(revision: string): Promise<string | undefined> {
    if (!couldBeRevision(revision)) return undefined;
    // git has many ways to refuse a revision, and all of them are an exit with a message.
    const object = await unlessRefused(this.run(...verify(revision)));
    if (object === undefined) return undefined;
    return (await unlessRefused(this.run(...verify(`${object.trim()}^{commit}`))))?.trim();
  }

  /** The same for a sync caller, which simple-git cannot serve. */
  commitOfSync(revision: string): string | undefined {
    if (!couldBeRevision(revision)) return undefined;
    const env = environment(false);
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
    const advice = /unknown option|^usage: git/m.test(message)
      ? ', and may be older than 2.29, the oldest that works'
      : '';
    return new GitMemoError('git-failed', `git failed in ${this.folder}${advice}: ${message}`, { cause });
  }
}

/** The output of a command for which git's refusal is an answer, not a fault. */
export async function unlessRefused(output: Promise<string>): Promise<string | undefined> {
  try {
    return await output;
  } catch (error) {
    if (error instanceof GitMemoError && error.reason === 'git-failed') return undefined;
    throw error;
  }
}

/** Text that starts with a dash would be an option, and no ref can be named so. */
function couldBeRevision(text: string): boolean {
  return !/^[-^]|\p{Cc}/u.test(text);
}

function verify(revision: string): string[] {
  return ['rev-parse', '--verify', '--quiet', revision];
}
