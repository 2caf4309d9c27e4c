import { types } from 'node:util';
import { hasMethods } from '../../../common/dist/index.js';
import { describeThrown, type Fault } from '../errors/exceptions.js';
import { describeSource } from '../errors/source.js';
import type { ScopeAnnotations } from '../injection/scope.js';
import { isClass, show } from '../keys/dependency.js';
import type { Configuration } from './configuration.js';
import { Draft, Section } from './draft.js';
import {
  AbstractModule,
  attachInstead,
  configureWith,
  isInversify6Module,
  isInversifyModule,
  OverrideModule,
  PrivateModule,
} from './module.js';
import { providerMethods } from './provider-methods.js';
import { RecordingBinder, type Visit } from './recording-binder.js';

function whyNotAModule(value: unknown): string | undefined {
  if (isClass(value) && value.prototype instanceof AbstractModule)
    return `Pass new ${value.name}(), not the class.`;
  if (types.isPromise(value)) return 'It is a promise: await it first.';
  if (isInversify6Module(value)) return attachInstead('6');
  if (hasMethods(value, 'bind', 'isBound'))
    return 'It is a container: pass it to injector.attach(container).';
  if (Array.isArray(value)) return 'It is an array: spread it.';
  if (typeof value === 'function' || value instanceof AbstractModule || isInversifyModule(value))
    return undefined;
  return 'Use an AbstractModule, a function that takes a binder, or an inversify ContainerModule.';
}

class Recorder {
  readonly faults: Fault[] = [];

  install(module: unknown, draft: Draft, section: Section, path: readonly string[]): void {
    if (draft.installed.has(module)) return;
    draft.installed.add(module);

    const remedy = whyNotAModule(module);
    if (remedy !== undefined) {
      const where = path.length > 0 ? `, installed by ${path.join(' > ')},` : '';
      const what = types.isPromise(module) ? 'Promise' : show(module);
      this.faults.push({
        kind: 'bad-module',
        message: `${what}${where} is not a module.\nRemedy: ${remedy}`,
      });
    } else if (module instanceof OverrideModule) {
      this.#override(module, draft, section, path);
    } else if (isInversifyModule(module)) {
      section.entries.push({ kind: 'inversify', module, modules: [...path, 'ContainerModule'] });
    } else {
      const { name } = module instanceof AbstractModule ? module.constructor : (module as () => void);
      const visit: Visit = {
        path: [...path, name || 'anonymous module'],
        isOpen: true,
        install: (inner, ...where) => this.install(inner, ...where, visit.path),
      };
      const binder = new RecordingBinder(draft, section, visit);
      const given = module instanceof PrivateModule ? binder.enclose() : binder;
      this.#configure(module as AbstractModule | (() => void), given, visit);
    }
  }

  #override(module: OverrideModule, draft: Draft, section: Section, path: readonly string[]): void {
    const [base, overrides] = [new Section(), new Section()];
    for (const inner of module.base) this.install(inner, draft, base, path);
    for (const inner of module.overrides) this.install(inner, draft, overrides, path);
    section.entries.push({ kind: 'override', base, overrides });
    try {
      for (const bound of new Map([...base.scopes, ...overrides.scopes])) section.bindScope(...bound);
    } catch (cause) {
      this.#failed([...path, 'Modules.override()'], cause, '');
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
      this.#failed(visit.path, cause, after);
    } finally {
      visit.isOpen = false;
    }
  }

  #failed(path: readonly string[], cause: unknown, after: string): void {
    const message = `${path.join(' > ')} could not be configured. ${describeThrown(cause)}${after}`;
    this.faults.push({ kind: 'bad-module', message, cause });
  }
}

/** Runs the modules and returns what they declare. Nothing is bound yet. `scopes` are those of the parent. */
export function record(
  modules: readonly unknown[],
  scopes: ScopeAnnotations,
): { configuration: Configuration; faults: readonly Fault[] } {
  const [recorder, draft] = [new Recorder(), new Draft(false)];
  for (const module of modules) recorder.install(module, draft, draft.section, []);
  return { configuration: draft.finish(scopes), faults: recorder.faults };
}
