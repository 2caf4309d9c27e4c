import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { performance } from 'node:perf_hooks';
import { bestEffort } from '../../fallible.js';
import { ABSENT } from '../../record.js';

const IN_PACKAGE = /^(.*(?:^|[\\/])node_modules[\\/])((?:@[^\\/]+[\\/])?[^\\/.][^\\/]*)[\\/]/s;

/** The installed package that a file belongs to. The folder ends with a separator. */
export function packageAt(path: string): { name: string; folder: string } | undefined {
  const [folder, , name] = IN_PACKAGE.exec(path) ?? [];
  return folder === undefined ? undefined : { name: (name as string).replace('\\', '/'), folder };
}

/** The name of the package that a specifier leads into, unless it is a relative path. */
export function importedPackage(specifier: string): string | undefined {
  return specifier.startsWith('.') ? undefined : packageAt(`node_modules/${specifier}/`)?.name;
}

/** The folder in which Node finds a package for a file in `from`. */
export function findPackage(name: string, from: string): string | undefined {
  for (let folder = from; ; folder = dirname(folder)) {
    const candidate = join(folder, 'node_modules', name);
    if (existsSync(candidate)) return join(realpathSync.native(candidate), '/');
    if (dirname(folder) === folder) return undefined;
  }
}

interface Manifest {
  readonly version: string;
  readonly needs: readonly (readonly [name: string, folder: string])[];
}

const manifests = new Map<string, Manifest>();
const startedAt = performance.timeOrigin;

function manifestOf(folder: string): Manifest {
  let manifest = manifests.get(folder);
  if (manifest) return manifest;
  const path = join(folder, 'package.json');
  const fields = bestEffort(
    () => JSON.parse(readFileSync(path, 'utf8')) as Record<string, object | undefined>,
  );
  const names = Object.keys({
    ...fields?.dependencies,
    ...fields?.optionalDependencies,
    ...fields?.peerDependencies,
  });
  // After an install under a running program, the version on disk may not be the one that is loaded.
  const isReplaced = fields && statSync(path).mtimeMs > startedAt;
  manifest = {
    version: `${typeof fields?.version === 'string' ? fields.version : 'no version'}${isReplaced ? ', installed during the run' : ''}`,
    needs: names.flatMap((name) => {
      const found = findPackage(name, folder);
      return found === undefined ? [] : [[name, found] as const];
    }),
  };
  manifests.set(folder, manifest);
  return manifest;
}

/** Whether the package that a file in `from` imports as `name` lists another among its dependencies. */
export function dependsOn(name: string, from: string, dependency: string): boolean {
  const folder = findPackage(name, from);
  return folder !== undefined && manifestOf(folder).needs.some(([needed]) => needed === dependency);
}

const trees = new Map<string, ReadonlyMap<string, string>>();

/** The versions of an installed package and of all that it depends on, by name. */
export function versionsFrom(name: string, folder: string | undefined): ReadonlyMap<string, string> {
  if (folder === undefined) return new Map([[name, ABSENT]]);
  let tree = trees.get(folder);
  if (tree) return tree;
  const names = new Map([[folder, name]]);
  const versions = new Map<string, Set<string>>();
  for (const [each, eachName] of names) {
    const { version, needs } = manifestOf(each);
    versions.set(eachName, (versions.get(eachName) ?? new Set<string>()).add(version));
    for (const [needed, found] of needs) if (!names.has(found)) names.set(found, needed);
  }
  tree = new Map([...versions].map(([each, found]) => [each, [...found].sort().join(' and ')]));
  trees.set(folder, tree);
  return tree;
}
