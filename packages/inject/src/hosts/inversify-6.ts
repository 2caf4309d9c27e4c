// inversify 6 compares a binding's class when it plans, as for `whenInjectedInto`. So its bindings stay as they are, and
// each request is given a view of its binding just before it is resolved.
import { around } from '../../../common/dist/index.js';
import type { Attached } from '../graph/binding.js';
import { Attachment, type HostBinding, type Observer } from './attachment.js';
import type { HostWeaver } from './host-weaver.js';

interface Binding extends HostBinding {
  readonly cache?: unknown;
  readonly dynamicValue?: (...args: unknown[]) => unknown;
}

interface Context {
  readonly container: Container6;
}

export interface Container6 {
  readonly parent: Container6 | null;
  readonly _bindingDictionary: { traverse(visit: (id: unknown, bindings: Binding[]) => void): void };
  readonly _activations?: { hasKey(id: unknown): boolean };
  createChild(): Container6;
  bind(id: unknown): { toDynamicValue(build: (context: Context) => unknown): unknown };
  isBound(id: unknown): boolean;
  isBoundNamed(id: unknown, name: unknown): boolean;
  get(id: unknown): unknown;
  getAsync(id: unknown): unknown;
  getNamed(id: unknown, name: unknown): unknown;
  getNamedAsync(id: unknown, name: unknown): unknown;
}

const CHANGES = ['bind', '_bind', 'unbind', 'unbindAll', 'unload', 'restore', '_removeServiceFromDictionary'];

const attachments = new WeakMap<object, Attachment>();
const patched = new WeakSet<object>();

function attachmentOf(start: Container6): Attachment | undefined {
  for (let container: Container6 | null = start; container; container = container.parent)
    if (attachments.get(container)?.isLive) return attachments.get(container);
  return undefined;
}

function viewOf(binding: Binding, attachment: Attachment): Binding {
  const { type, cache, dynamicValue } = binding;
  if (type === 'ConstantValue') attachment.inspect(binding, cache);
  const [name, replacement] =
    type === 'DynamicValue'
      ? [
          'dynamicValue',
          (...args: unknown[]) => attachment.inspect(binding, dynamicValue?.apply(binding, args)),
        ]
      : ['implementationType', attachment.classFor(binding, true)];
  if (!replacement || replacement === binding.implementationType) return binding;
  return new Proxy(binding, {
    get: (_, key): unknown => (key === name ? replacement : Reflect.get(binding, key)),
  });
}

/** Children that exist already cannot be found, so this is done once for all containers of this inversify. */
function patch(container: Container6): void {
  const [scratch, key] = [container.createChild(), Symbol('context')];
  scratch.bind(key).toDynamicValue((context) => context);
  const prototype = Reflect.getPrototypeOf(scratch.get(key) as Context) as Context;
  if (patched.has(prototype)) return;
  if (!('setCurrentRequest' in prototype))
    throw new TypeError('attach() needs inversify 6 or later. Update it.');
  patched.add(prototype);
  around(prototype, 'setCurrentRequest', (context, proceed, [given]) => {
    const [attachment, request] = [attachmentOf(context.container), given as { bindings: Binding[] }];
    attachment?.observer.noteLookup();
    if (attachment) request.bindings = request.bindings.map((binding) => viewOf(binding, attachment));
    return proceed();
  });
}

export function attachmentOf6(container: Container6): Attachment | undefined {
  return attachments.get(container);
}

export function attach6(container: Container6, host: HostWeaver, observer: Observer): Attached {
  patch(container);
  container._bindingDictionary.traverse((_, bindings) => {
    for (const { type, cache } of bindings) if (type === 'Instance') host.adopt(cache);
  });
  for (const name of attachments.has(container) ? [] : CHANGES)
    around(container, name, (_, proceed) => (attachments.get(container)?.observer.noteChange(), proceed()));
  attachments.set(container, new Attachment(host, observer, (id) => !!container._activations?.hasKey(id)));

  return {
    has: (id, name) => (name === undefined ? container.isBound(id) : container.isBoundNamed(id, name)),
    get: (id, name, isAsync) =>
      name === undefined
        ? container[isAsync ? 'getAsync' : 'get'](id)
        : container[isAsync ? 'getNamedAsync' : 'getNamed'](id, name),
  };
}
