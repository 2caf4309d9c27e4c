import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { Class } from 'chili-di';
import { messageOf } from '../errors.js';
import { isAutoBound } from './auto-bind-singleton.js';
import type { ScanOptions } from './options.js';

const MAX_FILES = 10_000;

/** Node may have been given its folder, or its name without the extension. */
function mainScript(): string | undefined {
  const [, main = ''] = process.argv;
  try {
    return realpathSync(createRequire(main).resolve(main));
  } catch {
    return undefined;
  }
}

async function filesOf({ patterns, cwd = process.cwd(), ignore = [] }: ScanOptions): Promise<string[]> {
  // Only an application that scans pays for loading it.
  const { globSync } = await import('glob');
  const options = {
    cwd,
    absolute: true,
    nodir: true,
    ignore: ['**/node_modules/**', '**/*.d.{ts,mts,cts}', ...ignore],
  };
  const files = patterns.flatMap((pattern) => {
    const found = globSync(pattern, options).filter((file) => /\.[cm]?[jt]sx?$/.test(file));
    if (found.length > 0) return found.sort();
    throw new Error(
      `The scan pattern ${JSON.stringify(pattern)} matches no script in ${String(cwd)}. Set \`cwd\`, or build first.`,
    );
  });
  if (files.length > MAX_FILES)
    throw new Error(`The scan matches ${files.length} files, and the limit is ${MAX_FILES}. Narrow it.`);
  // The main script is waiting for this scan, so an import of it would never end.
  const main = mainScript();
  return files.filter((file) => realpathSync(file) !== main);
}

/** An import that waits for the scan would end the process in silence, once nothing else was left to do. */
async function exportsOf(file: string): Promise<unknown[]> {
  let onIdle = (): void => {};
  const deadlock = new Promise<never>((_resolve, reject) => {
    const remedy = 'Move what they share to a file of its own, or `ignore` it.';
    onIdle = () => reject(new Error(`It is, or imports, a module that is waiting for this scan. ${remedy}`));
  });
  process.once('beforeExit', onIdle);
  try {
    const exports = (await Promise.race([import(pathToFileURL(file).href), deadlock])) as {
      default?: unknown;
    };
    // CommonJS exports arrive inside the default export.
    return Object.values({ ...(Object(exports.default) as object), ...exports });
  } catch (cause) {
    throw new Error(`The scan could not import ${file}: ${messageOf(cause)}`, { cause });
  } finally {
    process.off('beforeExit', onIdle);
  }
}

/** The annotated classes that the matching files export, in the order of the files' names. */
export async function scan(scans: readonly ScanOptions[]): Promise<Class[]> {
  const classes = new Set<Class>();
  for (const options of scans) {
    for (const file of await filesOf(options)) {
      for (const type of (await exportsOf(file)).filter(isAutoBound)) {
        if (!options.ignoreClasses?.includes(type)) classes.add(type);
      }
    }
  }
  return [...classes];
}
