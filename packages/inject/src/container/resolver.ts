import type { ContainerOptions } from 'inversify';
import { isThenable } from '../../../common/dist/index.js';
import { disclose, watchers } from '../disclosure.js';
import {
  ConfigurationException,
  LintException,
  ProvisionException,
  type Fault,
} from '../errors/exceptions.js';
import type { Lints } from '../errors/lints.js';
import { Warnings } from '../errors/warnings.js';
import { nearestBindings, type Binding, type Environment, type Settings } from '../graph/binding.js';
import { checkLookup, plannedSupply, type Manner, type Verdict } from '../graph/check.js';
import { justInTimeBinding, mayBindJustInTime } from '../graph/just-in-time.js';
import { Step } from '../graph/step.js';
import { describeKey, isPlain, labelOf, type Dependency, type Id } from '../keys/dependency.js';
import type { AbstractClass, Provider } from '../keys/key.js';
import { Requests } from '../scopes/requests.js';
import { originals } from '../weaving/originals.js';
import type { Closers } from './closers.js';
import { WeavingContainer, type ContainerHost } from './container.js';
import { conceal, reveal } from './doubles.js';
import { explain, madeAsynchronously } from './explain.js';
import { Gateway } from './gateway.js';
import { Listeners } from './listeners.js';
import { asyncBehind, Lookups, type Lookup } from './lookups.js';
import { Nesting } from './nesting.js';
import { Producer, type ProducerHost } from './producer.js';
import { register } from './register.js';
import { testInversify } from './self-test.js';
import { BindingTable } from './table.js';

const resolvers = new WeakMap<Environment, Resolver>();

export function resolverOf(environment: Environment): Resolver {
  return resolvers.get(environment) as Resolver;
}

/**
 * Runs the lookups of one injector or private module: it has them checked, adds the bindings that they need, and runs
 * their plans. Each has a container of its own, which reaches its parent's through bridges. inversify's own hierarchy
 * would let a child's bindings leak into its parent's objects.
 */
export class Resolver implements ContainerHost, ProducerHost {
  readonly container: WeavingContainer;
  readonly table: BindingTable;
  readonly gateway: Gateway;
  readonly requests: Requests;
  readonly listeners: Listeners;
  /** For each of its bindings whose values an `onClose` is to be given. */
  closers: Map<Binding, Closers> | undefined;
  readonly #nesting: Nesting;
  readonly #producers = new WeakMap<Binding, Producer>();
  readonly #mayGenerateSource: boolean;
  #lookups: Lookups;
  #state: 'starting' | 'running' | 'checked only' | 'closed' = 'starting';

  constructor(
    settings: Settings,
    options: ContainerOptions,
    readonly lints: Lints,
    parent: Resolver | undefined,
    isPrivate: boolean,
  ) {
    testInversify();
    this.container = new WeavingContainer(this, parent ? { ...options, parent: undefined } : options);
    this.table = new BindingTable(this.container, settings, parent?.table, isPrivate);
    this.gateway = new Gateway(this.container, this.table);
    this.requests = parent?.requests ?? new Requests();
    this.listeners = new Listeners(settings.listeners, this.requests);
    this.#nesting = parent ? parent.#nesting : new Nesting();
    this.#mayGenerateSource = options.jitless === false;
    this.#lookups = new Lookups(this, -1, false);
    resolvers.set(this.table, this);
    this.table.onOutsideClass = (type) => this.#lintOutsideClass(type);
    if (options.parent && !parent) this.table.extend('a parent container');
    if (settings.autobind && !parent) this.table.onMissing((id) => this.#autobind(id));
  }

  get isClosed(): boolean {
    return this.#state === 'closed';
  }

  enter(state: 'running' | 'checked only' | 'closed'): void {
    this.#state = state;
    if (state === 'closed') this.table.noteClosed();
  }

  /** The plain lookup of `key`, if it has been made since the bindings last changed. */
  known(key: unknown): Lookup | undefined {
    const lookups = this.#lookups;
    return this.#state === 'running' && lookups.version === this.table.version
      ? lookups.plain.get(key)
      : undefined;
  }

  /** Throws unless the lookup can succeed. */
  require(dependency: Dependency, place?: string): Lookup {
    this.assertUsable(dependency);
    const outcome = this.#plan(dependency, { place });
    if ('run' in outcome) return outcome;
    // Its caller may go on without the value, which a later binding would supply.
    this.table.noteLookup();
    throw new ConfigurationException(describeKey(dependency), outcome.faults());
  }

  get(lookup: Lookup): unknown {
    this.table.noteLookup();
    if (lookup.singleton !== undefined) return lookup.singleton;
    const { dependency } = lookup.supply;
    let value: unknown;
    try {
      value = this.#run(lookup, false);
    } catch (error) {
      throw explain(error, dependency);
    }
    if ((value as Partial<PromiseLike<unknown>> | undefined)?.then === undefined) {
      if (lookup.isSingleton) lookup.singleton = value;
      return value;
    }
    value = conceal(value);
    if (!isThenable(value)) return reveal(value);
    value.then(undefined, () => this.#forgetRejections());
    throw madeAsynchronously(dependency, asyncBehind(this, dependency));
  }

  /** The value, or a promise of it if that takes async work. */
  start(lookup: Lookup, isAsync: boolean): unknown {
    this.table.noteLookup();
    const { dependency } = lookup.supply;
    try {
      const value = conceal(this.#run(lookup, isAsync));
      if (!isThenable(value)) return value;
      return Promise.resolve(value).catch((error: unknown) => {
        this.#forgetRejections();
        throw explain(error, dependency);
      });
    } catch (error) {
      throw explain(error, dependency);
    }
  }

  providerOf(dependency: Dependency): Provider<unknown> {
    let lookup = isPlain(dependency) ? this.known(dependency.id) : undefined;
    const get = (): unknown => {
      if (lookup?.version !== this.table.version || this.#state !== 'running')
        lookup = this.require(dependency);
      const value = this.get(lookup);
      watchers.supplied?.(get, undefined, value);
      return value;
    };
    disclose(get, { kind: 'provider' });
    return { get };
  }

  providerFor({ provides, optional, id, name }: Dependency): unknown {
    if (optional && nearestBindings(this.table, new Step({ id, name, optional })).length === 0)
      return undefined;
    return this.providerOf(provides as Dependency);
  }

  /** Acts on what a check has learnt, apart from its lints. */
  accept(verdict: Verdict): void {
    const { version } = this.table;
    for (const binding of verdict.added) register(resolverOf(binding.environment), binding);
    for (const [binding, variance] of verdict.variances) {
      const owner = resolverOf(binding.environment);
      if (owner.producerOf(binding).vary(variance)) owner.table.noteChange(false);
    }
    if (verdict.isSound && version === this.table.version) this.#current().plans.addAll(verdict.plans);
  }

  lookUp(id: Id, viaInversify: () => unknown): unknown {
    if (this.isClosed) return viaInversify();
    const outcome = this.known(id) ?? this.#plan({ id }, { autobind: this.table.settings.autobind });
    if (!('run' in outcome) || outcome.supply.plans[0]?.isDynamic) return viaInversify();
    return conceal(this.#run(outcome, false));
  }

  prepareLookup(dependency: Dependency, autobind: boolean): void {
    // Closing unbinds the singletons, which must not be bound again just in time.
    if (!this.isClosed) this.#plan(dependency, { autobind });
  }

  prepareBinding(binding: Binding): void {
    // A class is woven at its first lookup, when the check has shown what it depends on.
    if (this.#state === 'running' && 'value' in binding.recipe) this.producerOf(binding).prepare();
  }

  producerOf(binding: Binding): Producer {
    let producer = this.#producers.get(binding);
    if (!producer) this.#producers.set(binding, (producer = new Producer(binding, this)));
    return producer;
  }

  runtimeOf(environment: Environment): Resolver {
    return resolverOf(environment);
  }

  assertUsable(dependency: Dependency): void {
    if (this.#state === 'running' || this.#state === 'starting') return;
    const why = this.isClosed ? 'the injector is closed' : 'an injector in Stage.TOOL builds nothing';
    throw new ProvisionException(`Cannot supply ${describeKey(dependency)}: ${why}.`);
  }

  lint(subject: string, lints: readonly Fault[]): void {
    const faults = this.lints.faults(lints);
    if (faults.length > 0) throw new LintException(subject, faults);
    this.warnOf(lints);
  }

  warnOf(lints: readonly Fault[]): void {
    for (const message of this.lints.warnings(lints)) this.warn(message);
  }

  warn(message: string): void {
    const canBuild = this.#state === 'running' || this.#state === 'starting';
    (canBuild ? (this.get(this.require({ id: Warnings })) as Warnings) : new Warnings()).warn(message);
  }

  #lintOutsideClass(type: AbstractClass): void {
    if (originals.has(type)) return;
    const remedy = 'Its binding is in a plain container, so pass that one to injector.attach(container).';
    this.lint(labelOf(type), this.table.settings.weaver.lintsOfUnwoven(type.prototype as object, remedy));
  }

  #run(lookup: Lookup, isAsync: boolean): unknown {
    return this.#nesting.run(lookup.supply.dependency, lookup.run, isAsync);
  }

  /** Lets every singleton within reach be tried again, if its last attempt was rejected. */
  #forgetRejections(): void {
    for (const table of this.table.reach) table.forgetRejections();
  }

  #current(): Lookups {
    if (this.#lookups.version === this.table.version) return this.#lookups;
    for (const table of this.table.reach) table.refresh();
    return (this.#lookups = new Lookups(this, this.table.version, this.#mayGenerateSource));
  }

  /** Returns the verdict if there are faults. */
  #plan(dependency: Dependency, manner: Manner): Lookup | Verdict {
    const lookups = this.#current();
    if (isPlain(dependency)) {
      const known = lookups.plain.get(dependency.id);
      if (known) return known;
      const planned = plannedSupply(this.table, dependency, lookups.plans);
      if (planned) return lookups.add(planned);
    }

    const [verdict, supply] = checkLookup(this.table, dependency, manner, lookups.plans);
    if (!verdict.isSound) {
      // inversify would have autobound these before it met the fault, and its error should name the same one.
      if (manner.autobind) this.accept(verdict);
      return verdict;
    }
    const faults = this.lints.faults(verdict.lints);
    if (faults.length > 0) throw new LintException(describeKey(dependency), faults);
    this.accept(verdict);
    this.warnOf(verdict.lints);
    return lookups.version === this.table.version ? lookups.add(supply) : this.#plan(dependency, manner);
  }

  #autobind(id: Id): void {
    if (this.isClosed || !mayBindJustInTime(this.table, new Step({ id }), true)) return;
    register(this, justInTimeBinding(this.table, id as AbstractClass, undefined, true));
  }
}
