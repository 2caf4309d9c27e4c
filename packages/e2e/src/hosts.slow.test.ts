// Each folder of ../hosts has one set of real libraries. Its programs are compiled under tsc --strict and run in a project
// that has those and a copy of the built package, so that chili-di finds the app's Nest and its own inversify.
import { cpSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from '@jest/globals';
import { CHECKOUT, Folder } from '../../git-memo/src/repo.fixture.js';
import { tsc } from './consumer.fixture.js';
import { installStrictCopy, link, manifestOf } from './installed.fixture.js';

const HOSTS = `${CHECKOUT}packages/e2e/hosts`;

function projectFor(host, type, files) {
  const project = installStrictCopy(new Folder().write({ 'package.json': JSON.stringify({ type }) }));
  link(Object.keys(manifestOf(join(HOSTS, host)).devDependencies), join(HOSTS, host), project.path);
  for (const file of files) cpSync(join(HOSTS, host, file), project.at(basename(file)));
  return project;
}

test.each([
  ['inversify-6', 'commonjs', ['../attach.ts', 'server.ts', 'version.ts']],
  ['inversify-7', 'module', ['../attach.ts', 'version.ts']],
  ['inversify-8', 'module', ['../attach.ts', 'server.ts', 'version.ts']],
  ['nest-11', 'commonjs', ['../nest.ts']],
  ['nest-12', 'module', ['../nest.ts']],
  ['others', 'module', ['weave.ts']],
])(
  'the annotations work under %s, in a %s project',
  async (host, type, files) => {
    const project = projectFor(host, type, files);
    const sources = files.map((file) => basename(file));
    const flags = [
      '--experimentalDecorators',
      '--emitDecoratorMetadata',
      '--skipLibCheck',
      '--lib',
      'esnext,dom',
    ];
    expect(await tsc(project, ...flags, ...sources)).toBe('');
    for (const source of sources.filter((name) => name !== 'version.ts')) {
      const { status, stdout, stderr } = await project.node(
        '--test-reporter=tap',
        source.replace(/ts$/, 'js'),
      );
      const count = readFileSync(project.at(source), 'utf8').match(/^void test\(/gm).length;
      expect(status === 0 ? /^# pass \d+$/m.exec(stdout)?.[0] : stdout + stderr).toBe(`# pass ${count}`);
    }
  },
  120_000,
);
