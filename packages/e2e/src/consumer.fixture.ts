import { readFileSync } from 'node:fs';
import { expect } from '@jest/globals';
import { CHECKOUT, Folder, newRepo } from '../../git-memo/src/repo.fixture.js';

export const tool = (path) => `${CHECKOUT}node_modules/${path}`;

const TSC = [
  tool('typescript/bin/tsc'),
  '--strict',
  '--target',
  'es2022',
  '--module',
  'nodenext',
  '--types',
  'node',
];
const TYPES = ['--typeRoots', tool('@types')];

/** Compiles with tsc, and returns its complaints. */
export async function tsc(project, ...args) {
  const { stdout, stderr } = await project.node(...TSC, ...TYPES, ...args);
  return stdout + stderr;
}

/** A git repository that holds the consumer program. */
export function newProject(folder = new Folder()) {
  const read = (name) => readFileSync(new URL(`../consumer/${name}`, import.meta.url), 'utf8');
  const files = {
    '.gitignore': 'node_modules\nout*\n',
    'package.json': '{ "type": "module", "private": true }',
    'program.ts': read('program.ts'),
    'program.mjs': read('program.mjs'),
    'program.cjs': read('program.mjs').replace(/^import (.*) from (.*);$/gm, 'const $1 = require($2);'),
  };
  return newRepo(files, folder);
}

async function compiled(project, outDir, ...flags) {
  expect(await tsc(project, '--outDir', outDir, ...flags, 'program.ts')).toBe('');
  return [`${outDir}/program.js`];
}

async function bundled(project, outfile, ...flags) {
  const options = ['program.ts', '--bundle', '--platform=node', '--target=node20', `--outfile=${outfile}`];
  expect(await project.run(tool('.bin/esbuild'), [...options, ...flags])).toMatchObject({ status: 0 });
  expect(readFileSync(project.at(outfile), 'utf8')).toContain('winston/lib/winston.js');
  return [outfile];
}

const REQUIRE_BANNER =
  "--banner:js=const require = process.getBuiltinModule('module').createRequire(import.meta.url);";

/** Each builds the program and returns the arguments with which Node runs it. */
export const TOOLCHAINS = {
  'tsc with legacy decorators': (project) =>
    compiled(project, 'out-legacy', '--experimentalDecorators', '--emitDecoratorMetadata'),
  'tsc with standard decorators': (project) => compiled(project, 'out-standard'),
  tsx: () => [tool('tsx/dist/cli.mjs'), 'program.ts'],
  'an esbuild bundle as CommonJS': (project) => bundled(project, 'out/bundle.cjs', '--format=cjs'),
  'an esbuild bundle as ESM, with legacy decorators': (project) =>
    bundled(
      project,
      'out/bundle.mjs',
      '--format=esm',
      REQUIRE_BANNER,
      '--tsconfig-raw={"compilerOptions":{"experimentalDecorators":true}}',
    ),
  'JavaScript by import': () => ['--disallow-code-generation-from-strings', 'program.mjs'],
  'JavaScript by require': () => ['program.cjs'],
};

const OUTPUT = `Car{colour=red, wheels=4} true true
9 9 1 1
Car.stall timed out after 50 ms.
1) [bad-injection] Nothing says what to inject into the 1st parameter of Undeclared's constructor.
computing
true`;
const LOG = expect.stringMatching(/^(\S+ info: Invoked Car\.power\(3\) => 9 in 0 ms\.\n?){2}$/);

/** Runs the program twice on one new cache. The second run must load what the first computed. */
export async function expectProgramToRun(project, toolchain) {
  const args = [...(await TOOLCHAINS[toolchain](project)), new Folder().path];
  expect(await project.node(...args)).toEqual({ status: 0, stdout: OUTPUT, stderr: LOG });
  expect(await project.node(...args)).toEqual({
    status: 0,
    stdout: OUTPUT.replace('computing\n', ''),
    stderr: LOG,
  });
}
