import { digest } from '../../digest.js';
import type { Region } from '../code/bundle.js';
import { packageAt, versionsFrom } from './packages.js';
import type { Script } from './scripts.js';

/** An installed package, as one of its files was loaded. */
export interface PackageOrigin {
  readonly kind: 'package';
  readonly name: string;
  readonly folder: string;
  /** Set if it was copied into a bundle. */
  readonly region?: Region | undefined;
  /** What its functions' results depend on: versions by package, and digests by file. */
  uses(): ReadonlyMap<string, string>;
}

/** Whose code a function is. Node's counts as the platform's, and so does this library's. */
export type Origin = { readonly kind: 'project' | 'platform' } | PackageOrigin;

const PROJECT: Origin = { kind: 'project' };
export const PLATFORM: Origin = { kind: 'platform' };

/**
 * Where this library's built files are below its folder, which need not be in a `node_modules`. The last such part
 * of a path counts, as the library may be installed below a project's own `packages/common/dist`.
 */
const OWN_FILE =
  /packages[\\/](common|inject|chili|git-memo|redis|http|lifecycle|resilience)[\\/]dist[\\/](?!.*packages[\\/]).*$/s;
let ownFolder: string | undefined;

function fileOf(script: Script, line: number): { path: string | undefined; region?: Region | undefined } {
  const { path } = script;
  const region = path === undefined || packageAt(path) ? undefined : script.bundle?.regionAt(line);
  return { path: region?.path ?? path, region };
}

/** Takes note of the place of one of this library's own functions. */
export function noteOwnCode(script: Script, line: number): void {
  const { path = '' } = fileOf(script, line);
  ownFolder = OWN_FILE.test(path) ? path.replace(OWN_FILE, '') : undefined;
}

export function isOwnFile(path: string): boolean {
  return (
    ownFolder !== undefined && path.startsWith(ownFolder) && OWN_FILE.exec(path)?.index === ownFolder.length
  );
}

function bundledUses(script: Script, region: Region, folder: string): Map<string, string> {
  const texts = new Map<string, string>();
  for (const [{ path }, text] of script.bundle?.reachedFrom(region, folder) ?? []) {
    const name = packageAt(path)?.name ?? path;
    texts.set(name, (texts.get(name) ?? '') + text);
  }
  return new Map([...texts].map(([name, text]) => [name, `#${digest(text)}`]));
}

const origins = new WeakMap<Script | Region, Origin>();

export function originAt(script: Script | undefined, line: number): Origin {
  if (!script) return PROJECT;
  if (script.url.startsWith('node:')) return PLATFORM;
  const { path = '', region } = fileOf(script, line);
  let origin = origins.get(region ?? script);
  if (origin) return origin;

  const found = packageAt(path);
  if (isOwnFile(path)) origin = PLATFORM;
  else if (!found) origin = PROJECT;
  else {
    const { name, folder } = found;
    let uses: Map<string, string> | undefined;
    const installedUses = (): Map<string, string> =>
      // The file's own digest notices a package that was patched in place.
      new Map(versionsFrom(name, folder)).set(
        `${name}/${path.slice(folder.length)}`,
        `#${script.hash.slice(0, 16)}`,
      );
    origin = {
      kind: 'package',
      name,
      folder,
      region,
      uses: () => (uses ??= region ? bundledUses(script, region, folder) : installedUses()),
    };
  }
  origins.set(region ?? script, origin);
  return origin;
}
