import { createRequire } from 'node:module';
import { textOf } from '../../../../common/dist/index.js';
import { bestEffort } from '../../fallible.js';
import { inspector } from '../../inspector.js';
import { digest } from '../../digest.js';
import { summaryOf, type Summary } from '../code/summary.js';
import { isConstant, noteReading } from './constants.js';
import { noteOwnCode, originAt, PLATFORM, type Origin } from './origin.js';
import { scriptOf, type Script } from './scripts.js';

export type Callable = (...args: never[]) => unknown;

/** A variable that a function has captured. */
export interface Captured {
  readonly value: unknown;
  /** Stands for the variable's scope: its script if it is at the top of one, or else the function. */
  readonly holder: object;
  /** Whether it is part of a module's or a library's own state, and not of one closure. */
  readonly isModuleWide: boolean;
}

interface Scope {
  readonly description: string;
  /** A copy of the scope's variables. */
  readonly object: object;
}

const LOCATION = '[[FunctionLocation]]';
const SCOPES = '[[Scopes]]';
const BOUND = ['[[TargetFunction]]', '[[BoundThis]]', '[[BoundArgs]]'] as const;
/** A scope with more variables than this is a library in a wrapper function. */
const LARGEST_CLOSURE = 24;
const SAMPLES = 4;
/** The function in which a bundler wraps a module is named for the module's file. */
const MODULE_WRAPPER = /\.[cm]?[jt]sx?\)$/;
const COMMON_JS_NAMES = /^((exports|require|module|__filename|__dirname),?)+$/;
/** What libraries call the object that holds their global settings. */
const SETTINGS = /^(settings|defaults|(default|global)(options|config|settings))$/i;

/** A variable that has no value yet throws. */
function valueIn({ object }: Scope, name: string): unknown {
  return bestEffort(() => Reflect.get(object, name) as unknown);
}

/** A live function: whose it is, what its text says, and what it has captured. */
export class Closure {
  static readonly #known = new WeakMap<Callable, Closure>();
  static readonly #samples = new WeakMap<Script, WeakRef<Closure>[]>();

  readonly script: Script | undefined;
  readonly origin: Origin;
  readonly bound:
    { readonly target: Callable; readonly self: unknown; readonly args: readonly unknown[] } | undefined;
  /** For a package's function, the settings objects of its file. */
  readonly settings: readonly (readonly [name: string, value: unknown])[] = [];
  /** False for a package's function that holds nothing but what all of the package shares. */
  readonly hasOwnState: boolean = true;
  /** How many variables V8 copies each time that it is asked about this function. */
  readonly cost: number = 0;
  #identity: string | undefined;
  #usesThis: boolean | undefined;
  /** How many of its outermost scopes are those of the library that it is from. */
  #libraryDepth = 0;
  #summary: Summary | undefined;
  #captured: ReadonlyMap<string, Captured> | undefined;

  private constructor(private readonly fn: Callable) {
    const slots = inspector()?.internalsOf(fn, [LOCATION, SCOPES, ...BOUND]).slots;
    const location = slots?.get(LOCATION) as { scriptId: string; lineNumber: number } | undefined;
    const [target, self, args] = BOUND.map((name) => slots?.get(name));
    this.bound = target
      ? { target: target as Callable, self, args: Array.from(args as ArrayLike<unknown>) }
      : undefined;
    this.script = location && scriptOf(location.scriptId);
    const isNative = !location || textOf(fn).endsWith('{ [native code] }');
    if (this.script && fn === valueIn) noteOwnCode(this.script, location?.lineNumber ?? 0);
    this.origin = isNative ? PLATFORM : originAt(this.script, location.lineNumber);
    if (this.script && this.origin.kind === 'project') this.cost = costOf(this.script, slots);
    if (this.origin.kind !== 'package') return;

    const scopes = scopesIn(slots);
    const { region, folder } = this.origin;
    const isPackages = (name: string): boolean =>
      !region || !!this.script?.bundle?.declarerOf(name)?.path.startsWith(folder);
    this.#libraryDepth = libraryDepthOf(this.script, fn, scopes);
    // A class that names itself has a scope for that name alone.
    const holdsMore = (scope: Scope): boolean =>
      Object.getOwnPropertyNames(scope.object).some((name) => valueIn(scope, name) !== fn);
    this.hasOwnState = scopes.some(
      (scope, at) =>
        !this.#isModuleWide(scopes, at) && (at > 0 || scope.description !== 'Block' || holdsMore(scope)),
    );
    this.settings = scopes
      .filter((_, at) => this.#isModuleWide(scopes, at))
      .flatMap((scope) =>
        Object.getOwnPropertyNames(scope.object)
          .filter((name) => SETTINGS.test(name) && isPackages(name))
          .map((name) => [name, valueIn(scope, name)] as const),
      );
  }

  static of(fn: Callable): Closure {
    let closure = Closure.#known.get(fn);
    if (closure) return closure;
    Closure.#known.set(fn, (closure = new Closure(fn)));
    const { script } = closure;
    if (script && Closure.from(script).length < SAMPLES)
      Closure.#samples.set(
        script,
        [...Closure.from(script), closure].map((each) => new WeakRef(each)),
      );
    return closure;
  }

  /** A few of the functions of a script that have been asked about. Its variables can be read through them. */
  static from(script: Script): Closure[] {
    return Closure.#samples.get(script)?.flatMap((sample) => sample.deref() ?? []) ?? [];
  }

  /** Finds out which files are this library's, before any function is asked about. */
  static prepare(): void {
    Closure.of(valueIn);
  }

  get summary(): Summary {
    return (this.#summary ??= summaryOf(textOf(this.fn)));
  }

  /** Tells a package's function from its namesakes, without parsing it unless a bundler may have renamed its parts. */
  get identity(): string {
    const isBundled = this.origin.kind === 'package' && !!this.origin.region;
    if (this.#identity === undefined && textOf(this.fn).startsWith('class')) this.#identity = '';
    return (this.#identity ??= isBundled ? this.summary.digest : digest(textOf(this.fn)));
  }

  get usesThis(): boolean {
    return (this.#usesThis ??= /\bthis\b/.test(textOf(this.fn)));
  }

  /** The variables that its text takes from outside, as they are now, but for those whose values it does not need. */
  captured(isOurs = true): ReadonlyMap<string, Captured> {
    const { variables } = this.summary;
    if (this.#captured && this.#isStill(this.#captured, isOurs)) return this.#captured;
    if (this.#captured) noteReading(this.script);
    const scopes = variables.length === 0 ? [] : scopesIn(inspector()?.internalsOf(this.fn, [SCOPES]).slots);
    const captured = new Map<string, Captured>();
    for (const name of variables) {
      const at = scopes.findIndex(({ object }) => Object.hasOwn(object, name));
      if (at < 0) continue;
      const holder = (isTopLevel(scopes, at) && this.script) || this.fn;
      captured.set(name, {
        value: valueIn(scopes[at] as Scope, name),
        holder,
        isModuleWide: this.#isModuleWide(scopes, at),
      });
    }
    this.#captured = captured;
    return captured;
  }

  /** The variables around it that there is one of in a process, whether or not it names them. Innermost first. */
  moduleVariables(): [name: string, value: unknown][] {
    const scopes = scopesIn(inspector()?.internalsOf(this.fn, [SCOPES]).slots);
    const isSingle = (at: number): boolean =>
      this.origin.kind === 'package' && !this.script?.isModule
        ? this.#isModuleWide(scopes, at)
        : isTopLevel(scopes, at) || isWrapper(scopes, at);
    return scopes
      .filter((_, at) => isSingle(at))
      .flatMap((scope) =>
        Object.getOwnPropertyNames(scope.object).map((name): [string, unknown] => [
          name,
          valueIn(scope, name),
        ]),
      );
  }

  /** The captured variables, as they are now, whose names stand in `text`. */
  variablesNamedIn(text: string): [name: string, value: unknown][] {
    const words = new Set(text.match(/[\p{ID_Start}_$][\p{ID_Continue}$]*/gu));
    return scopesIn(inspector()?.internalsOf(this.fn, [SCOPES]).slots).flatMap((scope) =>
      Object.getOwnPropertyNames(scope.object)
        .filter((name) => words.delete(name))
        .map((name): [string, unknown] => [name, valueIn(scope, name)]),
    );
  }

  #isModuleWide(scopes: readonly Scope[], at: number): boolean {
    return at >= scopes.length - this.#libraryDepth || isModuleWide(scopes, at);
  }

  #isStill(captured: ReadonlyMap<string, Captured>, isOurs: boolean): boolean {
    for (const [name, { value, isModuleWide }] of captured) {
      const isUnused = this.summary.unread.has(name) || (isModuleWide && !isOurs);
      if (!isUnused && (value === undefined || !isConstant(this.script, name))) return false;
    }
    return true;
  }
}

/** The scopes around the function that a CommonJS file exports are the library's, however few variables they have. */
function libraryDepthOf(script: Script | undefined, fn: Callable, scopes: readonly Scope[]): number {
  const path = script?.isModule || scopes.length === 0 ? undefined : script?.path;
  const main: unknown = path && bestEffort(() => createRequire(path).cache[path]?.exports as unknown);
  if (main === fn) return scopes.length;
  const closure = typeof main === 'function' ? Closure.of(main as Callable) : undefined;
  if (!closure || closure.script !== script) return 0;
  const shared = scopesIn(inspector()?.internalsOf(main as Callable, [SCOPES]).slots)
    .map(namesIn)
    .reverse();
  const depth = shared.findIndex((names, at) => namesIn(scopes.at(-1 - at)) !== names);
  return depth < 0 ? shared.length : depth;
}

function namesIn(scope: Scope | undefined): string {
  return Object.getOwnPropertyNames(scope?.object ?? {}).join();
}

const costs = new WeakMap<Script, number>();

/** In a bundle whose packages can be told from the project, only the project's few functions are asked about. */
function costOf(script: Script, slots: ReadonlyMap<string, unknown> | undefined): number {
  const top = costs.has(script) ? undefined : scopesIn(slots).at(-1);
  if (top) costs.set(script, script.bundle ? 0 : Object.getOwnPropertyNames(top.object).length);
  return costs.get(script) ?? 0;
}

/** Innermost first. */
function scopesIn(slots: ReadonlyMap<string, unknown> | undefined): Scope[] {
  return Array.from((slots?.get(SCOPES) ?? []) as ArrayLike<Scope>).filter(
    ({ description }) => description !== 'Global',
  );
}

function isTopLevel(scopes: readonly Scope[], at: number): boolean {
  const { description } = scopes[at] as Scope;
  if (description === 'Module' || description === 'Script') return true;
  // The function that wraps a CommonJS file has no name, or this one under Jest.
  return (
    /^Closure( \(Object.<anonymous>\))?$/.test(description) &&
    scopes.slice(at + 1).every((outer) => outer.description === 'Script')
  );
}

/** A bundler wraps each module in a function, and tsx wraps a CommonJS file in a second one. */
function isWrapper(scopes: readonly Scope[], at: number): boolean {
  const { description } = scopes[at] as Scope;
  if (description !== 'Closure' || at + 1 === scopes.length) return MODULE_WRAPPER.test(description);
  return isTopLevel(scopes, at + 1) && COMMON_JS_NAMES.test(namesIn(scopes[at + 1]));
}

function isModuleWide(scopes: readonly Scope[], at: number): boolean {
  const { description, object } = scopes[at] as Scope;
  return (
    isTopLevel(scopes, at) ||
    MODULE_WRAPPER.test(description) ||
    Object.getOwnPropertyNames(object).length > LARGEST_CLOSURE
  );
}
