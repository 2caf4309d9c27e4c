// Where a `require` or an `import()` inside a call leads.
import { readFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, extname, isAbsolute } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { bestEffort } from '../fallible.js';
import { fingerprint } from './code/fingerprint.js';
import { Syntax } from './code/syntax.js';
import { isOwnFile } from './heap/origin.js';
import { findPackage, packageAt } from './heap/packages.js';
import { loadedScripts } from './heap/scripts.js';
import { statsOf } from './watch/disk.js';

/** A module that is loaded answers at once, unless it is itself waiting for the call. */
const PATIENCE_MS = 1000;
const LARGEST_PARSED = 500_000;

/** Where a specifier leads. `unknown` may be any of the project's files. */
export type Target =
  | { readonly kind: 'nothing' | 'unknown' }
  | { readonly kind: 'package'; readonly name: string; readonly from: string }
  | { readonly kind: 'module' | 'file'; readonly path: string };

function isProjectFile(path: string): boolean {
  return !packageAt(path) && !isOwnFile(path);
}

function packageNamed(specifier: string, from: string): Target | undefined {
  const [name] = /^(@[^/]+\/)?[^./#][^/]*/.exec(specifier) ?? [];
  const folder = name && findPackage(name, dirname(from));
  return name && folder && packageAt(folder) ? { kind: 'package', name, from: dirname(from) } : undefined;
}

export function targetOfRequire(specifier: string, from: string): Target {
  const path = bestEffort(() => createRequire(from).resolve(specifier));
  if (path !== undefined && isProjectFile(path)) return { kind: 'module', path };
  // What a package requires of other packages counts with the package.
  if (!isProjectFile(from) || (path !== undefined && isOwnFile(path))) return { kind: 'nothing' };
  return (
    packageNamed(specifier, from) ??
    (path === undefined ? { kind: 'module', path: specifier } : { kind: 'file', path })
  );
}

function withoutExtension(path: string): string {
  return /^\.[cm]?[jt]sx?$/.test(extname(path)) ? path.slice(0, -extname(path).length) : path;
}

/** The files of the project's scripts that have been loaded. */
export function loadedFiles(): string[] {
  return loadedScripts().flatMap(({ path }) => (path !== undefined && isProjectFile(path) ? [path] : []));
}

/** An `import()` cannot be watched, so a module is taken to be imported if the code names it and it is loaded. */
export function targetOfImport(
  specifier: string | undefined,
  from: string | undefined,
  loaded: readonly string[],
): Target {
  if (specifier !== undefined && isBuiltin(specifier)) return { kind: 'nothing' };
  const base = from && (isAbsolute(from) ? pathToFileURL(from).href : from);
  if (specifier === undefined || !base?.startsWith('file:')) return { kind: 'unknown' };
  if (!/^(\.|\/|file:)/.test(specifier))
    return packageNamed(specifier, fileURLToPath(base)) ?? { kind: 'unknown' };
  const path = fileURLToPath(new URL(specifier, base));
  // A loader for TypeScript finds `a.ts` or `a/index.ts` for `a.js` or `a`.
  const stems = [withoutExtension(path), `${path}/index`];
  const found =
    loaded.find((each) => each === path) ?? loaded.find((each) => stems.includes(withoutExtension(each)));
  if (found === undefined) return { kind: 'file', path };
  return found === process.argv[1] ? { kind: 'unknown' } : { kind: 'module', path: found };
}

const codes = new Map<string, string>();

/** The digest of a script's file apart from comments and layout, given that of its content. TypeScript counts as it is. */
export function codeIn(path: string, content: string): string {
  const parse = (isModule: boolean): Syntax | undefined =>
    bestEffort(() => Syntax.ofScript(readFileSync(path, 'utf8'), isModule));
  if (!codes.has(content)) {
    const syntax =
      /\.[cm]?js$/.test(path) && (statsOf(path)?.size ?? Infinity) <= LARGEST_PARSED
        ? (parse(true) ?? parse(false))
        : undefined;
    codes.set(content, syntax ? fingerprint(syntax, syntax.program) : content);
  }
  return codes.get(content) as string;
}

/** The exports of the modules that have been imported here, by file. `undefined` for one that would not load. */
export const namespaces = new Map<string, object | undefined>();

export async function importModule(path: string, isLoaded: boolean): Promise<void> {
  const importing = (import(pathToFileURL(path).href) as Promise<object>).catch(() => undefined);
  const giveUp = new AbortController();
  const patience = isLoaded
    ? [sleep(PATIENCE_MS, undefined, { signal: giveUp.signal }).catch(() => undefined)]
    : [];
  namespaces.set(path, await Promise.race([importing, ...patience]));
  giveUp.abort();
}
