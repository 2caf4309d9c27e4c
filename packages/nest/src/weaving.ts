// Nest has no hook that sees all that it builds, and by the time a provider of ours runs, it has built others. So two
// methods of its injector and one of ModuleRef are wrapped. They do nothing for an app without ChiliNestModule.
import { ModuleRef, type ModulesContainer } from '@nestjs/core';
import { Injector as NestInjector } from '@nestjs/core/injector/injector.js';
import { createInjector, type AbstractClass, type Injector, type Module } from 'chili-di';
import { around, hasMethods, hooksOf } from '../../common/dist/index.js';

/** Nest's record of one provider, controller, enhancer or middleware. */
interface Wrapper {
  metatype: unknown;
  /** Present for a factory. */
  readonly inject?: unknown;
  readonly instance: unknown;
}

interface NestModule {
  readonly name: string;
  readonly container: { getModules(): ModulesContainer };
}

/** The token under which a module holds the arguments of `forRoot`. */
export const ARGUMENTS = Symbol('the arguments of ChiliNestModule.forRoot()');

const ENHANCERS = ['__guards__', '__interceptors__', '__pipes__', '__exceptionFilters__'];
const NOT_THE_APPS = ['InternalCoreModule', 'ChiliNestModule'];

const injectors = new WeakMap<ModulesContainer, Injector | undefined>();
const failures = new WeakMap<ModulesContainer, unknown>();
const owners = new WeakMap<Wrapper, Injector>();
let isInstalled = false;

export function injectorOf(modules: ModulesContainer): Injector | undefined {
  return injectors.get(modules);
}

function create(modules: ModulesContainer): Injector | undefined {
  const given = [...modules.values()].flatMap(({ providers }) => providers.get(ARGUMENTS) ?? []);
  if (given.length > 1)
    throw new Error('ChiliNestModule.forRoot() is imported twice. Keep the one in the root module.');
  const [{ instance } = { instance: undefined }] = given as Wrapper[];
  return instance ? createInjector(...(instance as () => Module[])()) : undefined;
}

/** Made when Nest starts to build the app's first provider. */
function injectorFor({ container }: NestModule): Injector | undefined {
  const modules = container.getModules();
  if (failures.has(modules)) throw failures.get(modules);
  try {
    if (!injectors.has(modules)) injectors.set(modules, create(modules));
  } catch (error) {
    failures.set(modules, error);
    throw error;
  }
  return injectors.get(modules);
}

/** The objects that a class's decorators hand to Nest ready made, as in `@UseGuards(new Guard())`. */
function enhancersOf(type: AbstractClass): unknown[] {
  const holders: object[] = [type];
  for (let holder = type.prototype as object | null; holder; holder = Reflect.getPrototypeOf(holder)) {
    for (const { value } of Object.values(Object.getOwnPropertyDescriptors(holder)))
      if (typeof value === 'function') holders.push(value as object);
  }
  const { getMetadata } = Reflect as unknown as {
    getMetadata(key: string, holder: object): unknown[] | undefined;
  };
  return holders.flatMap((holder) => ENHANCERS.flatMap((key) => getMetadata(key, holder) ?? []));
}

/** Nest reads the class before its first `await`. It is put back at once, since routes and tools know it by identity. */
function constructWoven(wrapper: Wrapper, injector: Injector, proceed: () => unknown): unknown {
  const { metatype, inject } = wrapper;
  if (inject || typeof metatype !== 'function') return proceed();
  wrapper.metatype = injector.weave(metatype as AbstractClass);
  try {
    return proceed();
  } finally {
    wrapper.metatype = metatype;
  }
}

export function weaveInNest(): void {
  if (isInstalled) return;
  if (
    !hasMethods(NestInjector.prototype, 'loadInstance', 'instantiateClass') ||
    !hasMethods(ModuleRef.prototype, 'instantiateClass')
  )
    throw new Error(
      'The installed Nest has changed how it builds providers. Update chili-di, or install Nest 11 or 12.',
    );
  isInstalled = true;

  around(NestInjector.prototype, 'loadInstance', (_, proceed, args) => {
    const [wrapper, , module] = args as [Wrapper, unknown, NestModule];
    try {
      const injector = owners.has(wrapper) ? undefined : injectorFor(module);
      if (injector && !NOT_THE_APPS.includes(module.name)) {
        owners.set(wrapper, injector);
        const { metatype, inject, instance } = wrapper;
        const isClass = typeof metatype === 'function' && !inject;
        const made = isClass ? enhancersOf(metatype as AbstractClass) : metatype ? [] : [instance];
        for (const object of made) hooksOf(injector).adopt(object);
      }
    } catch (error) {
      return Promise.reject(error);
    }
    return proceed();
  });

  around(NestInjector.prototype, 'instantiateClass', (_, proceed, args) => {
    const wrapper = args[1] as Wrapper & { readonly forwardRef?: boolean };
    const injector = owners.get(wrapper);
    if (!injector) return proceed();
    const built = constructWoven(wrapper, injector, proceed) as Promise<unknown>;
    // A factory's result is the user's, and in a circle of providers Nest fills an object that it has made before.
    if (!wrapper.inject && !wrapper.forwardRef) return built;
    return built.then((value) => (hooksOf(injector).adopt(value), value));
  });

  around(ModuleRef.prototype, 'instantiateClass', (_, proceed, args) => {
    const [type, module] = args as [unknown, NestModule];
    if (typeof type === 'function') args[0] = injectorFor(module)?.weave(type as AbstractClass) ?? type;
    return proceed();
  });
}
