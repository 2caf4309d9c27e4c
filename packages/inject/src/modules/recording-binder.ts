import { isAnnotation, type AnnotationType } from '../annotations/annotation.js';
import { captureOrigin, type Origin, type Source } from '../errors/source.js';
import { Exposed } from '../injection/decorators.js';
import { valueOf } from '../injection/points.js';
import { isInterceptorClass, toLink } from '../interception/interceptor.js';
import { toPredicate } from '../interception/matchers.js';
import { derivedId, show, toDependency, toName, type Dependency } from '../keys/dependency.js';
import type { Key, Provider } from '../keys/key.js';
import type { Scope } from '../scopes/scope.js';
import type {
  Binder,
  BindingBuilder,
  ConstantBinder,
  MapBinder,
  OptionalBinder,
  PrivateBinder,
  SetBinder,
} from './binder.js';
import type { Declare } from './collections.js';
import { formsOf } from './constants.js';
import { assertScope, Declaration } from './declaration.js';
import type { Recorder, Sheet } from './recorder.js';

type Entry = (...args: never[]) => unknown;

/** One run of a module. */
export interface Visit {
  /** The modules that led here, outermost first. */
  readonly path: readonly string[];
  isOpen: boolean;
  latest?: Source | undefined;
}

/** The binder that a module is given. Its methods are bound, so a module may destructure it. */
export class RecordingBinder implements PrivateBinder {
  /** Set by `AbstractModule`, whose methods stand between the user's call and ours. */
  nextOrigin: Origin | undefined;

  constructor(
    private readonly recorder: Recorder,
    private readonly sheet: Sheet,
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
    this.recorder.install(module, this.visit.path, this.sheet);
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
      this.recorder.requirements.push({ dependency, source, place: 'bindInterceptor()', isHeld: true });
    } else {
      toLink(interceptor);
    }
    this.recorder.rules.push({ matchesClass, matchesMethod, interceptor, order, objectMethods });
  };

  readonly bindListener: Binder['bindListener'] = (listener) => {
    this.#source(this.bindListener);
    if (typeof listener?.onProvision !== 'function') {
      throw new TypeError(`bindListener() takes an object with onProvision(), not ${show(listener)}.`);
    }
    this.recorder.listeners.push(listener);
  };

  readonly bindScope = (annotation: AnnotationType, scope: Scope): void => {
    this.#source(this.bindScope);
    if (!isAnnotation(annotation)) {
      throw new TypeError(
        `bindScope() takes an annotation from createAnnotation(), not ${show(annotation)}.`,
      );
    }
    assertScope(scope);
    const earlier = this.recorder.scopes.get(annotation) ?? scope;
    if (earlier !== scope)
      throw new TypeError(`@${annotation.name} is already bound to the ${earlier.name} scope.`);
    this.recorder.scopes.set(annotation, scope);
  };

  readonly newSetBinder = <T>(key: Key<T>): SetBinder<T> => {
    const declare = this.#declarer(this.newSetBinder);
    return this.recorder.collections.set(toDependency(key, 'The key given to newSetBinder()'), declare);
  };

  readonly newMapBinder = <T, K>(key: Key<T>): MapBinder<T, K> => {
    const declare = this.#declarer(this.newMapBinder);
    return this.recorder.collections.map(toDependency(key, 'The key given to newMapBinder()'), declare);
  };

  readonly newOptionalBinder = <T>(key: Key<T>): OptionalBinder<T> => {
    const declare = this.#declarer(this.newOptionalBinder);
    return this.recorder.collections.optional(
      toDependency(key, 'The key given to newOptionalBinder()'),
      declare,
    );
  };

  readonly newPrivateBinder = (): PrivateBinder => {
    this.#source(this.newPrivateBinder);
    const recorder = this.recorder.enclose(this.sheet);
    return new RecordingBinder(recorder, recorder.sheet, this.visit);
  };

  readonly expose = (key: Key): void => {
    const source = this.#source(this.expose);
    this.#expose(toDependency(key, 'The key given to expose()'), source);
  };

  readonly getProvider = <T>(key: Key<T>): Provider<T> => {
    const dependency = this.#require(key, 'getProvider()', this.#source(this.getProvider));
    return { get: () => this.recorder.lookUp(dependency) as T };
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
    this.recorder.requiresExplicitBindings = true;
  };

  addProviderMethod(declaration: Declaration): void {
    this.sheet.push({ kind: 'declaration', declaration });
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

  #declare(dependency: Dependency, source: Source): Declaration {
    const declaration = new Declaration(dependency, source);
    this.sheet.push({ kind: 'declaration', declaration });
    return declaration;
  }

  #declarer(first: Entry): Declare {
    const source = this.#source(first);
    return (dependency, entry) => this.#declare(dependency, entry ? this.#source(entry) : source);
  }

  #expose(dependency: Dependency, source: Source): void {
    if (!this.recorder.isPrivate)
      throw new TypeError('Only a private module can expose a key. Extend PrivateModule.');
    this.recorder.exposed.push(
      new Declaration(dependency, source).aim({ kind: 'exposed', value: this.recorder }),
    );
  }

  #require(key: Key, place: string, source: Source): Dependency {
    const dependency = toDependency(key, `The key given to ${place}`);
    this.recorder.requirements.push({ dependency, source, place });
    return dependency;
  }
}
