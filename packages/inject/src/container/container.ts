import {
  Container,
  type BindingActivation,
  type BindToFluentSyntax,
  type ContainerModule,
  type ContainerOptions,
  type GetAllOptions,
  type GetOptions,
  type InspectCurrentPlanOptions,
  type PlanInspection,
  type ResolutionContext,
  type ServiceIdentifier,
} from 'inversify';
import { isThenable } from '../../../common/dist/index.js';
import { captureOrigin, type Origin } from '../errors/source.js';
import type { Binding } from '../graph/binding.js';
import type { Dependency, Id } from '../keys/dependency.js';
import { attachInstead, isInversify6Module, type InversifyModule } from '../modules/module.js';
import { reveal, revealAll } from './doubles.js';
import { weavingSyntax, withOurContext, type SyntaxHost } from './fluent.js';
import { refuseAsync } from './internals.js';
import { OLDER_CONTAINER, OLDER_MODULE_OPTIONS } from './older-api.js';
import type { Runtime } from './runtime.js';

/** What the container needs of its injector. */
export interface ContainerHost extends Runtime {
  /** Makes the just-in-time bindings for a lookup. Its faults are left for inversify to report. */
  prepareLookup(dependency: Dependency, autobind: boolean): void;
  /** The same for a plain lookup. If a compiled plan can answer it, that is run, and otherwise `viaInversify`. */
  lookUp(id: Id, viaInversify: () => unknown): unknown;
  prepareBinding(binding: Binding): void;
}

/** The same module, with a `bind` that weaves. It keeps its id, so that `unload` finds its bindings. */
function weavingModule(
  host: SyntaxHost,
  module: InversifyModule,
  modules: readonly string[],
): ContainerModule {
  if (isInversify6Module(module))
    throw new TypeError(`This ContainerModule cannot be loaded. ${attachInstead('6')}`);
  const load: InversifyModule['load'] = (options) => {
    const weaving = <T>(
      syntax: BindToFluentSyntax<T>,
      id: ServiceIdentifier<T>,
      origin: Origin,
    ): typeof syntax => weavingSyntax(host, syntax, id, { origin, modules });
    const ours: typeof options = {
      ...OLDER_MODULE_OPTIONS,
      ...options,
      bind: (id) => weaving(options.bind(id), id, captureOrigin(ours.bind)),
      rebind: (id) => weaving(options.rebind(id), id, captureOrigin(ours.rebind)),
      rebindAsync: async (id) => {
        const origin = captureOrigin(ours.rebindAsync);
        return weaving(await options.rebindAsync(id), id, origin);
      },
      onActivation: (id, activation) => {
        options.onActivation(id, withOurContext(host, activation));
        host.runtime.table.noteChange();
      },
    };
    return module.load(ours);
  };
  return { id: module.id, load } as ContainerModule;
}

function withOwnParent(options: ContainerOptions): ContainerOptions {
  if (options.parent === undefined || options.parent instanceof Container) return options;
  throw new TypeError(
    `The \`parent\` container cannot be used. ${attachInstead('6, 7 or a second copy of 8')}`,
  );
}

/** An inversify container that weaves the classes it is given. */
export class WeavingContainer extends Container {
  readonly #host: ContainerHost;
  readonly #syntaxHost: SyntaxHost;

  static {
    for (const [name, value] of Object.entries(OLDER_CONTAINER) as [string, unknown][])
      Object.defineProperty(this.prototype, name, { value, writable: true, configurable: true });
  }

  constructor(host: ContainerHost, options: ContainerOptions) {
    // inversify's own autobinding would skip the weaving, so the host does it instead.
    super({ ...withOwnParent(options), autobind: undefined });
    this.#host = host;
    this.#syntaxHost = {
      runtime: host,
      contextFor: (context) => this.#contextFor(context),
      onAdd: (binding) => host.prepareBinding(binding),
    };
  }

  /** Loads a module while the injector is being created, and tells `onAdd` of each of its bindings. */
  static install(
    container: WeavingContainer,
    module: InversifyModule,
    modules: readonly string[],
    onAdd: (binding: Binding) => void,
  ): void {
    const host = container.#syntaxHost;
    const noting = { ...host, onAdd: (binding: Binding) => (host.onAdd(binding), onAdd(binding)) };
    Container.prototype.load.call(container, weavingModule(noting, module, modules));
  }

  override bind<T>(id: ServiceIdentifier<T>): BindToFluentSyntax<T> {
    return this.#weaving(super.bind(id), id, captureOrigin(WeavingContainer.prototype.bind));
  }

  override rebind<T>(id: ServiceIdentifier<T>): BindToFluentSyntax<T> {
    return this.#weaving(super.rebind(id), id, captureOrigin(WeavingContainer.prototype.rebind));
  }

  override async rebindAsync<T>(id: ServiceIdentifier<T>): Promise<BindToFluentSyntax<T>> {
    const origin = captureOrigin(WeavingContainer.prototype.rebindAsync);
    return this.#weaving(await super.rebindAsync(id), id, origin);
  }

  override load(...modules: ContainerModule[]): void {
    const refusingAsync = ({ id, load }: ContainerModule): InversifyModule => ({
      id,
      load(options) {
        const result = load(options);
        if (!isThenable(result)) return;
        result.catch(() => {});
        throw new TypeError(
          `This ContainerModule is async, so use loadAsync(). Is load() async in your code? ${attachInstead('7')}`,
        );
      },
    });
    super.load(...(this.#weavingModules(modules).map(refusingAsync) as ContainerModule[]));
  }

  override loadAsync(...modules: ContainerModule[]): Promise<void> {
    return super.loadAsync(...this.#weavingModules(modules));
  }

  override onActivation<T>(id: ServiceIdentifier<T>, activation: BindingActivation<T>): void {
    super.onActivation(id, withOurContext(this.#syntaxHost, activation));
    this.#host.table.noteChange();
  }

  override register(...args: Parameters<Container['register']>): void {
    super.register(...args);
    this.#host.table.extend('a plugin');
  }

  override snapshot(): void {
    this.#host.table.noteSnapshot();
    super.snapshot();
  }

  override restore(): void {
    this.#host.table.noteRestore();
    super.restore();
  }

  override isBound(...args: Parameters<Container['isBound']>): boolean {
    this.#host.table.noteLookup();
    return super.isBound(...args);
  }

  override get<T>(id: ServiceIdentifier<T>, options?: GetOptions): T {
    if (options) return reveal(super.get(id, this.#prepare(id, options, false))) as T;
    this.#host.table.noteLookup();
    const value = this.#host.lookUp(id, () => super.get(id));
    return (isThenable(value) ? refuseAsync(id, value) : reveal(value)) as T;
  }

  override async getAsync<T>(id: ServiceIdentifier<T>, options?: GetOptions): Promise<T> {
    return super.getAsync(id, this.#prepare(id, options, false));
  }

  override getAll<T>(id: ServiceIdentifier<T>, options?: GetAllOptions): T[] {
    return super.getAll(id, this.#prepare(id, options, true)).map(reveal) as T[];
  }

  override async getAllAsync<T>(id: ServiceIdentifier<T>, options?: GetAllOptions): Promise<T[]> {
    return super.getAllAsync(id, this.#prepare(id, options, true));
  }

  override inspectCurrentPlan(id: ServiceIdentifier, options?: InspectCurrentPlanOptions): PlanInspection {
    return super.inspectCurrentPlan(id, this.#prepare(id, options, options?.isMultiple ?? false));
  }

  /** The context may be a child container's. */
  #contextFor(context: ResolutionContext): ResolutionContext {
    const prepared =
      <Result>(lookUp: (id: ServiceIdentifier, options?: GetAllOptions) => Result, multiple: boolean) =>
      (id: ServiceIdentifier, options?: GetAllOptions): Result =>
        revealAll(lookUp(id, this.#prepare(id, options, multiple)), multiple) as Result;
    return {
      ...context,
      get: prepared(context.get, false),
      getAsync: prepared(context.getAsync, false),
      getAll: prepared(context.getAll, true),
      getAllAsync: prepared(context.getAllAsync, true),
    } as ResolutionContext;
  }

  #weaving<T>(
    syntax: BindToFluentSyntax<T>,
    id: ServiceIdentifier<T>,
    origin: Origin,
  ): BindToFluentSyntax<T> {
    return weavingSyntax(this.#syntaxHost, syntax, id, { origin, modules: [] });
  }

  #weavingModules(modules: readonly ContainerModule[]): ContainerModule[] {
    return modules.map((module) => weavingModule(this.#syntaxHost, module, ['ContainerModule']));
  }

  #prepare<Options extends GetAllOptions>(
    id: ServiceIdentifier,
    options: Options | undefined,
    multiple: boolean,
  ): Options | undefined {
    const {
      name,
      optional,
      chained,
      tag,
      autobind = this.#host.table.settings.autobind,
    }: GetAllOptions = options ?? {};
    const tags = tag && new Map([[tag.key, tag.value]]);
    this.#host.table.noteLookup();
    this.#host.prepareLookup({ id, name, optional, chained, tags, multiple }, autobind);
    return options?.autobind ? { ...options, autobind: false } : options;
  }
}
