import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { transformSync } from '@swc/core';
import { build } from 'esbuild';

const marker = (commonJs) => ({ 'out/package.json': `{ "type": "${commonJs ? 'commonjs' : 'module'}" }` });

function esbuild({ experimentalDecorators = true, ...options }) {
  return async (folder, sources) => {
    const { outputFiles } = await build({
      absWorkingDir: folder,
      entryPoints: options.bundle ? ['src/main.ts'] : sources,
      outdir: 'out',
      write: false,
      logLevel: 'silent',
      platform: 'node',
      packages: 'external',
      format: 'esm',
      target: 'es2022',
      tsconfigRaw: { compilerOptions: { experimentalDecorators, useDefineForClassFields: true } },
      ...options,
    });
    const outputs = outputFiles.map(({ path, text }) => [relative(folder, path), text]);
    return { ...Object.fromEntries(outputs), ...marker(options.format === 'cjs') };
  };
}

function swc(type, target) {
  const parser = { syntax: 'typescript', decorators: true };
  const jsc = { target, parser, transform: { decoratorVersion: '2022-03' } };
  return (folder, sources) => {
    const outputs = sources.map((name) => [
      name.replace(/^src(.+)ts$/, 'out$1js'),
      transformSync(readFileSync(join(folder, name), 'utf8'), { swcrc: false, jsc, module: { type } }).code,
    ]);
    return { ...Object.fromEntries(outputs), ...marker(type === 'commonjs') };
  };
}

/** Each compiles the named sources in a folder, and returns the files of `out`, where `main.js` is the entry. */
export const FORMS = {
  ESM: esbuild({}),
  'ESM with standard decorators and kept names': esbuild({ experimentalDecorators: false, keepNames: true }),
  'CommonJS by esbuild': esbuild({ format: 'cjs', supported: { 'dynamic-import': false } }),
  'CommonJS by swc': swc('commonjs', 'es2022'),
  'lowered #private and async by esbuild': esbuild({
    target: 'es2016',
    supported: { 'dynamic-import': true },
  }),
  'lowered #private by swc': swc('es6', 'es2021'),
  bundle: esbuild({ bundle: true }),
  'minified bundle': esbuild({ bundle: true, minify: true }),
};
