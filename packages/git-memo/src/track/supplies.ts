// What a call gets from a provider, an injector, `require` or `import()` cannot be reached before it runs. So the
// record says where it came from, and to check the record it is got again, as the call itself would get it.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Injector, Key } from 'chili-di';
import { digest } from '../digest.js';
import { findPackage, versionsFrom } from './heap/packages.js';
import {
  importModule,
  loadedFiles,
  namespaces,
  targetOfImport,
  targetOfRequire,
  type Target,
} from './modules.js';
import type { Rules } from './project.js';
import type { StateWatch } from './reach/changes.js';
import type { Findings } from './reach/findings.js';
import { detailsOf, type Survey } from './reach/survey.js';
import { ABSENT, type Part, type Use } from '../record.js';
import { statsOf } from './watch/disk.js';
import { Recording, type Supply } from './watch/recording.js';
import { FAILED } from './watch/watch.js';

/** How to get a supply again. Each has one of the first four. Paths are relative to the root. */
interface Recipe {
  /** The name of a provider or injector among what the call can reach. */
  readonly source?: string;
  readonly require?: string;
  readonly import?: string;
  readonly package?: string;
  /** The file that required, or the folder from which the package is found. */
  readonly from?: string;
  /** The key for an injector: a string, or the name of something that the call can reach. */
  readonly key?: string;
  readonly keyName?: string;
  readonly details?: [string, string][];
}

interface Taken {
  readonly name: string;
  readonly recipe: Recipe;
  readonly value: unknown;
  readonly survey: Survey;
  /** `undefined` if it was not there to be watched while the call ran. */
  readonly watch: StateWatch | undefined;
}

function* namedIn({ sources, functions, uses }: Findings): Generator<[thing: unknown, name: string]> {
  yield* sources.all;
  yield* functions.all;
  for (const { kind, name, value } of uses.values()) if (kind === 'value') yield [value, name];
}

/** What the calls had read during which modules were loaded. Any of it may have been a module's reading. */
const readByModules = new Recording(undefined);
const modulesMet = new Set<string>();

/** An `import()` of a computed path may be of any script that the project has loaded. */
function takeAnyModule(loaded: readonly string[], recording: Recording): void {
  const { size } = modulesMet;
  for (const path of loaded) modulesMet.add(path);
  if (modulesMet.size > size) readByModules.inherit(recording);
  recording.inherit(readByModules);
  for (const path of loaded) recording.look('script', path);
}

/** The supplies of one call. */
export class Supplies {
  /** What was inside the supplies when they were last looked at. */
  readonly parts: Part[] = [];
  /** Modules that must be imported before a record can be checked. */
  readonly missingImports = new Set<string>();
  readonly #reaches: Findings[];
  readonly #taken: Taken[] = [];
  readonly #packages = new Map<string, Use>();
  readonly #fetched: Supply[] = [];
  readonly #checked = new Map<string, string>();

  constructor(
    private readonly rules: Rules,
    reach: Findings,
    private readonly survey: (value: unknown, name: string) => Survey,
  ) {
    this.#reaches = [reach];
  }

  /** Notes a supply that the running call has just got. */
  take({ source, key, value }: Supply, recording: Recording): void {
    if (typeof source === 'string') {
      const target = targetOfRequire(key as string, source);
      const from = this.rules.project.root.nameOf(source);
      if (target.kind === 'module')
        this.#begin(
          `require('${key as string}') in ${from}`,
          { require: key as string, from },
          value,
          recording,
        );
      return this.#noteTarget(target, value, recording);
    }
    const name = this.#nameOf(source);
    if (name === undefined) return recording.note({ kind: 'process', name: 'injector', state: '' });
    if (key === undefined) return this.#begin(`${name}.get()`, { source: name }, value, recording);
    const keyName = typeof key === 'string' ? key : this.#nameOf(key);
    const recipe = { source: name, [typeof key === 'string' ? 'key' : 'keyName']: keyName };
    if (keyName !== undefined) this.#begin(`${name}.getInstance(${keyName})`, recipe, value, recording);
    else
      recording.doubt ??= `it asked ${name} for a key that it made as it ran; inject providerOf(key) instead`;
  }

  /** Notes what the call, which has ended, may have imported. */
  async takeImports(recording: Recording): Promise<void> {
    const loaded = loadedFiles();
    const seen = new Set<string>();
    for (const { imports } of this.#reaches) {
      for (const { specifier, from } of imports) {
        let target = targetOfImport(specifier, from, loaded);
        if (target.kind === 'module' && !seen.has(target.path)) {
          seen.add(target.path);
          if (!namespaces.get(target.path)) await importModule(target.path, true);
          const [value, file] = [namespaces.get(target.path), this.rules.project.root.nameOf(target.path)];
          if (value) this.#begin(`import('${file}')`, { import: file }, value, undefined);
          else target = { kind: 'unknown' };
        }
        if (target.kind === 'unknown') takeAnyModule(loaded, recording);
        else this.#noteTarget(target, target.kind === 'module' && namespaces.get(target.path), recording);
      }
    }
  }

  /** Whether {@link now} can answer without running any of the program's code. */
  isKnown([, , , detail = '{}']: Use): boolean {
    return this.#checked.has(detail) || detail.startsWith('{"package"');
  }

  /** What the call's code reaches, and what each of its supplies does. */
  get reaches(): readonly Findings[] {
    return this.#reaches;
  }

  get mayImport(): boolean {
    return this.#reaches.some(({ imports }) => imports.length > 0);
  }

  end(recording: Recording, isAsync: boolean): Use[] {
    this.parts.length = 0;
    const uses = this.#taken.map(({ name, recipe, value, survey, watch }): Use => {
      const inner = watch
        ? survey.end(watch, this.survey(value, name).found, recording, isAsync)
        : survey.uses(survey.detailsOfUnwatched);
      return [
        'supply',
        name,
        this.#digestOf(name, inner),
        JSON.stringify({ ...recipe, details: [...detailsOf(inner)] }),
      ];
    });
    return [...uses, ...this.#packages.values()];
  }

  /** The digest that a supply would have if it were got now. */
  now([, name, , detail = '{}']: Use): string {
    const recipe = JSON.parse(detail) as Recipe;
    if (recipe.package !== undefined)
      return (
        this.#versionsOf(recipe.package, this.rules.project.root.pathOf(recipe.from ?? '.')).get(name) ??
        ABSENT
      );
    if (recipe.import !== undefined && !this.#isImported(this.rules.project.root.pathOf(recipe.import)))
      return ABSENT;
    let checked = this.#checked.get(detail);
    if (checked !== undefined) return checked;
    const survey = this.survey(this.#fetch(recipe), name);
    this.#reaches.push(survey.found);
    this.#checked.set(detail, (checked = this.#digestOf(name, survey.uses(new Map(recipe.details)))));
    return checked;
  }

  /** Has a caller answer for the supplies that were got to check a record. Its own code leads to the imports. */
  tell(caller: Recording, uses: readonly Use[]): void {
    for (const supply of this.#fetched) caller.supply(supply);
    for (const [kind, name, , detail = '{}'] of uses) {
      const recipe = kind === 'supply' ? (JSON.parse(detail) as Recipe) : {};
      if (recipe.package === name)
        caller.supply({
          source: join(this.rules.project.root.pathOf(recipe.from ?? '.'), 'index.js'),
          key: name,
          value: undefined,
        });
    }
  }

  #isImported(path: string): boolean {
    if (!namespaces.has(path) && statsOf(path)) this.missingImports.add(path);
    return namespaces.has(path);
  }

  #fetch(recipe: Recipe): unknown {
    const { root } = this.rules.project;
    if (recipe.import !== undefined) return namespaces.get(root.pathOf(recipe.import));
    const source =
      recipe.source === undefined
        ? root.pathOf(recipe.from ?? '')
        : (this.#thingNamed(recipe.source) as object);
    const key = recipe.require ?? recipe.key ?? (recipe.keyName && this.#thingNamed(recipe.keyName));
    let value: unknown;
    try {
      if (typeof source === 'string') value = createRequire(source)(key as string);
      else
        value =
          typeof source === 'function'
            ? (source as () => unknown)()
            : (source as Injector).getInstance(key as Key);
    } catch {
      value = FAILED;
    }
    if (source) this.#fetched.push({ source, key, value });
    return value;
  }

  #begin(name: string, recipe: Recipe, value: unknown, recording: Recording | undefined): void {
    if (this.rules.ignored.has(name)) return;
    const survey = this.survey(value, name);
    this.#reaches.push(survey.found);
    this.#taken.push({ name, recipe, value, survey, watch: recording && survey.begin(recording) });
  }

  #noteTarget(target: Target, exports: unknown, recording: Recording): void {
    // A module that exports nothing is there for what it does as it loads.
    const isBare =
      target.kind === 'module' &&
      typeof exports === 'object' &&
      Reflect.ownKeys(exports ?? {}).every((key) => typeof key === 'symbol' || key === '__esModule');
    if (target.kind === 'file' || isBare) recording.look(isBare ? 'script' : 'file', target.path);
    if (target.kind !== 'package' || this.rules.ignored.hasPath(target.name)) return;
    const detail = JSON.stringify({
      package: target.name,
      from: this.rules.project.root.nameOf(target.from),
    });
    for (const [name, version] of this.#versionsOf(target.name, target.from))
      if (!this.#packages.has(name)) this.#packages.set(name, ['supply', name, version, detail]);
  }

  #versionsOf(name: string, from: string): ReadonlyMap<string, string> {
    return versionsFrom(name, findPackage(name, from));
  }

  #digestOf(name: string, uses: readonly Use[]): string {
    for (const [kind, each, state] of uses) this.parts.push([`${name} > ${kind} ${each}`, state]);
    return digest(JSON.stringify(uses));
  }

  #nameOf(wanted: unknown): string | undefined {
    for (const reach of this.#reaches)
      for (const [thing, name] of namedIn(reach)) if (thing === wanted) return name;
    return undefined;
  }

  #thingNamed(wanted: string): unknown {
    for (const reach of this.#reaches)
      for (const [thing, name] of namedIn(reach)) if (name === wanted) return thing;
    return undefined;
  }
}
