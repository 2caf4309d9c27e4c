import { readFileSync, rmSync } from 'node:fs';
import { Folder } from '../../git-memo/src/repo.fixture.js';
import { FORMS } from './program-forms.fixture.js';
import { relaidOut, sourceOf } from './program-source.fixture.js';

/** Runs programs one after another, each in its own folder and environment, and with its own cache if there is a memo. */
const RUNNER = `
  import { existsSync, readFileSync, writeFileSync } from 'node:fs';
  import { pathToFileURL } from 'node:url';
  import { GitMemoModule } from 'chili-di/git-memo';

  const { mode, options, programs } = JSON.parse(readFileSync(process.argv[2], 'utf8'));
  const results = [];
  for (const { path, env } of programs) {
    process.chdir(path);
    Object.assign(process.env, env);
    const cachePath = path + '-' + mode, logPath = cachePath + '/memolog.txt';
    const log = () => (existsSync(logPath) ? readFileSync(logPath, 'utf8') : '');
    const before = log().length;
    const result = {};
    try {
      const main = await import(pathToFileURL('out/main.js'));
      const memo = options && (await GitMemoModule.open({ repoPath: path, cachePath, revision: 'r', ...options }));
      result.value = String(await (main.run ?? main.default.run)(memo));
    } catch (error) {
      result.error = error.stack;
    }
    results.push({ ...result, log: log().slice(before).split('\\n').filter((line) => /^WARNING|^INFO - [A-Z]+:/.test(line)) });
    for (const name of Object.keys(env)) delete process.env[name];
  }
  writeFileSync(process.argv[2], JSON.stringify(results));`;

/** One program's folder. As an editor and an incremental build would, it touches only the files that change. */
class Project extends Folder {
  #written = { sources: {}, outputs: {} };
  #version;
  env;

  #replace(group, files) {
    const old = this.#written[group];
    for (const name of Object.keys(old)) if (!(name in files)) rmSync(this.at(name));
    this.write(Object.fromEntries(Object.entries(files).filter(([name, text]) => old[name] !== text)));
    this.#written[group] = files;
  }

  async checkOut({ program, relaid }, form) {
    if (this.#version?.program === program && this.#version.relaid === relaid) return;
    this.#version = { program, relaid };
    // Compilers drop most comments and layout, so their output is laid out anew as well.
    const layOut = (files) =>
      Object.fromEntries(
        Object.entries(files).map(([name, text]) => [
          name,
          relaid && /\.c?[jt]s$/.test(name) ? relaidOut(text) : text,
        ]),
      );
    const { files, env } = sourceOf(program);
    this.env = env;
    this.#replace('sources', layOut({ ...files, 'package.json': '{ "name": "program" }' }));
    const sources = Object.keys(files).filter((name) => name.startsWith('src/'));
    this.#replace('outputs', layOut(await FORMS[form](this.path, sources)));
  }
}

/**
 * Runs every version of every history, in a new process for each version and mode. A mode is the options of `open()`,
 * or null for no memo. Returns the results by history, version and mode: `value` or `error`, and the lines of the `log`.
 */
export async function runAll(histories, modes) {
  const root = new Folder().write({ 'runner.mjs': RUNNER });
  const projects = histories.map((_, index) => new Project(root.at(`program-${index}`)));
  const results = histories.map(({ versions }) => versions.map(() => ({})));
  for (const round of histories[0].versions.keys()) {
    await Promise.all(
      histories.map(({ versions, form }, index) => projects[index].checkOut(versions[round], form)),
    );
    const programs = projects.map(({ path, env }) => ({ path, env }));
    const runs = Object.entries(modes).map(async ([mode, options]) => {
      const job = `${mode}.json`;
      await root
        .write({ [job]: JSON.stringify({ mode, options, programs }) })
        .output('runner.mjs', root.at(job));
      for (const [index, result] of JSON.parse(readFileSync(root.at(job), 'utf8')).entries()) {
        results[index][round][mode] = result;
      }
    });
    await Promise.all(runs);
  }
  return results;
}
