// Installs the package as a user would, which takes the network and a minute. `npm run check-package` runs it.
import { mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { CHECKOUT, Folder } from '../../git-memo/src/repo.fixture.js';
import { expectProgramToRun, newProject, tool, TOOLCHAINS, tsc } from './consumer.fixture.js';

// Apart from the other tests' folders, whose node_modules leads to the checkout.
const outside = realpathSync(mkdtempSync(join(tmpdir(), 'chili-install-')));
afterAll(() => rmSync(outside, { recursive: true, force: true }));

async function npm(folder, ...args) {
  const result = await folder.run('npm', [...args, '--no-audit', '--no-fund']);
  if (result.status !== 0)
    throw new Error(`npm ${args.join(' ')} failed:\n${result.stdout}\n${result.stderr}`);
}

const SOURCES = {
  tarball: async () => {
    await npm(new Folder(CHECKOUT), 'pack', '--pack-destination', outside);
    return join(
      outside,
      readdirSync(outside).find((name) => name.endsWith('.tgz')),
    );
  },
  // This installs the last commit, not the work tree.
  git: () => `git+file://${CHECKOUT.slice(0, -1)}`,
};

describe.each(Object.keys(SOURCES))('installed from %s', (source) => {
  const project = newProject(new Folder(join(outside, source)));
  beforeAll(async () => npm(project, 'install', await SOURCES[source]()), 600_000);

  test.each(Object.keys(TOOLCHAINS))('the consumer program runs under %s', (toolchain) =>
    expectProgramToRun(project, toolchain),
  );

  test('the chili command runs', async () => {
    expect(await project.run(project.at('node_modules/.bin/chili'), ['memo', 'ls', '--json'])).toMatchObject({
      status: 0,
      stdout: '[]',
    });
  });

  test('a type error is still one, in ESM and in CommonJS', async () => {
    const code = `import { createInjector, token } from 'chili-di';
      import { redisStore } from 'chili-di/redis';
      export const port: string = createInjector().getInstance(token<number>('Port'));
      export const isReadOnly: string = redisStore(undefined as never).readOnly;`;
    project.write({ 'out-wrong.mts': code, 'out-wrong.cts': code });
    const complaints = await tsc(project, '--noEmit', 'out-wrong.mts', 'out-wrong.cts');
    expect(complaints.match(/error TS\d+/g)).toEqual(Array(4).fill('error TS2322'));
  });

  const SPEC = `
    test('works', async () => {
      class Calc { power(x) { return [x * x]; } }
      annotate(Calc, 'power', Log, Memoize, Memoizable);
      const calc = createInjector(new ChiliModule(), await GitMemoModule.open()).getInstance(Calc);
      expect(calc.power(3)).toStrictEqual([9]);
      expect(calc.power(3)).toBe(calc.power(3));
    });`;
  const IMPORTS = `import { annotate, ChiliModule, createInjector, Log, Memoize } from 'chili-di';
    import { GitMemoModule, Memoizable } from 'chili-di/git-memo';`;

  // The settings are those of docs/setup.md.
  test.each([
    ['ESM', 'mjs', ['--experimental-vm-modules'], { transform: {} }],
    [
      'CommonJS',
      'js',
      [],
      {
        transform: { '\\.[jt]s$': tool('@swc/jest') },
        transformIgnorePatterns: ['node_modules/(?!.*(chili-di|inversify))'],
      },
    ],
  ])('Jest loads it as %s', async (name, extension, flags, config) => {
    const folder = new Folder(project.at(`out-jest-${name}`)).write({
      'package.json': JSON.stringify({ jest: config }),
      [`a.test.${extension}`]: IMPORTS + SPEC,
    });
    expect(await folder.node(...flags, tool('jest/bin/jest.js'))).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('1 passed'),
    });
  });
});
