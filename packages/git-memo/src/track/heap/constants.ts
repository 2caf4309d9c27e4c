// Reading a captured variable or a #private field through the inspector takes longer than loading a small result.
// Most never change, which only their whole script can show. So the scripts are parsed once the reading has cost
// about as much as that will.
import { bestEffort } from '../../fallible.js';
import { reassignmentsIn, type Reassignments } from '../code/reassigned.js';
import { Syntax } from '../code/syntax.js';
import { originAt } from './origin.js';
import { knownScripts, sourcesOf, type Script } from './scripts.js';

const READING_MS = 0.1;
const LISTING_MS = 15;
const PARSED_PER_MS = 1000;

/** `undefined` for a script that did not parse. */
const parsed = new Map<Script, Reassignments | undefined>();
const waiting = new Set<Script>();
/** The names, under any alias, of the exports that can change. */
let changingExports = new Set<string>();
let [spentMs, costMs] = [0, LISTING_MS];

function wait(script: Script): void {
  if (parsed.has(script) || waiting.has(script)) return;
  waiting.add(script);
  costMs += script.length / PARSED_PER_MS;
}

/** Any of the project's modules may be where an import comes from. */
function waitForModules(): void {
  for (const script of knownScripts())
    if (script.isModule && !script.url.includes('/node_modules/') && originAt(script, 0).kind === 'project')
      wait(script);
}

function parseWaiting(): void {
  const scripts = [...waiting];
  for (const [at, source] of sourcesOf(scripts).entries()) {
    const script = scripts[at] as Script;
    parsed.set(
      script,
      source === undefined
        ? undefined
        : bestEffort(() => reassignmentsIn(Syntax.ofScript(source, script.isModule))),
    );
  }
  waiting.clear();
  [spentMs, costMs] = [0, LISTING_MS];

  const all = [...parsed.values()].filter((facts) => facts !== undefined);
  changingExports = new Set(
    all.flatMap(({ names, exports }) => [...exports].filter((name) => names.has(name))),
  );
  const aliases = new Map<string, string[]>();
  for (const [from, to] of all.flatMap(({ renames }) => renames))
    aliases.set(from, [...(aliases.get(from) ?? []), to]);
  for (const name of changingExports) for (const alias of aliases.get(name) ?? []) changingExports.add(alias);
}

/** Says that something of this script had to be read again. */
export function noteReading(script: Script | undefined): void {
  if (!script || parsed.has(script)) return;
  if (script.isModule && !waiting.has(script)) waitForModules();
  wait(script);
  if ((spentMs += READING_MS) > costMs) parseWaiting();
}

/** Whether a variable or `#field` of a script is known to keep the first value that it gets. */
export function isConstant(script: Script | undefined, name: string): boolean {
  const facts = script && parsed.get(script);
  return !!facts && !facts.names.has(name) && !(facts.imports.has(name) && changingExports.has(name));
}
