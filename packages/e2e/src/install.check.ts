// Installs the package as a user would, which takes the network and a minute. `npm run check-package` runs it.
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { CHECKOUT, Folder } from '../../git-memo/src/repo.fixture.js';
import { expectProgramToRun, newProject, TOOLCHAINS, tsc } from './consumer.fixture.js';
import { INSTALL_MS, npm, outside, pack } from './install.fixture.js';

const SOURCES = {
  // The README says that the tarball needs no script. setup.check.ts installs it without the flag.
  tarball: async () => ['--ignore-scripts', await pack()],
  // This installs the last commit, not the work tree.
  git: () => [`git+file://${CHECKOUT.slice(0, -1)}`],
};

describe.each(Object.keys(SOURCES))('installed from %s', (source) => {
  const project = newProject(new Folder(join(outside, source)));
  beforeAll(async () => npm(project, 'install', ...(await SOURCES[source]())), INSTALL_MS);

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
});
