// Follows each tool's section of docs/setup.md in an empty project, with the packed tarball: it writes the
// section's files and runs its commands. The tools are installed at the versions that this checkout has.
// It also follows the walk-throughs from their first command.
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { CHECKOUT, Folder, newRepo } from '../../git-memo/src/repo.fixture.js';
import { tool } from './consumer.fixture.js';
import { INSTALL_MS, npm, outside, pack } from './install.fixture.js';
import { expectToGoAsWritten, installationOf, WALK_THROUGHS } from './walk-through.fixture.js';

const page = readFileSync(`${CHECKOUT}docs/setup.md`, 'utf8');

/** A block whose first line is a comment is a file of that name. The `sh` block installs, then runs. */
function section(title) {
  const text = page.split(/^#+ /m).find((part) => part.startsWith(`${title}\n`));
  const files = Array.from(text.matchAll(/^```\w+\n\/\/ (\S+)\n(.*?)^```$/gms), ([, ...file]) => file);
  const [, tools, commands] = /^```sh\nnpm install --save-dev (.*?)\n(.*?)^```$/ms.exec(text);
  return { files: Object.fromEntries(files), tools: tools.split(' '), commands };
}

const locked = (name) => `${name}@${JSON.parse(readFileSync(tool(`${name}/package.json`), 'utf8')).version}`;

const SERVICES = `
  import { ChiliModule, createInjector, Inject, Injectable, Log, Memoize, Singleton, Timeout } from 'chili-di';
  import { GitMemoModule, Memoizable } from 'chili-di/git-memo';
  import { Configuration, configFrom, createLifecycleInjector } from 'chili-di/lifecycle';
  import { ResilienceModule, Retryable } from 'chili-di/resilience';

  @Singleton class Engine { @Configuration('cylinders') cylinders = 0; }
  class Trip { km = 7; }
  @Injectable class Typed { constructor(readonly trip: Trip) {} }

  @Inject(Engine)
  class Car {
    @Inject(Engine) spare!: Engine;
    #turns = 0;
    constructor(readonly engine: Engine) {}
    @Log @Memoize power(x: number) { return [x * x]; }
    @Retryable({ backoff: { delay: 1 } }) @Timeout({ time: 60_000 })
    async start() { if (++this.#turns < 2) throw new Error('cold'); return this.#turns; }
    @Memoizable drive() { return new Trip(); }
  }

  function hasParameterTypes() {
    try { return createInjector().getInstance(Typed).trip instanceof Trip; } catch { return false; }
  }

  export async function facts() {
    const modules = [new ChiliModule(), new ResilienceModule(), await GitMemoModule.open()];
    const injector = await createLifecycleInjector({ modules, config: [configFrom.object({ cylinders: 4 })] });
    const car = injector.getInstance(Car);
    const trips = [car.drive(), car.drive()];
    return [
      car.engine === car.spare && car.engine.cylinders,
      car.power(3) === car.power(3),
      await car.start(),
      trips[0] !== trips[1] && trips[1] instanceof Trip,
      hasParameterTypes(),
    ].join();
  }`;

const program = (expected) => ({
  'src/main.ts': `import { facts } from './services.js';
    const found = await facts();
    console.log(found === '${expected}' ? '1 passed' : found);`,
});
const specFor = (runner) => (expected) => ({
  'src/services.test.ts': `import { expect, test } from '${runner}';
    import { facts } from './services.js';
    test('works', async () => expect(await facts()).toBe('${expected}'), 60_000);`,
});

const STANDARD = { ...section('tsc').files, '.swcrc': section('Jest').files['.swcrc'] };

/** The two files, changed as the page says for `experimentalDecorators`. */
function legacy() {
  const [tsconfig, swcrc] = [JSON.parse(STANDARD['tsconfig.json']), JSON.parse(STANDARD['.swcrc'])];
  Object.assign(tsconfig.compilerOptions, { experimentalDecorators: true, emitDecoratorMetadata: true });
  swcrc.jsc.transform = JSON.parse(/`(\{ "legacyDecorator".*)`/.exec(page)[1]);
  return { 'tsconfig.json': JSON.stringify(tsconfig), '.swcrc': JSON.stringify(swcrc) };
}

let tarball;
beforeAll(async () => void (tarball = await pack()), INSTALL_MS);

describe.each([
  { title: 'tsc', entry: program },
  { title: 'tsx', entry: program, emitsTypes: false },
  { title: 'Vitest', entry: specFor('vitest') },
  { title: 'Jest', entry: specFor('@jest/globals') },
  { title: 'Jest in a CommonJS project', entry: specFor('@jest/globals'), type: 'commonjs' },
])('$title', ({ title, entry, emitsTypes = true, type = 'module' }) => {
  const { files, tools, commands } = section(title);
  const project = newRepo(
    {
      '.gitignore': 'node_modules\ndist\n',
      'package.json': JSON.stringify({ type }),
      'src/services.ts': SERVICES,
    },
    new Folder(join(outside, title.replaceAll(' ', '-'))),
  );
  beforeAll(async () => {
    await npm(project, 'install', tarball);
    await npm(project, 'install', '--save-dev', ...tools.map(locked));
  }, INSTALL_MS);

  async function expectToPass(settings, hasParameterTypes) {
    project.write({ ...settings, ...entry(`4,true,2,true,${hasParameterTypes}`) });
    const { status, stdout, stderr } = await project.run('sh', ['-ec', commands], { NO_COLOR: '1' });
    expect({ status, output: stdout + stderr }).toEqual({
      status: 0,
      output: expect.stringContaining('1 passed'),
    });
  }

  test('works with standard decorators', () => expectToPass({ ...files, ...STANDARD }, false), INSTALL_MS);

  test(
    'works with experimentalDecorators',
    () => {
      project.write(files);
      rmSync(project.at('vitest.config.mjs'), { force: true });
      return expectToPass(legacy(), emitsTypes);
    },
    INSTALL_MS,
  );
});

test.each(WALK_THROUGHS)(
  '%s goes as it says from an empty folder',
  async (name) => {
    const home = new Folder(join(outside, name));
    cpSync(tarball, home.at('chili-di', basename(tarball)));
    const { status, stdout, stderr } = await home.run('sh', ['-ec', `{\n${installationOf(name)}} >&2\npwd`]);
    expect({ status, stderr }).toMatchObject({ status: 0 });
    // What npm says of the machine's own settings is no part of the page.
    await expectToGoAsWritten(name, new Folder(stdout), { chili: 'npx --loglevel=error chili' });
  },
  INSTALL_MS,
);
