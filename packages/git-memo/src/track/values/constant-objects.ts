// Code tells objects such as the members of an enum apart by identity, so a hit must give the very object that the
// miss gave. One is stored whole all the same, and its copy serves where the module has nothing like it.
import { types } from 'node:util';
import type { Home } from '../../codec/insight.js';
import { Closure } from '../heap/closure.js';
import { isObject } from '../heap/members.js';
import type { Script } from '../heap/scripts.js';
import type { Homes } from './homes.js';
import { around, DEEPEST, follow, variablesOf } from './variables.js';

/** Knows the objects that the project's modules keep at their top levels. */
export class ConstantObjects {
  readonly #places = new WeakMap<object, Home>();
  readonly #steps = new WeakSet<object>();
  /** The modules in which every variable had its value, and through how many functions they were read. */
  readonly #settled = new WeakMap<Script, number>();
  readonly #variables = new Map<string, WeakRef<object>>();
  readonly #soughtFiles = new Set<string>();

  constructor(private readonly homes: Homes) {}

  /** The constants that a step uses are there before it runs, so the modules are read once for each step. */
  placesFor(step: object): WeakMap<object, Home> {
    if (!this.#steps.has(step)) for (const script of this.homes.modulesMet()) this.#read(script);
    this.#steps.add(step);
    return this.#places;
  }

  /** A function that gives what is at a home. It remembers what is absent, so it serves for one load. */
  finder(): (home: Home) => unknown {
    const absent = new Set<string>();
    return ({ file, path }) => {
      const [name = ''] = path;
      const key = `${name} ${file}`;
      let variable: unknown = this.#variables.get(key)?.deref();
      if (!variable && !absent.has(key)) {
        [variable] = this.homes.valuesAt({ file, path: [name], witness: '' }, this.#soughtFiles.has(file));
        this.#soughtFiles.add(file);
        if (isObject(variable)) this.#variables.set(key, new WeakRef(variable));
        else absent.add(key);
      }
      return follow(path, new Map([[name, variable]]));
    };
  }

  #read(script: Script): void {
    const samples = Closure.from(script).length;
    if (this.#settled.get(script) === samples) return;
    const all = [...variablesOf(script)];
    if (all.every(([, value]) => value !== undefined)) this.#settled.set(script, samples);
    const file = this.homes.fileOf(script);
    const fresh = all.filter(([, value]) => isObject(value) && !this.#places.has(value));
    for (const [path, value] of around(new Map(fresh), DEEPEST))
      if (isObject(value) && !types.isProxy(value) && !this.#places.has(value))
        this.#places.set(value, { file, path, witness: '' });
  }
}
