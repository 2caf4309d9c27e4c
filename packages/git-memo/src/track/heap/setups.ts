// A package keeps its settings where they cannot be told from its caches. The statements that set them can be found.
import { bestEffort } from '../../fallible.js';
import { MAY_SET_UP, setupsIn } from '../code/setup.js';
import { Syntax } from '../code/syntax.js';
import { isOwnFile } from './origin.js';
import { packageAt } from './packages.js';
import { knownScripts, sourcesOf, type Script } from './scripts.js';

/** A longer script is a bundle, in which a package is not imported by its name. */
const LONGEST = 500_000;

let candidates: Map<Script, string> | undefined;
const parsed = new Map<Script, ReturnType<typeof setupsIn>>();
const byPackage = new Map<string, string>();

export function projectScripts(): Script[] {
  const isProjects = ({ length, url, path }: Script): boolean =>
    length < LONGEST &&
    !url.startsWith('node:') &&
    path !== undefined &&
    !packageAt(path) &&
    !isOwnFile(path);
  return knownScripts().filter((script) => !script.url.includes('/node_modules/') && isProjects(script));
}

function findCandidates(): Map<Script, string> {
  const scripts = projectScripts();
  const sources = sourcesOf(scripts);
  return new Map(
    scripts.flatMap((script, at) =>
      MAY_SET_UP.test(sources[at] ?? '') ? [[script, sources[at] as string] as const] : [],
    ),
  );
}

/** The digests of the statements by which the project's scripts configure a package; '' if there are none. */
export function setupOf(name: string): string {
  let setup = byPackage.get(name);
  if (setup !== undefined) return setup;
  const digests: string[] = [];
  for (const [script, source] of (candidates ??= findCandidates())) {
    if (!source.includes(name)) continue;
    if (!parsed.has(script))
      parsed.set(script, bestEffort(() => setupsIn(Syntax.ofScript(source, script.isModule))) ?? []);
    for (const [specifier, digest] of parsed.get(script) ?? [])
      if (`${specifier}/`.startsWith(`${name}/`)) digests.push(digest);
  }
  // Scripts load in no fixed order.
  byPackage.set(name, (setup = digests.sort().join('')));
  return setup;
}
