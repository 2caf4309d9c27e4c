// In inversify 7 and 8, a binding's class is replaced when the binding is added, and whenever it is read for a plan.
import type { Container, GetOptions } from 'inversify';
import { hasMethods, around } from '../../../common/dist/index.js';
import { internalsOf, type Internals } from '../container/internals.js';
import type { Attached } from '../graph/binding.js';
import type { Id } from '../keys/dependency.js';
import { Attachment, type HostBinding, type Observer } from './attachment.js';
import type { HostWeaver } from './host-weaver.js';

interface Binding extends HostBinding {
  readonly cache: { readonly isRight: boolean; readonly value: unknown };
  value?: unknown;
  factory?: unknown;
}

/** The bindings of one container. A `restore` replaces it. */
interface Service {
  getById(id: unknown): unknown;
  getNonParentBindings(id: unknown): Iterable<Binding> | undefined;
  getNonParentBoundServices(): Iterable<unknown>;
}

interface Tie {
  readonly internals: Internals;
  attachment: Attachment;
}

const ties = new WeakMap<object, Tie>();
/** By the services of attached containers, and by those of their ancestors, whose bindings they use too. */
const [own, above] = [new WeakMap<Service, Tie>(), new WeakMap<Service, Tie>()];
const patched = new WeakSet<object>();
const inspecting = new WeakSet<object>();

/** A service hides its parent, but passes on the search for an id that it does not have. */
class Probe {
  readonly services: Service[] = [];
}

function lineageOf(service: Service): Service[] {
  const probe = new Probe();
  service.getById(probe);
  return probe.services;
}

function attachmentOf(service: Service): Attachment | undefined {
  const found = [...lineageOf(service).map((each) => own.get(each)), above.get(service)];
  return found.find((tie) => tie?.attachment.isLive)?.attachment;
}

function weave(binding: Binding, attachment: Attachment, isComplete: boolean): void {
  const type = attachment.classFor(binding, isComplete);
  if (type) binding.implementationType = type;
  if (binding.type === 'ConstantValue' && isComplete) attachment.inspect(binding, binding.value);
  const name = binding.type === 'DynamicValue' ? 'value' : binding.type === 'ResolvedValue' && 'factory';
  if (!name || !isComplete || inspecting.has(binding[name] as object)) return;
  const callback = binding[name] as (...args: unknown[]) => unknown;
  binding[name] = (...args: unknown[]): unknown => attachment.inspect(binding, callback(...args));
  inspecting.add(binding[name] as object);
}

/** Children that exist already cannot be found, so this is done once for all containers of this inversify. */
function patch(prototype: Service): void {
  if (patched.has(prototype)) return;
  patched.add(prototype);
  around(prototype, 'getById', (service, proceed, [id]) => {
    if (id instanceof Probe) id.services.push(service);
    return proceed();
  });
  around(prototype, 'getNonParentBindings', (service, proceed) => {
    const bindings = proceed() as Iterable<Binding> | undefined;
    const attachment = bindings && attachmentOf(service);
    if (!attachment) return bindings;
    const all = [...bindings];
    for (const binding of all) weave(binding, attachment, true);
    return all;
  });
  // inversify may plan with a binding as soon as it has added it, before its scope is known.
  around(prototype, 'set', (service, proceed, [binding]) => {
    const attachment = attachmentOf(service);
    if (attachment) weave(binding as Binding, attachment, false);
    return proceed();
  });
}

function serviceOf({ bindingService }: Internals): Service {
  return bindingService as unknown as Service;
}

function claimServices(tie: Tie): void {
  const [service, ...ancestors] = lineageOf(serviceOf(tie.internals));
  own.set(service as Service, tie);
  for (const ancestor of ancestors) above.set(ancestor, tie);
}

function watch(tie: Tie): void {
  const cache = tie.internals.planResultCacheService;
  for (const name of ['get', 'getByServiceIdentifier'])
    around(cache, name, (_, proceed) => (tie.attachment.observer.noteLookup(), proceed()));
  for (const name of ['clearCache', 'invalidateServiceBinding'])
    around(
      cache,
      name,
      (_, proceed) => (claimServices(tie), tie.attachment.observer.noteChange(), proceed()),
    );
}

/** inversify's own, and not that of a subclass, which may take a plugin for the user's. */
function registerOf(container: Container): Container['register'] {
  let holder: Container = container;
  while (hasMethods(Reflect.getPrototypeOf(holder), 'register'))
    holder = Reflect.getPrototypeOf(holder) as Container;
  return Reflect.get(holder, 'register');
}

export function attachmentOf7(container: object): Attachment | undefined {
  return ties.get(container)?.attachment;
}

export function attach7(container: Container, host: HostWeaver, observer: Observer): Attached {
  const internals =
    ties.get(container)?.internals ??
    (hasMethods(container, 'register') ? internalsOf(container, registerOf(container)) : undefined);
  const service = internals && serviceOf(internals);
  if (
    !internals ||
    !service ||
    !hasMethods(service, 'getById', 'getNonParentBindings', 'getNonParentBoundServices', 'set')
  )
    throw new TypeError(
      'attach() cannot reach into this release of inversify. Install inversify 6, 7.7 or later, or 8.',
    );
  patch(Reflect.getPrototypeOf(service) as Service);

  const activates = (id: unknown): boolean => internals.activationService.get(id as Id) !== undefined;
  const attachment = new Attachment(host, observer, activates);
  const tie = ties.get(container) ?? { internals, attachment };
  if (!ties.has(container)) watch(tie);
  ties.set(container, Object.assign(tie, { attachment }));
  // Until the container is claimed, reading its bindings weaves none.
  for (const id of service.getNonParentBoundServices())
    for (const { type, cache } of service.getNonParentBindings(id) ?? [])
      if (type === 'Instance' && cache.isRight) host.adopt(cache.value);
  internals.planResultCacheService.clearCache();

  const optionsOf = (name: unknown): GetOptions | undefined =>
    name === undefined ? undefined : ({ name } as GetOptions);
  return {
    has: (id, name) => container.isBound(id, optionsOf(name)),
    get: (id, name, isAsync) =>
      isAsync ? container.getAsync(id, optionsOf(name)) : container.get(id, optionsOf(name)),
  };
}
