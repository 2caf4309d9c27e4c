// Each library wired for a graph, in its fastest correct configuration. Each is imported only by its own contender.
import type { ContainerOptions } from 'inversify';
import { partsOf, type Counted, type Lifetime, type Part } from './graphs.js';

/** For the request lifetime, it opens a scope and closes it again. */
export type LookUp = (part: Part) => Counted | Promise<Counted>;

/** `onDescribed` is called once the classes have their decorators, if the wiring can tell. */
export type Wiring = (root: Part, lifetime: Lifetime, onDescribed?: () => void) => Promise<LookUp>;

function typesOf(parts: readonly Part[]): Part['type'][] {
  return parts.map(({ type }) => type);
}

/** What the compiler emits under `emitDecoratorMetadata`. */
function emitParameterTypes({ type, needs }: Part): void {
  Reflect.defineMetadata('design:paramtypes', typesOf(needs), type);
}

export function chili(container: ContainerOptions = {}): Wiring {
  return async (root, lifetime, onDescribed) => {
    const { annotate, ChiliModule, createInjector, Inject, Scopes } = await import('chili-di');
    const scope = { unscoped: Scopes.NO_SCOPE, singleton: Scopes.SINGLETON, request: Scopes.REQUEST }[
      lifetime
    ];
    const parts = partsOf(root);
    for (const { type, needs } of parts) annotate(type, Inject(...typesOf(needs)));
    onDescribed?.();
    const injector = createInjector({ container }, new ChiliModule(), (binder) => {
      for (const { type } of parts) binder.bind(type).in(scope);
    });
    if (lifetime !== 'request') return ({ type }) => injector.getInstance(type);
    return ({ type }) => injector.runInRequest(() => injector.getInstance(type));
  };
}

export function inversify(options: ContainerOptions = {}): Wiring {
  return async (root, lifetime, onDescribed) => {
    const { Container, injectable } = await import('inversify');
    const parts = partsOf(root);
    for (const each of parts) {
      emitParameterTypes(each);
      injectable()(each.type);
    }
    const types = typesOf(parts);
    onDescribed?.();
    const container = new Container({
      ...options,
      defaultScope: lifetime === 'singleton' ? 'Singleton' : 'Transient',
    });
    if (lifetime !== 'request') {
      for (const each of types) container.bind(each).toSelf();
      return ({ type }) => container.get(type);
    }
    return ({ type }) => {
      const child = new Container({ parent: container, defaultScope: 'Singleton' });
      for (const each of types) child.bind(each).toSelf();
      const value = child.get(type);
      child.unbindAll();
      return value;
    };
  };
}

export const tsyringe: Wiring = async (root, lifetime) => {
  await import('reflect-metadata');
  const { container: global, injectable, Lifecycle } = await import('tsyringe');
  const container = global.createChildContainer();
  const lifecycle = lifetime === 'singleton' ? Lifecycle.Singleton : Lifecycle.Transient;
  for (const each of partsOf(root)) {
    const { type } = each;
    emitParameterTypes(each);
    injectable()(type);
    container.register(type, { useClass: type }, { lifecycle });
  }
  return ({ type }) => container.resolve(type);
};

export const awilix: Wiring = async (root, lifetime) => {
  const { asClass, createContainer } = await import('awilix');
  const container = createContainer({ injectionMode: 'CLASSIC' });
  const own = ({ unscoped: 'TRANSIENT', singleton: 'SINGLETON', request: 'SCOPED' } as const)[lifetime];
  for (const { name, type } of partsOf(root)) container.register(name, asClass(type, { lifetime: own }));
  if (lifetime !== 'request') return ({ name }) => container.resolve<Counted>(name);
  return async ({ name }) => {
    const scope = container.createScope();
    const value = scope.resolve<Counted>(name);
    await scope.dispose();
    return value;
  };
};

export const typedInject: Wiring = async (root, lifetime) => {
  const { createInjector, Scope } = await import('typed-inject');
  let injector = createInjector();
  for (const { name, type, needs } of partsOf(root)) {
    const injectable = Object.assign(type, { inject: needs.map((need) => need.name) });
    injector = injector.provideClass(
      name,
      injectable as never,
      lifetime === 'singleton' ? Scope.Singleton : Scope.Transient,
    );
  }
  return ({ name }) => injector.resolve(name as never);
};

export const nest: Wiring = async (root, lifetime) => {
  const { Injectable, Module, Scope } = await import('@nestjs/common');
  const { ContextIdFactory, NestFactory } = await import('@nestjs/core');
  const scope = { unscoped: Scope.TRANSIENT, singleton: Scope.DEFAULT, request: Scope.REQUEST }[lifetime];
  const parts = partsOf(root);
  for (const each of parts) {
    emitParameterTypes(each);
    Injectable({ scope })(each.type);
  }
  class App {}
  Module({ providers: typesOf(parts) })(App);
  const app = await NestFactory.createApplicationContext(App, { logger: false });
  return lifetime === 'singleton'
    ? ({ type }) => app.get(type)
    : ({ type }) => app.resolve(type, ContextIdFactory.create());
};
