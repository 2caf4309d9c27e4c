import { types } from 'node:util';
import type { ProvisionListener } from '../engine/provisions.js';
import { describeThrown, type Fault } from '../errors/exceptions.js';
import { describeSource, type Source } from '../errors/source.js';
import type { Rule } from '../interception/weaver.js';
import { describeKey, isClass, show, type Dependency } from '../keys/dependency.js';
import type { Scope } from '../scopes/scope.js';
import { Collections } from './collections.js';
import type { Declaration } from './declaration.js';
import { AbstractModule, configureWith, isInversifyModule, OverrideModule, PrivateModule } from './module.js';
import type { InversifyModule } from './module.js';
import { providerMethods } from './provider-methods.js';
import { RecordingBinder, type Visit } from './recording-binder.js';

/** What the modules said about bindings, in order. */
export type Element =
  | { readonly kind: 'declaration'; readonly declaration: Declaration }
  | { readonly kind: 'inversify'; readonly module: InversifyModule; readonly modules: readonly string[] }
  | { readonly kind: 'override'; readonly base: readonly Element[]; readonly overrides: readonly Element[] }
  | { readonly kind: 'private'; readonly recorder: Recorder };

/** A key that a module will ask for without binding it. */
export interface Requirement {
  readonly dependency: Dependency;
  readonly source: Source;
  readonly place: string;
  /** Set if the value is kept for the life of the injector. */
  readonly isHeld?: boolean;
}

/** Where elements go: the whole of an injector, or one side of an override. */
export type Sheet = Element[];

function whyNotAModule(value: unknown): string | undefined {
  if (isClass(value) && value.prototype instanceof AbstractModule)
    return `Pass new ${value.name}(), not the class.`;
  if (types.isPromise(value)) return 'It is a promise: await it first.';
  if (Array.isArray(value)) return 'It is an array: spread it.';
  if (typeof value === 'function' || value instanceof AbstractModule || isInversifyModule(value))
    return undefined;
  return 'Use an AbstractModule, a function that takes a binder, or an inversify ContainerModule.';
}

/** Runs the modules of one injector or private module, and notes what they declare. Nothing is bound yet. */
export class Recorder {
  readonly sheet: Sheet = [];
  readonly rules: Rule[] = [];
  readonly listeners: ProvisionListener[] = [];
  readonly scopes = new Map<object, Scope>();
  readonly requirements: Requirement[] = [];
  readonly collections = new Collections();
  /** For a private module, the keys that it exposes, each declared as the enclosing modules will see it. */
  readonly exposed: Declaration[] = [];
  requiresExplicitBindings = false;
  /** Set once the graph has been checked. */
  supply: ((dependency: Dependency) => unknown) | undefined;
  readonly #installed = new Set<unknown>();

  /** `faults` is shared with the private modules inside. */
  constructor(
    readonly faults: Fault[] = [],
    readonly isPrivate = false,
  ) {}

  lookUp(dependency: Dependency): unknown {
    if (this.supply) return this.supply(dependency);
    throw new TypeError(
      `The provider of ${describeKey(dependency)} cannot be used until the injector exists.`,
    );
  }

  /** Opens a private module in `sheet`. */
  enclose(sheet: Sheet): Recorder {
    const recorder = new Recorder(this.faults, true);
    sheet.push({ kind: 'private', recorder });
    return recorder;
  }

  install(module: unknown, path: readonly string[] = [], sheet = this.sheet): void {
    if (this.#installed.has(module)) return;
    this.#installed.add(module);

    const remedy = whyNotAModule(module);
    if (remedy !== undefined) {
      const where = path.length > 0 ? `, installed by ${path.join(' > ')},` : '';
      const what = types.isPromise(module) ? 'Promise' : show(module);
      this.faults.push({
        kind: 'bad-module',
        message: `${what}${where} is not a module.\nRemedy: ${remedy}`,
      });
    } else if (module instanceof OverrideModule) {
      const [base, overrides]: [Sheet, Sheet] = [[], []];
      for (const inner of module.base) this.install(inner, path, base);
      for (const inner of module.overrides) this.install(inner, path, overrides);
      sheet.push({ kind: 'override', base, overrides });
    } else if (isInversifyModule(module)) {
      sheet.push({ kind: 'inversify', module, modules: [...path, 'ContainerModule'] });
    } else {
      const { name } = module instanceof AbstractModule ? module.constructor : (module as () => void);
      const visit: Visit = { path: [...path, name || 'anonymous module'], isOpen: true };
      const recorder = module instanceof PrivateModule ? this.enclose(sheet) : this;
      const binder = new RecordingBinder(recorder, recorder === this ? sheet : recorder.sheet, visit);
      this.#configure(module as AbstractModule | (() => void), binder, visit);
    }
  }

  #configure(
    module: AbstractModule | ((binder: RecordingBinder) => unknown),
    binder: RecordingBinder,
    visit: Visit,
  ): void {
    try {
      const result = module instanceof AbstractModule ? configureWith(module, binder) : module(binder);
      if (types.isPromise(result)) {
        result.catch(() => {});
        throw new TypeError(
          'It is async. Await what it needs before createInjector(), or bind an async factory.',
        );
      }
      visit.latest = undefined;
      const declarations = module instanceof AbstractModule ? providerMethods(module, visit.path) : [];
      for (const declaration of declarations) binder.addProviderMethod(declaration);
    } catch (cause) {
      const after = visit.latest ? `\nIts last binder call was at ${describeSource(visit.latest)}.` : '';
      const message = `${visit.path.join(' > ')} could not be configured. ${describeThrown(cause)}${after}`;
      this.faults.push({ kind: 'bad-module', message, cause });
    } finally {
      visit.isOpen = false;
    }
  }
}
