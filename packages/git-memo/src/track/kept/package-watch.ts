import { types } from 'node:util';
import type { Use } from '../../record.js';
import { Closure } from '../heap/closure.js';
import { lineageOf } from '../heap/kinds.js';
import { isFunction, isObject } from '../heap/members.js';
import type { Ignored } from '../ignore.js';
import { maskCompiled } from '../reach/compiled.js';
import type { Findings } from '../reach/findings.js';
import type { Input, Recording } from '../watch/recording.js';
import { packagesOnStack } from './callers.js';
import { Keeper } from './keeper.js';
import { scriptsOf } from './package-state.js';

/** A table of rows may have millions of one package's objects, and its cache is in none of them. */
const MOST_OBJECTS = 100;
/** A larger package with no object in sight is a library of helpers, whose caches are of paths and patterns. */
const MOST_MODULES = 30;
const LONGEST_TEXT = 60_000;

function isSmall(name: string): boolean {
  const scripts = scriptsOf(name);
  return (
    scripts.length <= MOST_MODULES && scripts.reduce((sum, { length }) => sum + length, 0) <= LONGEST_TEXT
  );
}

function makerOf(object: object): string | undefined {
  const type = types.isProxy(object) || isFunction(object) ? undefined : lineageOf(object).type;
  const origin = type && Closure.of(type).origin;
  return origin?.kind === 'package' ? origin.name : undefined;
}

/** One running call's dealings with the caches inside packages. It costs a call that is loaded nothing. */
export class PackageWatch {
  readonly #loaders = new Map<string, boolean>();

  constructor(
    private readonly found: Findings,
    private readonly recording: Recording,
    private readonly ignored: Ignored,
  ) {
    recording.onInput = (input, reader) => this.#hear(input, reader);
    for (const [store, name] of found.stores)
      if (!ignored.hasPath(name) && (!isFunction(store) || isSmall(name)))
        Keeper.of(name).offer(recording, 'all', () => [store]);
  }

  /** The call has ended, and what it can reach is about to be looked at again. */
  end(): void {
    let hasKept = false;
    for (const keeper of Keeper.all) {
      keeper.settle();
      hasKept ||= keeper.hasKeptFileOf(this.recording);
    }
    if (hasKept) for (const { contents } of this.found.uses.values()) if (contents) maskCompiled(contents);
  }

  /** Adds what the packages among its uses have kept to the call's inputs. */
  inherit(supplied: readonly Use[], reaches: readonly Findings[]): void {
    const isReached = (name: string): boolean =>
      reaches.some(({ packages }) => packages.has(name)) || supplied.some(([, each]) => each === name);
    for (const keeper of Keeper.all)
      if (isReached(keeper.name) && !this.ignored.hasPath(keeper.name)) keeper.passOn(this.recording);
  }

  #hear(input: Input, reader: Recording): void {
    const { inner, outer } = packagesOnStack();
    // A variable is too small a thing to find again, and few are read, so each is taken to be kept.
    if (input.kind === 'env') return inner.forEach((name) => Keeper.of(name).keep(input));
    for (const name of [...inner, ...[...outer].filter((each) => this.#mayHaveLoader(each))])
      if (!this.ignored.hasPath(name)) Keeper.of(name).offer(reader, input, () => this.#objectsOf(name));
  }

  /** Whether a package that has called the project's code may be reading through it, and is not just mapping a list. */
  #mayHaveLoader(name: string): boolean {
    let verdict = this.#loaders.get(name);
    if (verdict !== undefined) return verdict;
    verdict = this.found.packages.has(name) && (isSmall(name) || this.#objectsOf(name).length > 0);
    this.#loaders.set(name, verdict);
    return verdict;
  }

  #objectsOf(name: string): object[] {
    const objects: object[] = [];
    for (const { value, contents } of this.found.uses.values()) {
      if (contents?.types.length === 0) continue;
      for (const object of contents?.objects ?? [value]) {
        if (isObject(object) && makerOf(object) === name) objects.push(object);
        if (objects.length === MOST_OBJECTS) return objects;
      }
    }
    return objects;
  }
}
