import { classOf, isObject, isThenable } from '../../../common/dist/index.js';
import { hasAnnotations } from '../annotations/annotation.js';
import {
  ConfigurationException,
  describeThrown,
  ProvisionException,
  type Fault,
} from '../errors/exceptions.js';
import { describeBinding, lifetimeOf, type Binding, type Construction } from '../graph/binding.js';
import { construct } from '../injection/blueprint.js';
import { isContextual, Scopes } from '../injection/scope.js';
import { labelOf, type Dependency } from '../keys/dependency.js';
import type { Class, Provider } from '../keys/key.js';
import { withCleanUp } from '../scopes/clean-up.js';
import { claimWhenMade } from '../scopes/disposal.js';
import type { Variance } from '../weaving/method.js';
import type { Prototypes, Weaver } from '../weaving/weaver.js';
import { assistedFactory } from './assisted.js';
import type { Closers } from './closers.js';
import { conceal, revealAll } from './doubles.js';
import { blame } from './explain.js';
import type { Listeners } from './listeners.js';
import { tracingOf, type Tracing } from './tracing.js';

/** What a producer needs of its injector. */
export interface ProducerHost {
  readonly listeners: Listeners;
  readonly isClosed: boolean;
  providerOf(dependency: Dependency): Provider<unknown>;
  lint(subject: string, lints: readonly Fault[]): void;
  warn(message: string): void;
  readonly table: { readonly version: number };
}

type Note = (value: object) => void;

const VARIANCES: readonly Variance[] = ['nothing', 'context', 'arguments'];

let clock = 0;

/** Makes the values of one binding from those of its dependencies, whether a plan or inversify has gathered them. */
export class Producer {
  /** Rises with the time at which a value was last made. */
  builtAt = 0;
  /** Set once a value has come as a promise. */
  wasAsync = false;
  /** Present if an `onClose` is to be given its values. */
  closers: Closers | undefined;
  readonly #weaver: Weaver;
  #variance: Variance = 'nothing';
  #woven: Class<object> | undefined;
  #prototypes: Prototypes | undefined;
  #factory: unknown;
  /** The prototypes of the values that have been searched for idle annotations. */
  #inspected: WeakSet<object> | undefined;
  #isBuilding = false;
  readonly #tracing: Tracing | undefined;

  constructor(
    readonly binding: Binding,
    private readonly host: ProducerHost,
  ) {
    this.#weaver = binding.environment.settings.weaver;
    if (isContextual(binding.scope)) this.#variance = 'context';
    if (binding.recipe.kind === 'assisted') this.#variance = 'arguments';
    this.#tracing = tracingOf(binding);
  }

  /** The value of a binding that has one from the start. */
  get constant(): unknown {
    const { recipe } = this.binding;
    if (recipe.kind !== 'assisted') return 'value' in recipe ? conceal(recipe.value) : undefined;
    const providerOf = (dependency: Dependency): Provider<unknown> => this.host.providerOf(dependency);
    return (this.#factory ??= assistedFactory(recipe, providerOf, (values) => this.#assist(recipe, values)));
  }

  /** The class, if there is nothing to do for a value but call its constructor. */
  get plainClass(): Class<object> | undefined {
    const { recipe, environment } = this.binding;
    if (recipe.kind !== 'class' || recipe.blueprint.members.length > 0 || this.closers) return undefined;
    if (environment.settings.listeners.length > 0 || lifetimeOf(this.binding) === Scopes.SINGLETON)
      return undefined;
    try {
      return this.#weave(recipe);
    } catch (error) {
      throw blame(error, this.binding);
    }
  }

  /** A later binding can make objects differ that were alike. Returns whether a subclass has had to be given up. */
  vary(variance: Variance): boolean {
    if (VARIANCES.indexOf(variance) <= VARIANCES.indexOf(this.#variance)) return false;
    const wasWoven = this.#woven !== undefined;
    [this.#variance, this.#woven, this.#prototypes] = [variance, undefined, undefined];
    return wasWoven;
  }

  /** If an interceptor compares its objects, has what they are built from traced, and returns true. */
  traceNeeds(): boolean {
    return !!this.#tracing?.traceNeeds(this.host.table.version);
  }

  /** Does the weaving, so that its faults show before the first lookup. */
  prepare(): void {
    const { recipe } = this.binding;
    if ('type' in recipe) this.#weave(recipe);
    else if ('value' in recipe) this.#adopt(recipe.value);
  }

  /** Finds what it can of those faults, and neither builds nor changes anything. */
  rehearse(): void {
    const { recipe, declaration } = this.binding;
    if ('type' in recipe) this.host.lint(labelOf(recipe.type), this.#weaver.lintsOf(recipe.type, 'injector'));
    if ('type' in recipe) this.#weaver.rehearse(recipe.type, this.#variance);
    else if (!('value' in recipe)) return;
    else if (declaration?.isIntercepted) this.#weaver.rehearseOn(recipe.value as object);
    else this.#adopt(recipe.value);
  }

  /** The value, or a promise of it. */
  make(values: unknown[], isAsync: boolean): unknown {
    const { recipe } = this.binding;
    try {
      if (recipe.kind === 'attached') return conceal(recipe.fetch(isAsync));
      return lifetimeOf(this.binding) === Scopes.SINGLETON ? this.#makeSingleton(values) : this.#make(values);
    } catch (error) {
      return this.fail(error, isAsync);
    }
  }

  /**
   * In an async lookup a throw becomes a rejection. inversify would otherwise drop the promises of the dependencies
   * beside this one, and a singleton would be tried again for each of its users.
   */
  fail(error: unknown, isAsync: boolean): Promise<never> {
    if (!isAsync) throw blame(error, this.binding);
    return Promise.reject(blame(error, this.binding));
  }

  #makeSingleton(values: unknown[]): unknown {
    if (this.#isBuilding) {
      throw new ProvisionException(
        `${describeBinding(this.binding)}, is a singleton and was asked for while it was being built. ` +
          "Call the provider's get() from a method, not from the constructor.",
      );
    }
    const value = withCleanUp(
      () => ((this.#isBuilding = true), this.#make(values)),
      () => (this.#isBuilding = false),
    );
    return claimWhenMade(value);
  }

  #make(values: unknown[]): unknown {
    const { binding } = this;
    if (binding.recipe.kind === 'constant' || binding.recipe.kind === 'assisted') return this.constant;
    const given = values.map((each, at) => revealAll(each, binding.recipe.points[at]?.dependency.multiple));
    const tracer = this.#tracing?.tracerFor(given, this.host.table.version);
    const build = (note?: Note): unknown => {
      const made = this.#build(given, note);
      return this.host.listeners.announce(binding, this.closers ? this.closers.track(made) : made);
    };
    const value = tracer ? tracer.trace(given, build) : build();
    this.builtAt = ++clock;
    if (!isThenable(value)) return value;
    this.wasAsync = true;
    // What it looks up before it settles is older than it is.
    return Promise.resolve(value).then((settled) => ((this.builtAt = ++clock), settled));
  }

  #build(values: unknown[], note: Note | undefined): unknown {
    const { recipe } = this.binding;
    if (recipe.kind === 'class') return conceal(this.#construct(recipe, values, note));
    if (!('factory' in recipe)) return this.constant;
    const { factory } = recipe;
    const value = conceal(factory(...values));
    if (!isThenable(value)) return this.#accept(value, note);
    return Promise.resolve(value).then(
      (settled) => this.#accept(settled, note),
      (error: unknown) => this.fail(error, true),
    );
  }

  #construct(recipe: Construction, values: unknown[], note: Note | undefined): object {
    if (recipe.problems?.length) {
      const faults = recipe.problems.map((message) => ({ kind: 'bad-injection' as const, message }));
      throw new ConfigurationException(labelOf(recipe.type), faults);
    }
    const object = construct(recipe.blueprint, this.#weave(recipe), values);
    note?.(object);
    return object;
  }

  #weave({ type }: Construction): Class<object> {
    if (this.#woven) return this.#woven;
    this.host.lint(labelOf(type), this.#weaver.lintsOf(type, 'injector'));
    return (this.#woven = this.#weaver.subclass(type, { variesBy: this.#variance, kin: this.#tracing?.kin }));
  }

  #assist(recipe: Construction, values: unknown[]): object {
    const build = (note?: Note): object => this.#construct(recipe, values, note);
    const product = (this.#tracing?.kin?.trace(values, build) ?? build()) as object;
    const calls = [...recipe.blueprint.hooks.postConstructMethodNames].map((name): unknown =>
      Reflect.apply(Reflect.get(product, name) as () => unknown, product, []),
    );
    const name = labelOf(recipe.type);
    if (this.host.isClosed) {
      // A listener could set it up, but never end it.
      if (this.binding.environment.settings.listeners.length > 0 && hasAnnotations(recipe.type))
        this.host.warn(
          `${name} was built after its injector had closed, so it gets no lifecycle. Build it sooner.`,
        );
      return product;
    }
    const announced = this.host.listeners.announce(this.binding, product);
    this.builtAt = ++clock;
    const pending = [...calls, announced].filter((result) => result !== product && isThenable(result));
    if (pending.length === 0) return product;

    Promise.all(pending).catch((error) =>
      this.host.warn(`${name} could not be set up. ${describeThrown(error)}`),
    );
    const message =
      `${name} has async work to do when it is built, but its assisted factory cannot wait, and returns it unfinished.\n` +
      'Remedy: make the hook sync, or move the work into a method that the caller awaits.';
    this.host.lint(name, [{ kind: 'provision', message }]);
    return product;
  }

  #accept(value: unknown, note: Note | undefined): unknown {
    if (value === undefined && this.binding.recipe.kind !== 'dynamic') {
      throw new ProvisionException(
        `${describeBinding(this.binding)}, gave undefined. Return a value, or null for "none".`,
      );
    }
    if (note && Object(value) === value) note(value as object);
    else this.#tracing?.handOver(value);
    this.#adopt(value);
    return value;
  }

  /** Weaves an object that we did not construct, or says so if that was probably meant. */
  #adopt(value: unknown): void {
    const isIntercepted = !!this.binding.declaration?.isIntercepted;
    const prototype = isObject(value) && Reflect.getPrototypeOf(value);
    if (prototype && !this.#inspected?.has(prototype) && !this.#weaver.isStub(value)) {
      const remedy = 'Add .intercepted() to its binding, or call injector.intercept(object).';
      this.host.lint(
        labelOf(classOf(value)),
        this.#weaver.lintsOfUnwoven(prototype, isIntercepted ? undefined : remedy),
      );
      (this.#inspected ??= new WeakSet()).add(prototype);
    }
    if (!isIntercepted) return;
    const objects = { variesBy: this.#variance, kin: this.#tracing?.kin };
    this.#weaver.intercept(value as object, objects, (this.#prototypes ??= new WeakMap()));
  }
}
