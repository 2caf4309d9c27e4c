import { execFile, execFileSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from '@jest/globals';
import { annotate, createInjector, Warnings } from 'chili-di';
import { GitMemoModule, Memoizable } from 'chili-di/git-memo';

export const CHECKOUT = fileURLToPath(new URL('../../..', import.meta.url));

/** Holds one test file's folders. Programs in them import the built package through its node_modules. */
const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'chili-test-')));
mkdirSync(join(scratch, 'node_modules'));
symlinkSync(CHECKOUT, join(scratch, 'node_modules/chili-di'));
for (const name of [
  'redis',
  'ioredis',
  'inversify',
  'winston',
  'express',
  'fastify',
  'hono',
  'tsx',
  'zod',
  'luxon',
  'decimal.js',
  'dayjs',
  'moment',
  'moment-timezone',
  'handlebars',
  'i18next',
  'yargs',
  'big.js',
  'ml-matrix',
  'arquero',
  'apache-arrow',
  'immutable',
  'graphology',
  'bson',
  'glob',
  'commander',
  'lru-cache',
  'vitest',
  '@electric-sql',
  '@nestjs',
  '@types',
]) {
  symlinkSync(join(CHECKOUT, 'node_modules', name), join(scratch, 'node_modules', name));
}
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

// The tests may run inside a git hook, or for a user who signs commits.
for (const name of Object.keys(process.env)) if (name.startsWith('GIT_')) delete process.env[name];
Object.assign(process.env, { GIT_CONFIG_GLOBAL: '/dev/null', GIT_CEILING_DIRECTORIES: scratch });
const IDENTITY = [
  '-c',
  'user.name=Test',
  '-c',
  'user.email=test@example.com',
  '-c',
  'protocol.file.allow=always',
];

export class Folder {
  constructor(readonly path = mkdtempSync(join(scratch, 'folder-'))) {}

  at(...parts) {
    return join(this.path, ...parts);
  }

  write(files) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(this.at(name)), { recursive: true });
      writeFileSync(this.at(name), content);
    }
    return this;
  }

  git(...args) {
    return execFileSync('git', [...IDENTITY, ...args], {
      cwd: this.path,
      env: process.env,
      encoding: 'utf8',
      stdio: 'pipe',
    }).trim();
  }

  /** Writes the files, commits everything and returns the commit. */
  commit(files = {}, subject = 'A change') {
    this.write(files).git('add', '--all');
    this.git('commit', '--allow-empty', '--quiet', '--message', subject);
    return this.git('rev-parse', 'HEAD');
  }

  /** Runs a program to its end. The promise has the process as `child`. */
  run(command, args, env = {}) {
    let child;
    const done = new Promise((resolve) => {
      const options = { cwd: this.path, env: { ...process.env, ...env }, maxBuffer: 1e8 };
      child = execFile(command, args, options, (error, stdout, stderr) =>
        resolve({
          status: error ? (error.signal ?? error.code) : 0,
          stdout: stdout.trim(),
          stderr: stderr.trim(),
        }),
      );
    });
    return Object.assign(done, { child });
  }

  node(...args) {
    return this.run(process.execPath, args);
  }

  /** The output of a Node program that must succeed. */
  async output(...args) {
    const { status, stdout, stderr } = await this.node(...args);
    if (status !== 0) throw new Error(`node ${args.join(' ')} ended with ${status}:\n${stdout}\n${stderr}`);
    return stdout;
  }

  get cache() {
    return this.at('.git/chili-memo');
  }

  /** The log's lines for one event. */
  logged(event) {
    return readFileSync(join(this.cache, 'memolog.txt'), 'utf8')
      .split('\n')
      .filter((line) => line.includes(` - ${event}: `));
  }
}

/** A repository with one commit. */
export function newRepo(files = { 'readme.txt': 'hello' }, folder = new Folder()) {
  mkdirSync(folder.path, { recursive: true });
  folder.git('init', '--quiet', '--initial-branch=main');
  folder.commit(files, 'First');
  return folder;
}

export function filesUnder(folder, ending = '') {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory() && entry.name.endsWith(ending))
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
}

/**
 * Starts afresh, as a new process would: a service whose methods `sync` and `async` run `body` under `@Memoizable`.
 * It counts the runs and collects the warnings.
 */
export async function start(repo, body, { method = {}, ...options } = {}) {
  const session = { runs: 0, warnings: [] };
  const run = (args) => (session.runs++, body(...args));
  class Steps {
    sync(...args) {
      return run(args);
    }
    async async(...args) {
      return run(args);
    }
  }
  for (const member of ['sync', 'async']) annotate(Steps, member, Memoizable(method));
  const memo = await GitMemoModule.open({ repoPath: repo.path, ...options });
  const warn = (message) => session.warnings.push(message);
  const injector = createInjector(memo, (binder) => binder.bind(Warnings).toInstance({ warn }));
  return Object.assign(session, { memo, injector, steps: injector.getInstance(Steps) });
}

/** Whether a new process would load the result that an earlier one stored, or has to compute it. */
export async function outcome(repo, options?) {
  const session = await start(repo, () => 'result', options);
  session.steps.sync();
  return session.runs === 0 ? 'loaded' : 'computed';
}

/** A program that makes `service` from the class `Demo`, whose source is given, and then runs `main`. */
export function program(demo, main, { method = '{}', open = '{}' } = {}) {
  return `
    import { annotate, createInjector } from 'chili-di';
    import { GitMemoModule, Memoizable } from 'chili-di/git-memo';
    ${demo}
    for (const name of Object.getOwnPropertyNames(Demo.prototype).slice(1)) annotate(Demo, name, Memoizable(${method}));
    const service = createInjector(await GitMemoModule.open(${open})).getInstance(Demo);
    ${main}`;
}

/** Waits, for half a minute at most, until `condition` holds. */
export async function until(condition) {
  for (const end = Date.now() + 30_000; !(await condition());) {
    if (Date.now() > end) throw new Error(`Waited in vain for ${String(condition)}`);
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}
