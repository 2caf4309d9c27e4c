import { existsSync, readFileSync } from 'node:fs';
import { expect } from '@jest/globals';
import { MemoCache } from 'chili-di/git-memo';
import { CHECKOUT, newRepo } from '../repo.fixture.js';

const MAIN = `${CHECKOUT}packages/cli/dist/main.js`;

/**
 * A repository whose program calls each of `steps`, the source of a function by its name, through the memo. Many
 * steps share a process, as starting one is what these tests spend their time on.
 */
export class Steps {
  constructor(
    steps,
    { before = '', files = {}, open = "reuse: 'unchanged'", options = {}, flags = [] } = {},
  ) {
    const calls = Object.entries(steps).map(
      ([name, source]) =>
        `values[${JSON.stringify(name)}] = await memo.wrap(${JSON.stringify(name)}, ${String(source)}, ${options[name] ?? '{}'})();`,
    );
    const main = `
      import fs from 'node:fs';
      import { annotate, ChiliModule, createInjector, Inject, Injector, Memoize, providerOf } from 'chili-di';
      import { GitMemoModule, Memoizable } from 'chili-di/git-memo';
      const memo = await GitMemoModule.open({ ${open} });
      ${before}
      const values = {};
      ${calls.join('\n')}
      console.log(JSON.stringify(values));`;
    this.names = Object.keys(steps);
    this.flags = flags;
    this.repo = newRepo({ '.gitignore': 'data\nout\nnode_modules\n', 'main.mjs': main, ...files });
  }

  /** Replaces text in a file. */
  edit(from, to, file = 'main.mjs') {
    const text = readFileSync(this.repo.at(file), 'utf8');
    expect(text).toContain(from);
    this.repo.write({ [file]: text.replaceAll(from, to) });
    return this;
  }

  /** The values, the steps that were not loaded, and what went to stderr. */
  async run(env = {}) {
    const loads = () => (existsSync(`${this.repo.cache}/memolog.txt`) ? this.repo.logged('LOADED') : []);
    const { length } = loads();
    const { status, stdout, stderr } = await this.repo.run(
      process.execPath,
      [...this.flags, 'main.mjs'],
      env,
    );
    if (status !== 0) throw new Error(`It ended with ${status}:\n${stderr}`);
    const lines = loads().slice(length);
    const ran = this.names.filter((name) => !lines.some((line) => line.includes(`LOADED: ${name} |`)));
    return { values: JSON.parse(stdout.split('\n').at(-1)), ran, stderr };
  }

  /** Runs it, and expects that just these steps run, with no warning, and that the values are those with no memo. */
  async expectToRun(ran, env = {}) {
    const result = await this.run(env);
    const { values } = await this.run({ ...env, CHILI_MEMO: 'off' });
    expect(result).toEqual({ values, ran, stderr: '' });
    return values;
  }

  /** Expects every step to be stored and loaded, and then to give another value after `change`. */
  async expectEachToFollow(change, env = {}) {
    expect(await this.run()).toMatchObject({ ran: this.names, stderr: '' });
    const before = await this.expectToRun([]);
    change(this.repo);
    const after = await this.expectToRun(this.names, env);
    expect(this.names.filter((name) => JSON.stringify(before[name]) === JSON.stringify(after[name]))).toEqual(
      [],
    );
  }

  async chili(...args) {
    return (await this.repo.node(MAIN, 'memo', ...args)).stdout;
  }

  /** The reasons that `chili memo why` gives, by step. */
  async why(...names) {
    const cache = await MemoCache.open({ repoPath: this.repo.path });
    return Object.fromEntries(
      names.map((name) => [
        name,
        cache
          .why(name)
          .reasons.map(({ message }) => message)
          .join(' '),
      ]),
    );
  }
}

/** The files of an installed package. */
export function installed(name, version, source, dependencies = {}) {
  return {
    [`node_modules/${name}/package.json`]: JSON.stringify({ name, version, dependencies }),
    [`node_modules/${name}/index.js`]: source,
  };
}
