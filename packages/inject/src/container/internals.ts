// inversify shows its tables to plugins, and promises nothing about their shapes. These are the parts that we use.
import { Container } from 'inversify';
import type { Constraints } from '../graph/binding.js';
import { CLASS_METADATA, NO_HOOKS, type ClassMetadata } from '../injection/class-metadata.js';
import { elementOf } from '../injection/inversify-metadata.js';
import type { Dependency, Id } from '../keys/dependency.js';
import type { AbstractClass } from '../keys/key.js';

const IS_PLUGIN = Symbol.for('@inversifyjs/plugin/isPlugin');

export interface RawBinding {
  readonly id: number;
  readonly type: string;
  /** That of a `ConstantValue`, or the callback of a `DynamicValue`. */
  value?: unknown;
  /** The class of an `Instance` binding. */
  implementationType?: AbstractClass;
  readonly serviceIdentifier: Id;
  /** The callback of a `ResolvedValue`. */
  factory?: unknown;
  /** `isRight` is set once a singleton has been asked for. */
  cache?: { readonly isRight: boolean; readonly value: unknown };
  isSatisfiedBy(request: Constraints): boolean;
}

export interface BindingService {
  get(id: Id): readonly RawBinding[] | undefined;
  getChained(id: Id): Iterable<RawBinding>;
  getById(id: number): readonly RawBinding[] | undefined;
  removeById(id: number): void;
}

export interface Change {
  readonly binding: RawBinding;
  readonly kind: 'bindingAdded' | 'bindingRemoved';
  /** What the planner of the container that changed calls. */
  readonly operations: {
    getPlan: PlanCache['get'];
    getBindings: BindingService['get'];
    getBindingsChained: BindingService['getChained'];
  };
}

export interface Subscriber {
  clearCache(): void;
  invalidateServiceBinding(change: Change): void;
}

export interface PlanCache extends Subscriber {
  /** Asked just before each request is planned. */
  get(request: {
    readonly serviceIdentifier: Id;
    readonly optional: boolean;
    readonly chained?: boolean;
    readonly isMultiple: boolean;
  }): unknown;
  /** The subscriber is held weakly. A child container subscribes its own cache. */
  subscribe(subscriber: Subscriber): void;
}

export interface Internals {
  /** `restore()` replaces these two. */
  readonly bindingService: BindingService;
  readonly activationService: { get(id: Id): unknown };
  readonly planResultCacheService: PlanCache;
}

/** The container may be of another copy of inversify, 7 or 8. */
export function internalsOf(
  container: Pick<Container, 'register'>,
  register = Container.prototype.register,
): Internals {
  let internals: Internals | undefined;
  register.call(
    container,
    class {
      readonly [IS_PLUGIN] = true;
      constructor(_container: Container, context: Internals) {
        internals = context;
      }
      load(): void {}
    },
  );
  return internals as Internals;
}

const standIns = new WeakSet<object>();

/** Whether it is a function of ours, which inversify takes for a class. */
export function isStandIn(type: object): boolean {
  return standIns.has(type);
}

export function writeMetadata(type: object, metadata: ClassMetadata): void {
  standIns.add(type);
  Reflect.defineMetadata(CLASS_METADATA, metadata, type);
}

class Caught {
  value: unknown;

  set slot(value: unknown) {
    this.value = value;
  }

  done(): void {}
}

/** Under `jitless: false` inversify waits before it assigns, unless the class has a hook. */
const CATCHER_HOOKS = { ...NO_HOOKS, postConstructMethodNames: new Set(['done']) };

/**
 * A class whose `value` is the dependency's, or a promise of it if that takes async work. inversify has no such
 * lookup, but it assigns a property before it looks at what the value is, so a setter can catch either.
 */
export function catcherOf(dependency: Dependency): new () => { readonly value: unknown } {
  // Each lookup needs a class of its own for its metadata, but objects of one shape are much faster to fill.
  const Catcher = function (): Caught {
    return new Caught();
  };
  const properties = new Map([['slot', elementOf(dependency)]]);
  writeMetadata(Catcher, {
    constructorArguments: [],
    properties,
    lifecycle: CATCHER_HOOKS,
    scope: undefined,
  });
  return Catcher as unknown as new () => Caught;
}

/** Whether `isBound` asks, which writes its request as a literal where the planner has a class. */
export function isAskedByIsBound(request: object): boolean {
  return Object.hasOwn(request, 'getAncestor');
}

/** Whether this is inversify's complaint that a sync lookup met a promise. */
export function isUnexpectedlyAsync(error: unknown): boolean {
  return String((error as Error | undefined)?.message).startsWith('Unexpected asynchronous service');
}

/** Has inversify make that complaint. */
export function refuseAsync(id: Id, promise: unknown): unknown {
  const container = new Container();
  container.bind(id).toDynamicValue(() => promise);
  return container.get(id);
}
