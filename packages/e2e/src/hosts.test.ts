// Each folder of ../hosts has one set of real libraries. Its programs are compiled under tsc --strict and run in a project
// that has those and a copy of the built package, so that chili-di finds the app's Nest and its own inversify.
import { cpSync, mkdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, test } from '@jest/globals';
import { CHECKOUT, Folder } from '../../git-memo/src/repo.fixture.js';
import { tsc } from './consumer.fixture.js';

const HOSTS = `${CHECKOUT}packages/e2e/hosts`;
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

function link(names, from, to) {
  for (const name of names) {
    mkdirSync(dirname(join(to, 'node_modules', name)), { recursive: true });
    symlinkSync(realpathSync(join(from, 'node_modules', name)), join(to, 'node_modules', name));
  }
}

function projectFor(host, type, files) {
  const project = new Folder().write({ 'package.json': JSON.stringify({ type }) });
  const installed = project.at('node_modules/chili-di');
  for (const path of [
    'package.json',
    ...['common', 'inject', 'chili', 'lifecycle', 'resilience', 'nest'].map(
      (name) => `packages/${name}/dist`,
    ),
  ])
    cpSync(CHECKOUT + path, join(installed, path), { recursive: true });
  link(Object.keys(manifestOf(CHECKOUT).dependencies), CHECKOUT, installed);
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
