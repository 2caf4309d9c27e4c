import { expect, test } from '@jest/globals';
import { expectProgramToRun, newProject, TOOLCHAINS, tsc } from './consumer.fixture.js';

const project = newProject();

test.each(Object.keys(TOOLCHAINS))('the consumer program gives the same output under %s', (toolchain) =>
  expectProgramToRun(project, toolchain),
);

test('standard decorators inject #private fields and accessors, refuse what cannot be woven, and know their line', async () => {
  project.write({
    'standard.ts': `import { AbstractModule, createInjector, Inject, Memoize, Provides } from 'chili-di';
      class Twice extends AbstractModule {
        @Provides('n') one() { return 1; }
      }
      class Base { @Inject('n') #n = 0; get base() { return this.#n; } }
      class Secretive extends Base { @Inject('n') #n = 0; @Inject('n') accessor m = 0; get own() { return this.#n; } }
      const { base, own, m } = createInjector(new Twice()).getInstance(Secretive);
      console.log(base, own, m);
      for (const define of [
        () => class { @Memoize #hidden() {} },
        () => class { @Memoize static shared() {} },
        () => class { @Memoize field = () => {}; },
        () => class { @Memoize({ size: -1 }) sized() {} },
        () => createInjector(new Twice(), new Twice()),
      ]) {
        try { define(); } catch (error) { console.log((error as Error).message); }
      }`,
  });
  expect(await tsc(project, '--outDir', 'out-extra', '--sourceMap', 'standard.ts')).toBe('');
  const lines = (await project.output('--enable-source-maps', 'out-extra/standard.js')).split('\n');
  expect(lines.slice(0, 5)).toEqual([
    '1 1 1',
    expect.stringContaining('@Memoize on #hidden: A #private member'),
    expect.stringContaining('@Memoize on shared: It is static'),
    expect.stringContaining('@Memoize on field: It goes on a method or getter'),
    expect.stringContaining('@Memoize on sized: size is -1'),
  ]);
  expect(lines.join('\n')).toContain('bound to Twice.one() at standard.ts:3 (Twice)');
});
