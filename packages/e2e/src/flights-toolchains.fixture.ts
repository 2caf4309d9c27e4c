import { expect } from '@jest/globals';
import { tool } from './consumer.fixture.js';

const LEGACY = { experimentalDecorators: true, emitDecoratorMetadata: true };

async function expectToBuild(running) {
  expect(await running).toEqual({ status: 0, stdout: '', stderr: '' });
}

function tsc(type, compilerOptions = {}) {
  return {
    type,
    compilerOptions,
    // Types are checked once. That takes most of a build's time, and changes nothing that is emitted.
    build: (folder, isFirst) =>
      expectToBuild(folder.node(tool('typescript/bin/tsc'), ...(isFirst ? [] : ['--noCheck']))),
    program: ['dist/main.js'],
  };
}

const BUNDLE = ['--bundle', '--platform=node', '--target=node20', '--log-level=warning'];

/** Each has the project's module `type` and `compilerOptions`, a `build` if it needs one, and Node's arguments. */
export const TOOLCHAINS = {
  'tsc as ESM with standard decorators': tsc('module'),
  'tsc as ESM with legacy decorators': tsc('module', LEGACY),
  'tsc as CommonJS with standard decorators': tsc('commonjs'),
  'tsc as CommonJS with legacy decorators': tsc('commonjs', LEGACY),
  tsx: { type: 'module', program: [tool('tsx/dist/cli.mjs'), 'src/main.ts'] },
  'an esbuild bundle': {
    type: 'module',
    build: (folder) =>
      expectToBuild(
        folder.run(tool('.bin/esbuild'), ['src/main.ts', ...BUNDLE, '--outfile=dist/bundle.cjs']),
      ),
    inlinesPackages: true,
    program: ['dist/bundle.cjs'],
  },
};
