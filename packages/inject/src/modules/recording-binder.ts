import { HANDLER, type Handler } from '../../../common/dist/index.js';
import { isAnnotation, type AnnotationType } from '../annotations/annotation.js';
import { applyAll } from '../annotations/decorator.js';
import { captureOrigin, type Origin, type Source } from '../errors/source.js';
import { Exposed } from '../injection/decorators.js';
import { valueOf } from '../injection/points.js';
import { isInterceptorClass, toLink } from '../weaving/interceptor.js';
import { needsAnnotation, soughtBy, toPredicate } from '../weaving/matchers.js';
import { formsOf } from '../keys/constants.js';
import { derivedId, describeKey, show, toDependency, toName, type Dependency } from '../keys/dependency.js';
import type { Key, Provider } from '../keys/key.js';
import type { Scope } from '../injection/scope.js';
import type { BindingBuilder, ConstantBinder, MapBinder, OptionalBinder, SetBinder } from './builders.js';
import type { Declare } from './collections.js';
import type { Requirement } from './configuration.js';
import { assertScope, DeclarationBuilder } from './declaration.js';
import { Draft, type Section } from './draft.js';
import type { Binder, ModuleBinder, PrivateBinder } from './module.js';

type Entry = (...args: never[]) => unknown;

/** One run of a module. */
export interface Visit {
  /** The modules that led here, outermost first. */
  readonly path: readonly string[];
  isOpen: boolean;
  latest?: Source | undefined;
  install(module: unknown, draft: Draft, section: Section): void;
}

/** The binder that a module is given. Its methods are bound, so a module may destructure it. */
export class RecordingBinder implements ModuleBinder {
  nextOrigin: Origin | undefined;

  constructor(
    private readonly draft: Draft,
    private readonly section: Section,
    private readonly visit: Visit,
  ) {}

  readonly bind = <T>(key: Key<T>): BindingBuilder<T> => {
    const source = this.#source(this.bind);
    return this.#declare(toDependency(key, 'The key given to bind()'), source);
  };

  readonly bindConstant = (): ConstantBinder => {
    const source = this.#source(this.bindConstant);
    return {
      annotatedWith: (qualifier) => ({
        to: (value) => {
          const name = toName(qualifier, 'The name of a constant');
          for (const [id, form] of formsOf(value)) this.#declare({ id, name }, source).toInstance(form);
        },
      }),
    };
  };

  readonly install = (module: unknown): void => {
    this.#assertOpen();
    this.visit.install(module, this.draft, this.section);
  };

  readonly bindInterceptor: Binder['bindInterceptor'] = (classes, methods, interceptor, options = {}) => {
    const source = this.#source(this.bindInterceptor);
    const { order = 0, objectMethods = false } = options;
    if (typeof options !== 'object' || typeof order !== 'number' || Number.isNaN(order)) {
      throw new TypeError(
        `bindInterceptor() takes one interceptor, then { order: number }, not ${show(options)}.`,
      );
    }
    const [matchesClass, matchesMethod] = [toPredicate(classes), toPredicate(methods)];
    if (isInterceptorClass(interceptor)) {
      const dependency = { id: interceptor, isLinkTarget: true };
      this.draft.requirements.push({ dependency, source, place: 'bindInterceptor()', isHeld: true });
    } else {
      toLink(interceptor);
    }
    const isForAnnotated = needsAnnotation(classes) || needsAnnotation(methods);
    const sought = [classes, methods].flatMap(soughtBy);
    this.draft.rules.push({
      matchesClass,
      matchesMethod,
      isForAnnotated,
      sought,
      interceptor,
      order,
      objectMethods,
    });
  };

  readonly annotate: Binder['annotate'] = (type, method, ...annotations) => {
    this.#source(this.annotate);
    if ((typeof method !== 'string' && typeof method !== 'symbol') || annotations.length === 0)
      throw new TypeError("binder.annotate() takes a class, a method's name, and then annotations.");
    applyAll(type, [method, ...annotations], (mark) => {
      const { decorator, site } = mark;
      const isForListener = (decorator as { [HANDLER]?: Handler })[HANDLER]?.isListener;
      if (!isAnnotation(decorator) || isForListener || (site.kind !== 'method' && site.kind !== 'getter'))
        throw new TypeError(
          'binder.annotate() is for the annotations of interceptors, on methods. Use annotate() for this.',
        );
      this.draft.marks.push(mark);
    });
  };

  readonly bindListener: Binder['bindListener'] = (listener) => {
    this.#source(this.bindListener);
    if (typeof listener?.onProvision !== 'function') {
      throw new TypeError(`bindListener() takes an object with onProvision(), not ${show(listener)}.`);
    }
    this.draft.listeners.add(listener);
  };

  readonly bindScope = (annotation: AnnotationType, scope: Scope): void => {
    this.#source(this.bindScope);
    if (!isAnnotation(annotation)) {
      throw new TypeError(
        `bindScope() takes an annotation from createAnnotation(), not ${show(annotation)}.`,
      );
    }
    assertScope(scope);
    this.section.bindScope(annotation, scope);
  };

  readonly newSetBinder = <T>(key: Key<T>): SetBinder<T> => {
    const declare = this.#declarer(this.newSetBinder);
    return this.draft.collections.set(toDependency(key, 'The key given to newSetBinder()'), declare);
  };

  readonly newMapBinder = <T, K>(key: Key<T>): MapBinder<T, K> => {
    const declare = this.#declarer(this.newMapBinder);
    return this.draft.collections.map(toDependency(key, 'The key given to newMapBinder()'), declare);
  };

  readonly newOptionalBinder = <T>(key: Key<T>): OptionalBinder<T> => {
    const declare = this.#declarer(this.newOptionalBinder);
    return this.draft.collections.optional(
      toDependency(key, 'The key given to newOptionalBinder()'),
      declare,
    );
  };

  readonly newPrivateBinder = (): PrivateBinder => {
    this.#source(this.newPrivateBinder);
    return this.enclose();
  };

  readonly expose = (key: Key): void => {
    const source = this.#source(this.expose);
    this.#expose(toDependency(key, 'The key given to expose()'), source);
  };

  readonly getProvider = <T>(key: Key<T>): Provider<T> => {
    const source = this.#source(this.getProvider);
    let get = (): unknown => {
      throw new TypeError(
        `The provider of ${describeKey(dependency)} cannot be used until the injector exists.`,
      );
    };
    const dependency = this.#require(key, 'getProvider()', source, (connected) => (get = connected));
    return { get: () => get() as T };
  };

  readonly requireBinding = (key: Key): void => {
    this.#require(key, 'requireBinding()', this.#source(this.requireBinding));
  };

  readonly requestInjection = (object: object): void => {
    const source = this.#source(this.requestInjection);
    if (typeof object !== 'object' || object === null) {
      throw new TypeError(`requestInjection() takes an object, not ${show(object)}.`);
    }
    this.#declare({ id: derivedId('the object given to requestInjection()') }, source).toInstance(object);
  };

  readonly requireExplicitBindings = (): void => {
    this.#source(this.requireExplicitBindings);
    this.draft.requiresExplicitBindings = true;
  };

  /** Opens a private module here, and returns its binder. */
  enclose(): RecordingBinder {
    const draft = new Draft(true);
    this.section.entries.push(draft);
    return new RecordingBinder(draft, draft.section, this.visit);
  }

  addProviderMethod(declaration: DeclarationBuilder): void {
    this.section.entries.push(declaration);
    if (valueOf(declaration.marks, Exposed)) this.#expose(declaration, declaration.source);
  }

  #assertOpen(): void {
    if (this.visit.isOpen) return;
    throw new TypeError(
      `The binder of ${this.visit.path.join(' > ')} was used after the module had been configured.`,
    );
  }

  #source(entry: Entry): Source {
    this.#assertOpen();
    const origin = this.nextOrigin ?? captureOrigin(entry);
    this.nextOrigin = undefined;
    return (this.visit.latest = { origin, modules: this.visit.path });
  }

  #declare(dependency: Dependency, source: Source): DeclarationBuilder {
    const declaration = new DeclarationBuilder(dependency, source);
    this.section.entries.push(declaration);
    return declaration;
  }

  #declarer(first: Entry): Declare {
    const source = this.#source(first);
    return (dependency, entry) => this.#declare(dependency, entry ? this.#source(entry) : source);
  }

  #expose(dependency: Dependency, source: Source): void {
    if (!this.draft.isPrivate)
      throw new TypeError('Only a private module can expose a key. Extend PrivateModule.');
    this.draft.exposed.push(
      new DeclarationBuilder(dependency, source).aim({ kind: 'exposed', value: this.draft }).build(),
    );
  }

  #require(key: Key, place: string, source: Source, connect?: Requirement['connect']): Dependency {
    const dependency = toDependency(key, `The key given to ${place}`);
    this.draft.requirements.push({ dependency, source, place, connect });
    return dependency;
  }
}
