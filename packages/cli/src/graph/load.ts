import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Exit, ExitError } from '../exit.js';

type Exports = Record<string, unknown>;

/** Node cannot compile decorators, so a TypeScript file goes through the project's own tsx. */
async function enableTypeScript(path: string): Promise<void> {
  let tsx: string;
  try {
    tsx = createRequire(path).resolve('tsx');
  } catch {
    throw new ExitError(Exit.FAILURE, 'Loading TypeScript needs tsx. Install it, or give the compiled file.');
  }
  await import(pathToFileURL(tsx).href);
}

/** The copy of the library that the file itself uses. Another copy would not know its modules or decorators. */
export async function libraryOf<Library>(file: string, specifier: string): Promise<Library> {
  const load = createRequire(resolve(file));
  let entry: string;
  try {
    entry = load.resolve(specifier);
  } catch {
    return import(specifier) as Promise<Library>;
  }
  // In a CommonJS project, tsx makes a copy of its own for `require`.
  return (entry in load.cache ? load(entry) : import(pathToFileURL(entry).href)) as Promise<Library>;
}

/** What a file exports: a module, a class, an array of them, or a promise of any of these. */
export async function loadExport(file: string, name: string | undefined): Promise<unknown[]> {
  const path = resolve(file);
  if (!existsSync(path)) throw new ExitError(Exit.USAGE, `There is no file ${file}.`);
  process.setSourceMapsEnabled(true);
  if (/\.[cm]?tsx?$/.test(path)) await enableTypeScript(path);

  let loaded: Exports;
  try {
    loaded = (await import(pathToFileURL(path).href)) as Exports;
  } catch (error) {
    throw new ExitError(Exit.FAILURE, `${file} could not be loaded. ${String(error)}`);
  }
  // What a compiler made into CommonJS arrives whole, as the default export.
  const inner = Object(loaded.default) as Exports;
  const exports = inner.__esModule || 'modules' in inner ? inner : loaded;

  const chosen: unknown = await (name === undefined ? (exports.modules ?? exports.default) : exports[name]);
  if (chosen === undefined) {
    const wanted = name === undefined ? 'neither `modules` nor a default' : `no ${name}`;
    const names = Object.keys(exports).join(', ') || 'nothing';
    throw new ExitError(
      Exit.USAGE,
      `${file} exports ${wanted}. It exports ${names}; pick one with --export.`,
    );
  }
  return Promise.all([chosen].flat().map((value) => Promise.resolve(value)));
}
