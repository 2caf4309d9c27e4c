// A function is stored as pickle stores one: as the module and the name under which every process has it. A module
// need not export it, since its variables can be read through any of its functions.
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { types } from 'node:util';
import { FILE_DIGEST, type Home } from '../../codec/insight.js';
import { bestEffort } from '../../fallible.js';
import { findFunctions } from '../../inspector.js';
import { Syntax } from '../code/syntax.js';
import { Closure, type Callable } from '../heap/closure.js';
import { isFunction, isObject, nameOf, ownProperty, seenThrough } from '../heap/members.js';
import { originAt } from '../heap/origin.js';
import { packageAt } from '../heap/packages.js';
import { knownScripts, sourcesOf, type Script } from '../heap/scripts.js';
import type { Root } from '../root.js';

/** In place of a file: what the language itself has, such as `Math.max` and `Symbol.iterator`. */
const GLOBAL = '';
const EXPORTS = 'module.exports';
/** A home is at most this many keys away from a variable. */
const DEEPEST = 2;
/** An object with more keys than this holds data, not code. */
const MOST_KEYS = 2000;
const MOST_SEARCHED = 20_000;
/** Past this many functions, searching the heap is likely to be quicker than going from module to module. */
const MOST_ASKED = 400;

type Found = readonly [path: readonly string[], value: unknown];

function memberOf(holder: unknown, key: string): unknown {
  const descriptor = isObject(holder) && !types.isProxy(holder) ? ownProperty(holder, key) : undefined;
  // Only exports are getters that are worth a look, and they are enumerable.
  return descriptor?.enumerable && holder !== globalThis
    ? seenThrough(holder as object, key, descriptor).value
    : descriptor?.value;
}

function keysOf(value: unknown): string[] {
  if (!isObject(value) || types.isProxy(value) || ArrayBuffer.isView(value)) return [];
  if (Array.isArray(value) && value.length > MOST_KEYS) return [];
  const keys = bestEffort(() => Object.getOwnPropertyNames(value)) ?? [];
  // The way from a prototype back to its class says nothing of where the class is kept.
  return keys.length > MOST_KEYS ? [] : keys.filter((key) => key !== 'constructor');
}

/** The variables and what is near them, nearest first. */
function* around(variables: ReadonlyMap<string, unknown>, deepest: number): Generator<Found> {
  const queue: Found[] = Array.from(variables, ([name, value]) => [[name], value]);
  const seen = new Set<unknown>();
  for (const [path, value] of queue) {
    yield [path, value];
    if (path.length > deepest || seen.has(value) || queue.length > MOST_SEARCHED) continue;
    seen.add(value);
    for (const key of keysOf(value)) {
      const member = memberOf(value, key);
      if (isObject(member) || typeof member === 'symbol') queue.push([[...path, key], member]);
    }
  }
}

function variablesOf(script: Script, sample?: Closure): Map<string, unknown> {
  const variables = new Map<string, unknown>();
  const { path } = script;
  const loaded = path && !script.isModule ? bestEffort(() => createRequire(path).cache[path]) : undefined;
  if (loaded) variables.set(EXPORTS, loaded.exports);
  const main: unknown = loaded?.exports;
  const closures = sample ? [sample] : Closure.from(script);
  const exported = isFunction(main) ? Closure.of(main) : undefined;
  for (const closure of new Set(exported?.script === script ? [exported, ...closures] : closures))
    for (const [name, value] of closure.moduleVariables())
      if (!variables.has(name)) variables.set(name, value);
  return variables;
}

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

function follow([name, ...keys]: readonly string[], variables: ReadonlyMap<string, unknown>): unknown {
  return keys.reduce(memberOf, variables.get(name as string));
}

function topLevelNamesOf(script: Script): Set<string> {
  const { scopes } = Syntax.ofScript(sourcesOf([script])[0] ?? '', script.isModule).scopes;
  const outermost = scopes.filter(({ block }) => block.type === 'Program');
  return new Set(outermost.flatMap(({ variables }) => variables.map(({ name }) => name)));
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
      if (path) return { file: this.#fileOf(script), path, witness: witnessOf(script, witnesses, variables) };
    }
    return undefined;
  }

  /** V8 shows only the variables that are exported or captured, so the others are looked up in the script's text. */
  declaredFor(fn: Callable): Home | undefined {
    const { script, origin } = Closure.of(fn);
    if (!script || origin.kind !== 'project' || nameOf(fn) === '') return undefined;
    let names = this.#declared.get(script);
    if (!names) this.#declared.set(script, (names = bestEffort(() => topLevelNamesOf(script)) ?? new Set()));
    return names.has(nameOf(fn))
      ? { file: this.#fileOf(script), path: [nameOf(fn)], witness: '' }
      : undefined;
  }

  valuesAt(home: Home): unknown[] {
    if (home.file === GLOBAL) return [follow(home.path, globals())];
    this.#meetStarts();
    const values = this.#valuesInKnownScripts(home);
    return values.length > 0 ? values : this.#valuesAlongImports(home);
  }

  valuesFoundAt(home: Home): unknown[] {
    if (home.witness === '') return [];
    for (const found of findFunctions(new Set([home.witness])).slice(0, MOST_ASKED))
      if (isFunction(found)) Closure.of(found);
    return this.#valuesInKnownScripts(home);
  }

  *#placesToLook(witnesses: readonly Callable[]): Generator<readonly [Script, Closure?]> {
    for (const closure of witnesses.map((witness) => Closure.of(witness)))
      if (closure.script && closure.origin.kind !== 'platform') yield [closure.script, closure];
    this.#meetStarts();
    const met = knownScripts().filter((script) => Closure.from(script).length > 0 && isProjects(script));
    for (const script of met.sort((a, b) => (a.url < b.url ? -1 : 1))) yield [script];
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
      (script) => (script.url.includes(name) || script.url.includes('%')) && this.#fileOf(script) === file,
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
          if (script && this.#fileOf(script) === home.file) return this.#valuesInKnownScripts(home);
          (path.length === 1 || ownProperty(value, 'prototype') ? waiting : members).add(value);
        }
      } else if (asked === waiting.size && members.size > 0) {
        // Methods are many and seldom lead further, so they come last.
        for (const member of members) waiting.add(member);
        members.clear();
      } else if (asked++ < waiting.size) {
        const { script } = Closure.of(nextFunction.next().value as Callable);
        if (script && this.#fileOf(script) === home.file) return this.#valuesInKnownScripts(home);
        if (script && leadsThere(script)) scripts.add(script);
      } else break;
    }
    return [];
  }

  #fileOf(script: Script): string {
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
