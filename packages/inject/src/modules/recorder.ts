import { types } from 'node:util';
import { describeThrown, type Fault } from '../errors/exceptions.js';
import { captureOrigin, describeSource, type Origin, type Source } from '../errors/source.js';
import { isInterceptorClass, toLink } from '../interception/interceptor.js';
import { toPredicate } from '../interception/matchers.js';
import type { Rule } from '../interception/weaver.js';
import { isClass, show, toDependency, type Dependency } from '../keys/dependency.js';
import type { Key, Provider } from '../keys/key.js';
import type { BindingBuilder } from './binder.js';
import { Declaration } from './declaration.js';
import { AbstractModule, configureWith, isInversifyModule, OverrideModule } from './module.js';
import type { InversifyModule, LocatingBinder } from './module.js';
import { providerMethods } from './provider-methods.js';

/** What the modules said about bindings, in order. */
export type Element =
  | { readonly kind: 'declaration'; readonly declaration: Declaration }
  | { readonly kind: 'inversify'; readonly module: InversifyModule; readonly modules: readonly string[] }
  | { readonly kind: 'override'; readonly base: readonly Element[]; readonly overrides: readonly Element[] };

/** A key that a module will ask for without binding it. */
export interface Requirement {
  readonly dependency: Dependency;
  readonly source: Source;
  readonly place: string;
}

/** Where elements go, and the modules that have been installed there. */
interface Sheet {
  readonly elements: Element[];
  readonly installed: Set<unknown>;
}

function whyNotAModule(value: unknown): string | undefined {
  if (isClass(value) && value.prototype instanceof AbstractModule)
    return `Pass new ${value.name}(), not the class.`;
  if (types.isPromise(value)) return 'It is a promise: await it first.';
  if (Array.isArray(value)) return 'It is an array: spread it.';
  if (typeof value === 'function' || value instanceof AbstractModule || isInversifyModule(value))
    return undefined;
  return 'Use an AbstractModule, a function that takes a binder, or an inversify ContainerModule.';
}

/** Runs the modules and notes what they declare. Nothing is bound yet. */
export class Recorder {
  readonly rules: Rule[] = [];
  readonly requirements: Requirement[] = [];
  readonly faults: Fault[] = [];

  constructor(private readonly supply: (dependency: Dependency) => unknown) {}

  record(modules: readonly unknown[], path: readonly string[] = []): Element[] {
    const sheet: Sheet = { elements: [], installed: new Set() };
    for (const module of modules) this.#install(module, path, sheet);
    return sheet.elements;
  }

  #install(module: unknown, path: readonly string[], sheet: Sheet): void {
    if (sheet.installed.has(module)) return;
    sheet.installed.add(module);

    const remedy = whyNotAModule(module);
    if (remedy !== undefined) {
      const where = path.length > 0 ? `, installed by ${path.join(' > ')},` : '';
      const what = types.isPromise(module) ? 'Promise' : show(module);
      this.faults.push({
        kind: 'bad-module',
        message: `${what}${where} is not a module.\nRemedy: ${remedy}`,
      });
    } else if (module instanceof OverrideModule) {
      const [base, overrides] = [this.record(module.base, path), this.record(module.overrides, path)];
      sheet.elements.push({ kind: 'override', base, overrides });
    } else if (isInversifyModule(module)) {
      sheet.elements.push({ kind: 'inversify', module, modules: [...path, 'ContainerModule'] });
    } else {
      const { name } = module instanceof AbstractModule ? module.constructor : (module as () => void);
      this.#configure(module as AbstractModule | (() => void), [...path, name || 'anonymous module'], sheet);
    }
  }

  #configure(
    module: AbstractModule | ((binder: LocatingBinder) => unknown),
    path: string[],
    sheet: Sheet,
  ): void {
    let isOpen = true;
    let latest: Source | undefined;
    const sourceAt = (origin: Origin): Source => {
      if (isOpen) return (latest = { origin, modules: path });
      throw new TypeError(`The binder of ${path.join(' > ')} was used after the module had been configured.`);
    };
    const binder = this.#binder(
      sourceAt,
      (inner) => this.#install(inner, sourceAt({}).modules, sheet),
      sheet,
    );

    try {
      const result = module instanceof AbstractModule ? configureWith(module, binder) : module(binder);
      if (types.isPromise(result)) {
        result.catch(() => {});
        throw new TypeError(
          'It is async. Await what it needs before createInjector(), or bind an async factory.',
        );
      }
      latest = undefined;
      const declarations = module instanceof AbstractModule ? providerMethods(module, path) : [];
      for (const declaration of declarations) sheet.elements.push({ kind: 'declaration', declaration });
    } catch (cause) {
      const after = latest?.origin.stack ? `\nIts last binder call was at ${describeSource(latest)}.` : '';
      const message = `${path.join(' > ')} could not be configured. ${describeThrown(cause)}${after}`;
      this.faults.push({ kind: 'bad-module', message, cause });
    } finally {
      isOpen = false;
    }
  }

  #binder(
    sourceAt: (origin: Origin) => Source,
    install: (module: unknown) => void,
    sheet: Sheet,
  ): LocatingBinder {
    const binder: LocatingBinder = {
      install,
      bind: (key) => binder.bindAt(captureOrigin(binder.bind), key),
      getProvider: (key) => binder.getProviderAt(captureOrigin(binder.getProvider), key),
      bindInterceptor: (...args) => binder.bindInterceptorAt(captureOrigin(binder.bindInterceptor), ...args),

      bindAt: <T>(origin: Origin, key: Key<T>): BindingBuilder<T> => {
        const declaration = new Declaration(key, sourceAt(origin));
        sheet.elements.push({ kind: 'declaration', declaration });
        return declaration;
      },

      getProviderAt: <T>(origin: Origin, key: Key<T>): Provider<T> => {
        const source = sourceAt(origin);
        const dependency = toDependency(key, 'The key given to getProvider()');
        this.requirements.push({ dependency, source, place: 'getProvider()' });
        return { get: () => this.supply(dependency) as T };
      },

      bindInterceptorAt: (origin, classes, methods, interceptor, options = {}) => {
        const source = sourceAt(origin);
        const { order = 0, objectMethods = false } = options;
        if (typeof options !== 'object' || typeof order !== 'number' || Number.isNaN(order)) {
          throw new TypeError(
            `bindInterceptor() takes one interceptor, then { order: number }, not ${show(options)}.`,
          );
        }
        const [matchesClass, matchesMethod] = [toPredicate(classes), toPredicate(methods)];
        if (isInterceptorClass(interceptor)) {
          this.requirements.push({ dependency: { id: interceptor }, source, place: 'bindInterceptor()' });
        } else {
          toLink(interceptor);
        }
        this.rules.push({ matchesClass, matchesMethod, interceptor, order, objectMethods });
      },
    };
    return binder;
  }
}
