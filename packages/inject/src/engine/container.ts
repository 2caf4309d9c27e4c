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
import { captureOrigin, type Origin } from '../errors/source.js';
import type { InversifyModule } from '../modules/module.js';
import type { Engine } from './engine.js';
import { weavingSyntax, withOurContext } from './fluent.js';

/** The same module, with a `bind` that weaves. It keeps its id, so that `unload` finds its bindings. */
export function weavingModule(
  engine: Engine,
  module: InversifyModule,
  modules: readonly string[],
): ContainerModule {
  const load: InversifyModule['load'] = (options) => {
    const weaving = <T>(
      syntax: BindToFluentSyntax<T>,
      id: ServiceIdentifier<T>,
      origin: Origin,
    ): typeof syntax => weavingSyntax(engine, syntax, id, { origin, modules });
    const ours: typeof options = {
      ...options,
      bind: (id) => weaving(options.bind(id), id, captureOrigin(ours.bind)),
      rebind: (id) => weaving(options.rebind(id), id, captureOrigin(ours.rebind)),
      rebindAsync: async (id) => {
        const origin = captureOrigin(ours.rebindAsync);
        return weaving(await options.rebindAsync(id), id, origin);
      },
      onActivation: (id, activation) => options.onActivation(id, withOurContext(engine, activation)),
    };
    return module.load(ours);
  };
  return { id: module.id, load } as ContainerModule;
}

/** An inversify container that weaves the classes it is given. */
export class WeavingContainer extends Container {
  readonly #engine: Engine;
  readonly #autobind: boolean;

  constructor(engine: Engine, { autobind, ...options }: ContainerOptions = {}) {
    // inversify's own autobinding would skip the weaving, so the engine does it instead.
    super(options);
    this.#engine = engine;
    this.#autobind = autobind ?? false;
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
    super.load(...this.#weavingModules(modules));
  }

  override loadAsync(...modules: ContainerModule[]): Promise<void> {
    return super.loadAsync(...this.#weavingModules(modules));
  }

  override onActivation<T>(id: ServiceIdentifier<T>, activation: BindingActivation<T>): void {
    super.onActivation(id, withOurContext(this.#engine, activation));
  }

  override snapshot(): void {
    this.#engine.registry.hasSnapshots = true;
    super.snapshot();
  }

  override get<T>(id: ServiceIdentifier<T>, options?: GetOptions): T {
    return super.get(id, this.#prepare(id, options, false));
  }

  override async getAsync<T>(id: ServiceIdentifier<T>, options?: GetOptions): Promise<T> {
    return super.getAsync(id, this.#prepare(id, options, false));
  }

  override getAll<T>(id: ServiceIdentifier<T>, options?: GetAllOptions): T[] {
    return super.getAll(id, this.#prepare(id, options, true));
  }

  override async getAllAsync<T>(id: ServiceIdentifier<T>, options?: GetAllOptions): Promise<T[]> {
    return super.getAllAsync(id, this.#prepare(id, options, true));
  }

  override inspectCurrentPlan(id: ServiceIdentifier, options?: InspectCurrentPlanOptions): PlanInspection {
    return super.inspectCurrentPlan(id, this.#prepare(id, options, options?.isMultiple ?? false));
  }

  /** The context that inversify hands to callbacks, with our just-in-time bindings. It may be a child container's. */
  contextFor(context: ResolutionContext): ResolutionContext {
    const prepared =
      <Result>(lookUp: (id: ServiceIdentifier, options?: GetAllOptions) => Result, multiple: boolean) =>
      (id: ServiceIdentifier, options?: GetAllOptions): Result =>
        lookUp(id, this.#prepare(id, options, multiple));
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
    return weavingSyntax(this.#engine, syntax, id, { origin, modules: [] });
  }

  #weavingModules(modules: readonly ContainerModule[]): ContainerModule[] {
    return modules.map((module) => weavingModule(this.#engine, module, ['ContainerModule']));
  }

  #prepare<Options extends GetAllOptions>(
    id: ServiceIdentifier,
    options: Options | undefined,
    multiple: boolean,
  ): Options | undefined {
    const { name, optional, chained, tag, autobind = this.#autobind }: GetAllOptions = options ?? {};
    const tags = tag && new Map([[tag.key, tag.value]]);
    this.#engine.beforeLookup({ id, name, optional, chained, tags, multiple }, autobind);
    return options?.autobind ? { ...options, autobind: false } : options;
  }
}
