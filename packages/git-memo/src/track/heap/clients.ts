import { dirname } from 'node:path';
import { digest } from '../../digest.js';
import { bestEffort } from '../../fallible.js';
import { constructionsIn } from '../code/clients.js';
import { Syntax } from '../code/syntax.js';
import { dependsOn, packageAt } from './packages.js';
import { scriptCount, sourcesOf, type Script } from './scripts.js';
import { projectScripts } from './setups.js';

const IMPORTED = /\b(?:from|import\(|require\() ?["']([\w@][^"'\s:]{0,200})["']/g;

interface Source {
  readonly text: string;
  /** The specifiers of the packages that it imports. */
  readonly imports: readonly string[];
  constructions?: ReturnType<typeof constructionsIn>;
}

const sources = new Map<Script, Source>();
const byPackage = new Map<string, string>();
let scriptsSeen = 0;

/** The module that makes a client may be imported long after the first memoized call. */
function readNewScripts(): void {
  scriptsSeen = scriptCount();
  const fresh = projectScripts().filter((script) => !sources.has(script));
  if (fresh.length === 0) return;
  for (const [at, text = ''] of sourcesOf(fresh).entries()) {
    const imports = Array.from(text.matchAll(IMPORTED), ([, specifier = '']) => specifier);
    sources.set(fresh[at] as Script, { text: imports.length > 0 ? text : '', imports });
  }
  byPackage.clear();
}

/** A client's class may be in a dependency of the package that is imported, as that of `redis` is. */
function leadsTo(name: string, specifier: string, { path = '' }: Script): boolean {
  const imported = packageAt(`node_modules/${specifier}/`)?.name;
  return imported === name || (imported !== undefined && dependsOn(imported, dirname(path), name));
}

/** The digest of the expressions with which the project's scripts make a package's clients; '' if there are none. */
export function constructionOf(name: string): string {
  // Reading sources brings news of more scripts.
  while (scriptsSeen !== scriptCount()) readNewScripts();
  let text = byPackage.get(name);
  if (text !== undefined) return text;
  const digests: string[] = [];
  for (const [script, source] of sources) {
    const specifiers = new Set(source.imports.filter((specifier) => leadsTo(name, specifier, script)));
    if (specifiers.size === 0) continue;
    source.constructions ??=
      bestEffort(() => constructionsIn(Syntax.ofScript(source.text, script.isModule))) ?? [];
    // In the order of the text, so that two clients which swap their settings make a difference.
    const made = source.constructions.filter(([specifier]) => specifiers.has(specifier));
    if (made.length > 0) digests.push(made.map(([, digestOf]) => digestOf()).join(''));
  }
  // Scripts load in no fixed order.
  byPackage.set(name, (text = digests.length === 0 ? '' : digest(digests.sort().join())));
  return text;
}
