// A function is stored as pickle stores one: as the module and the name under which every process has it. A module
// need not export it, since its variables can be read through any of its functions.
import { basename } from 'node:path';
import { FILE_DIGEST, type Home } from '../../codec/insight.js';
import { bestEffort } from '../../fallible.js';
import { findFunctions } from '../../inspector.js';
import { Closure, type Callable } from '../heap/closure.js';
import { isFunction, nameOf, ownProperty } from '../heap/members.js';
import { originAt } from '../heap/origin.js';
import { packageAt } from '../heap/packages.js';
import { knownScripts, type Script } from '../heap/scripts.js';
import type { Root } from '../root.js';
import { around, DEEPEST, follow, memberOf, topLevelNamesOf, variablesOf } from './variables.js';

/** In place of a file: what the language itself has, such as `Math.max` and `Symbol.iterator`. */
const GLOBAL = '';
/** Past this many functions, searching the heap is likely to be quicker than going from module to module. */
const MOST_ASKED = 400;

function globals(): Map<string, unknown> {
  const names = Object.getOwnPropertyNames(globalThis).filter((name) =>
    /^([A-Z]|parse|is|..code)/.test(name),
  );
  return new Map(names.map((name) => [name, memberOf(globalThis, name)]));
}

function pathTo(wanted: unknown, variables: ReadonlyMap<string, unknown>): readonly string[] | undefined {
  const name = isFunction(wanted) ? nameOf(wanted) : '';
  if (variables.get(name) === wanted) return [name];
  for (const [path, value] of around(variables, DEEPEST)) if (value === wanted) return path;
  return undefined;
}

function mayBeBuiltIn(value: object | symbol): boolean {
  if (typeof value === 'symbol') return /^(Symbol|nodejs)\./.test(value.description ?? '');
  return isFunction(value) && Closure.of(value).origin.kind === 'platform' && !Closure.of(value).bound;
}

function isProjects(script: Script): boolean {
  return originAt(script, 0).kind === 'project';
}

/** Finds where things are kept, and what is kept there. */
export class Homes {
  readonly #starts = new Set<WeakRef<Callable>>();
  readonly #declared = new WeakMap<Script, ReadonlySet<string>>();
  readonly #files = new WeakMap<Script, string>();

  constructor(private readonly root: Root) {}

  startFrom(fn: Callable): void {
    if (this.#starts.size < MOST_ASKED) this.#starts.add(new WeakRef(fn));
  }

  of(value: object | symbol, witnesses: readonly Callable[]): Home | undefined {
    const global = mayBeBuiltIn(value) ? pathTo(value, globals()) : undefined;
    if (global) return { file: GLOBAL, path: global, witness: '' };

    for (const [script, sample] of this.#placesToLook(witnesses)) {
      const variables = variablesOf(script, sample);
      const path = pathTo(value, variables);
      if (path) return { file: this.fileOf(script), path, witness: witnessOf(script, witnesses, variables) };
    }
    return undefined;
  }

  /** V8 shows only the variables that are exported or captured, so the others are looked up in the script's text. */
  declaredFor(fn: Callable): Home | undefined {
    const { script, origin } = Closure.of(fn);
    if (!script || origin.kind !== 'project' || nameOf(fn) === '') return undefined;
    let names = this.#declared.get(script);
    if (!names) this.#declared.set(script, (names = bestEffort(() => topLevelNamesOf(script)) ?? new Set()));
    return names.has(nameOf(fn)) ? { file: this.fileOf(script), path: [nameOf(fn)], witness: '' } : undefined;
  }

  /** With `isQuick`, only modules that have been met are looked at. */
  valuesAt(home: Home, isQuick = false): unknown[] {
    if (home.file === GLOBAL) return [follow(home.path, globals())];
    this.#meetStarts();
    const values = this.#valuesInKnownScripts(home);
    return values.length > 0 || isQuick ? values : this.#valuesAlongImports(home);
  }

  valuesFoundAt(home: Home): unknown[] {
    if (home.witness === '') return [];
    for (const found of findFunctions(new Set([home.witness])).slice(0, MOST_ASKED))
      if (isFunction(found)) Closure.of(found);
    return this.#valuesInKnownScripts(home);
  }

  /** The project's modules whose variables can be read by now. */
  modulesMet(): Script[] {
    this.#meetStarts();
    const met = knownScripts().filter((script) => Closure.from(script).length > 0 && isProjects(script));
    return met.sort((a, b) => (a.url < b.url ? -1 : 1));
  }

  *#placesToLook(witnesses: readonly Callable[]): Generator<readonly [Script, Closure?]> {
    for (const closure of witnesses.map((witness) => Closure.of(witness)))
      if (closure.script && closure.origin.kind !== 'platform') yield [closure.script, closure];
    for (const script of this.modulesMet()) yield [script];
  }

  #meetStarts(): void {
    for (const start of this.#starts) {
      const fn = start.deref();
      if (fn) Closure.of(fn);
    }
    this.#starts.clear();
  }

  #valuesInKnownScripts({ file, path }: Home): unknown[] {
    const name = basename(file).replace(FILE_DIGEST, '');
    const scripts = knownScripts().filter(
      // Only a file of the right name is worth resolving its links for.
      (script) => (script.url.includes(name) || script.url.includes('%')) && this.fileOf(script) === file,
    );
    const values = scripts.map((script) => follow(path, variablesOf(script)));
    return [...new Set(values)].filter((value) => value !== undefined);
  }

  /** Goes from the modules that are known to those that they import, until the home's is among them. */
  #valuesAlongImports(home: Home): unknown[] {
    const wanted = packageAt(`node_modules/${home.file}`)?.name;
    const leadsThere = (script: Script): boolean =>
      isProjects(script) || (wanted !== undefined && packageAt(script.path ?? '')?.name === wanted);
    const scripts = new Set(
      knownScripts().filter((script) => Closure.from(script).length > 0 && leadsThere(script)),
    );
    const [waiting, members] = [new Set<Callable>(), new Set<Callable>()];
    const [nextScript, nextFunction] = [scripts.values(), waiting.values()];
    for (let [read, asked] = [0, 0]; asked < MOST_ASKED;) {
      if (read < scripts.size) {
        read++;
        for (const [path, value] of around(variablesOf(nextScript.next().value as Script), 1)) {
          if (!isFunction(value)) continue;
          const { script } = nameOf(value) === home.witness ? Closure.of(value) : { script: undefined };
          if (script && this.fileOf(script) === home.file) return this.#valuesInKnownScripts(home);
          (path.length === 1 || ownProperty(value, 'prototype') ? waiting : members).add(value);
        }
      } else if (asked === waiting.size && members.size > 0) {
        // Methods are many and seldom lead further, so they come last.
        for (const member of members) waiting.add(member);
        members.clear();
      } else if (asked++ < waiting.size) {
        const { script } = Closure.of(nextFunction.next().value as Callable);
        if (script && this.fileOf(script) === home.file) return this.#valuesInKnownScripts(home);
        if (script && leadsThere(script)) scripts.add(script);
      } else break;
    }
    return [];
  }

  fileOf(script: Script): string {
    let file = this.#files.get(script);
    if (file !== undefined) return file;
    const path = script.path ?? script.url;
    const found = packageAt(path);
    file = found
      ? `${found.name}/${path.slice(found.folder.length).replaceAll('\\', '/')}#${script.hash.slice(0, 8)}`
      : this.root.nameOf(path);
    this.#files.set(script, file);
    return file;
  }
}

function witnessOf(
  script: Script,
  witnesses: readonly Callable[],
  variables: ReadonlyMap<string, unknown>,
): string {
  const candidates = [...witnesses, ...variables.values()].filter(isFunction).slice(0, MOST_ASKED);
  return nameOf(candidates.find((fn) => nameOf(fn) !== '' && Closure.of(fn).script === script));
}
