import { ModulesContainer } from '@nestjs/core';
import { Caches, Injector, type InjectorOptions, type Module } from 'chili-di';
import { ARGUMENTS, injectorOf, weaveInNest } from './weaving.js';

/** What Nest calls a dynamic module. */
interface NestImport {
  module: typeof ChiliNestModule;
  global: boolean;
}

const CLOSER = Symbol('closes the injector');

function injectorFor(modules: ModulesContainer): Injector {
  const injector = injectorOf(modules);
  if (injector) return injector;
  throw new Error(
    'ChiliNestModule cannot reach the Nest that builds this app. Check with `npm ls @nestjs/core` that there is one copy.',
  );
}

/** Makes the annotations work on all that a Nest app builds. The app's classes can inject `Injector` and `Caches`. */
// oxlint-disable-next-line typescript/no-extraneous-class -- Nest names a module by a class.
export class ChiliNestModule {
  /**
   * Takes what `createInjector` does. Each app gets an injector of its own, which `app.close()` closes.
   * @example imports: [ChiliNestModule.forRoot(new ChiliModule())]
   */
  static forRoot(...modules: Module[]): NestImport;
  /** The same, with options. */
  static forRoot(options: InjectorOptions, ...modules: Module[]): NestImport;
  static forRoot(...args: (InjectorOptions | Module)[]): NestImport {
    weaveInNest();
    const providers = [
      // In a function, since Nest may serialize a module's values to name it.
      { provide: ARGUMENTS, useValue: () => args },
      { provide: Injector, useFactory: injectorFor, inject: [ModulesContainer] },
      {
        provide: Caches,
        useFactory: (injector: Injector) =>
          injector.container.isBound(Caches) ? injector.getInstance(Caches) : null,
        inject: [Injector],
      },
      {
        provide: CLOSER,
        useFactory: (injector: Injector) => ({ onApplicationShutdown: () => injector.close() }),
        inject: [Injector],
      },
    ];
    const imported = { module: ChiliNestModule, global: true, providers, exports: [Injector, Caches] };
    return imported;
  }
}
