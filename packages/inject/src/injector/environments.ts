import { Resolver } from '../container/resolver.js';
import { Lints } from '../errors/lints.js';
import { Warnings } from '../errors/warnings.js';
import type { Settings } from '../graph/binding.js';
import { INVERSIFY_SCOPES } from '../injection/scope.js';
import type { Id } from '../keys/dependency.js';
import type { Class } from '../keys/key.js';
import type { Configuration } from '../modules/configuration.js';
import { Weaver } from '../weaving/weaver.js';
import { Injector } from './injector.js';
import type { InjectorOptions } from './options.js';

/** The resolver for an injector or a private module, with no bindings yet. `face` makes its `Injector`. */
export function createResolver(
  configuration: Configuration,
  { container = {}, lint }: InjectorOptions,
  { parent, isPrivate }: { readonly parent: Resolver | undefined; readonly isPrivate: boolean },
  face: (resolver: Resolver) => Injector,
): Resolver {
  const inherited = parent?.table.settings;
  const construct = (id: Class): unknown => resolver.get(resolver.require({ id, isLinkTarget: true }));
  const builtIns = new Map<Id, unknown>([[Warnings, new Warnings()]]);
  const settings: Settings = {
    scopes: configuration.scopes,
    weaver: new Weaver(configuration, construct, inherited?.weaver),
    listeners: [...new Set([...(inherited?.listeners ?? []), ...configuration.listeners])],
    requiresExplicitBindings: configuration.requiresExplicitBindings || !!inherited?.requiresExplicitBindings,
    required: new Set([
      ...(inherited?.required ?? []),
      ...configuration.requirements.map(({ dependency }) => dependency.id),
    ]),
    autobind: container.autobind ?? false,
    defaultScope: INVERSIFY_SCOPES[container.defaultScope ?? 'Transient'],
    builtIns,
  };
  const resolver = new Resolver(settings, container, parent?.lints ?? new Lints(lint), parent, isPrivate);
  builtIns.set(Injector, face(resolver));
  return resolver;
}
