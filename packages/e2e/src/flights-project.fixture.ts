import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { CHECKOUT, filesUnder, Folder, newRepo } from '../../git-memo/src/repo.fixture.js';
import { tool } from './consumer.fixture.js';

const EXAMPLE = `${CHECKOUT}examples/flights/`;
const LINKED_PACKAGES = ['arquero', 'csv-parse', 'decimal.js', 'luxon', 'ml-matrix'];
/** The one package that the project has a copy of, and may change. */
export const STATISTICS = 'node_modules/simple-statistics';
const STATISTICS_FILES = ['package.json', 'dist/simple-statistics.mjs', 'dist/simple-statistics.cjs'];

function projectFiles({ type, compilerOptions }) {
  const read = (name) => readFileSync(EXAMPLE + name, 'utf8');
  const sources = readdirSync(EXAMPLE).filter((name) => name.endsWith('.ts'));
  const options = {
    target: 'es2022',
    lib: ['es2023', 'esnext.disposable'],
    module: 'nodenext',
    types: ['node'],
  };
  return {
    ...Object.fromEntries(sources.map((name) => [`src/${name}`, read(name)])),
    '.gitignore': `${read('.gitignore')}dist/\nnode_modules/\n`,
    'README.md': '# Flights\n',
    'package.json': JSON.stringify({ name: 'flights', private: true, type }),
    'package-lock.json': lockfile(
      JSON.parse(readFileSync(tool('simple-statistics/package.json'), 'utf8')).version,
    ),
    'tsconfig.json': JSON.stringify({
      compilerOptions: {
        ...options,
        strict: true,
        skipLibCheck: true,
        rootDir: 'src',
        outDir: 'dist',
        ...compilerOptions,
      },
      include: ['src'],
    }),
  };
}

export function lockfile(version) {
  return JSON.stringify({ lockfileVersion: 3, packages: { [STATISTICS]: { version } } });
}

/** The steps that a log names for one event. A month is told from the others by its file. */
function stepsIn(log, event) {
  return [...log.matchAll(new RegExp(` - ${event}: \\w+\\.(\\w+) \\| \\w+ \\| (.*)`, 'g'))].map(
    ([, step, args]) => (step === 'month' ? `month ${args}` : step),
  );
}

/** A copy of examples/flights in a repository, and the shell of the person who works on it. */
export class FlightsProject {
  flags = {};
  env = { FLIGHTS_CURRENCY: undefined, CHILI_MEMO: undefined };
  #caches = new Folder();
  #builtFrom;

  constructor(readonly toolchain) {
    this.folder = newRepo(projectFiles(toolchain));
    this.#install(realpathSync(tool('simple-statistics')));
  }

  /** Builds, and has the program generate its input, which runs side by side would all try at once. */
  async prepare() {
    await this.build();
    await this.folder.output(...this.toolchain.program, '--reuse=never');
    rmSync(this.folder.at('reports'), { recursive: true });
  }

  read(name) {
    return readFileSync(this.folder.at(name), 'utf8');
  }

  /** Replaces a text, which must be there. */
  edit(name, from, to) {
    const before = this.read(name);
    const after = before.replace(from, to);
    if (after === before) throw new Error(`${name} does not have ${from}.`);
    this.folder.write({ [name]: after });
  }

  /** Carries on in a clone, which has the same input, packages and caches, but no build and no reports. */
  moveToClone() {
    const origin = this.folder;
    this.folder = new Folder();
    this.folder.git('clone', '--quiet', origin.path, '.');
    cpSync(origin.at('data'), this.folder.at('data'), { recursive: true });
    this.#install(origin.at(STATISTICS));
  }

  /** Builds, unless the last build was made from the same files. */
  async build() {
    const { build, inlinesPackages } = this.toolchain;
    const inlined = inlinesPackages ? STATISTICS_FILES.map((name) => this.folder.at(STATISTICS, name)) : [];
    const inputs = [...filesUnder(this.folder.at('src')), ...inlined]
      .map((path) => path + readFileSync(path, 'utf8'))
      .join();
    if (inputs !== this.#builtFrom) await build?.(this.folder, this.#builtFrom === undefined);
    this.#builtFrom = inputs;
  }

  /** Runs the program. Each value of `reuse` has a cache and a report of its own. */
  async run(reuse) {
    const report = `reports/${reuse}.txt`;
    const logPath = this.#caches.at(reuse, 'memolog.txt');
    rmSync(logPath, { force: true });
    const flags = Object.entries({ ...this.flags, reuse, report, cache: this.#caches.at(reuse) });
    const args = [...this.toolchain.program, ...flags.map(([name, value]) => `--${name}=${value}`)];
    const { status, stdout, stderr } = await this.folder.run(process.execPath, args, this.env);
    if (status !== 0) throw new Error(`With --reuse=${reuse}, the program ended with ${status}:\n${stderr}`);
    const log = existsSync(logPath) ? readFileSync(logPath, 'utf8') : '';
    return {
      output: { stdout, report: existsSync(this.folder.at(report)) ? this.read(report) : undefined },
      stored: stepsIn(log, 'STORED'),
      loaded: stepsIn(log, 'LOADED'),
      warnings: `${stderr}\n${log}`.split('\n').filter((line) => /warning/i.test(line)),
      stderr,
    };
  }

  #install(statistics) {
    mkdirSync(this.folder.at('node_modules'));
    for (const name of LINKED_PACKAGES) symlinkSync(tool(name), this.folder.at('node_modules', name));
    cpSync(statistics, this.folder.at(STATISTICS), { recursive: true });
  }
}
