import {
  createInjector,
  createQualifier,
  mapOf,
  named,
  optional,
  providerOf,
  Scopes,
  setOf,
  token,
} from 'chili-di';
import type { Binder, Key, LinkedBindingBuilder, Provider, ScopedBindingBuilder, Token } from 'chili-di';
import { ContainerModule } from 'inversify';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<Actual>(value: Actual): { is<Expected>(proof: Same<Actual, Expected>): void };

const Port = token<number>('Port');
abstract class Store {
  abstract read(): string;
}
class DiskStore extends Store {
  read(): string {
    return '';
  }
}
class Engine {
  cylinders = 4;
}

const injector = createInjector(new ContainerModule(({ bind }) => void bind(Port).toConstantValue(80)));
typeOf(injector.getInstance(Port)).is<number>(true);
typeOf(injector.getInstance(Store)).is<Store>(true);
typeOf(injector.getInstance(() => Engine)).is<Engine>(true);
typeOf(injector.getInstance(named(Port, 'http'))).is<number>(true);
typeOf(injector.getInstance(optional(Port))).is<number | undefined>(true);
typeOf(injector.getInstance(providerOf(Engine))).is<Provider<Engine>>(true);
typeOf(injector.getInstance('untyped')).is<unknown>(true);
typeOf(injector.getInstance<string>(Symbol.for('untyped'))).is<string>(true);
typeOf(injector.getInstanceAsync(Port)).is<Promise<number>>(true);
typeOf(injector.getInstance(setOf(Port))).is<ReadonlySet<number>>(true);
typeOf(injector.getInstance(mapOf(providerOf(Port)))).is<ReadonlyMap<string, Provider<number>>>(true);
typeOf(injector.getInstance(named(Number, createQualifier('Gold')))).is<number>(true);
typeOf(injector.runInRequest(async () => 1, [[Port, 80]])).is<Promise<number>>(true);

class Job {
  constructor(
    readonly engine: Engine,
    readonly id: string,
  ) {}
}

// @ts-expect-error a token keeps its type
export const asToken: Token<string> = Port;
// @ts-expect-error also as a key
export const asKey: Key<string> = Port;

export function module(binder: Binder): void {
  binder.bind(Store).to(DiskStore);
  binder.bind(Port).toProvider({ get: () => 80 });
  binder.bind(Port).toFactory((engine, port) => engine.cylinders + port, [Engine, named(Port, 'base')]);
  binder.bind(Port).toFactory(async (text: string) => text.length, ['untyped']);

  binder.bind(Store).to(() => DiskStore);
  binder.bind(Job).toConstructor(Job, [Engine, named(String, 'id')]);
  binder.bind(token<(id: string) => Job>('Jobs')).toAssistedFactory(Job);
  binder.newSetBinder(Store).addBinding().to(DiskStore);

  // @ts-expect-error the factory's argument fits no parameter
  binder.bind(token<(id: number) => Job>('Jobs')).toAssistedFactory(Job);
  // @ts-expect-error the factory makes something else
  binder.bind(token<(id: string) => Store>('Jobs')).toAssistedFactory(Job);
  // @ts-expect-error the keys are in the wrong order
  binder.bind(Job).toConstructor(Job, [named(String, 'id'), Engine]);
  // @ts-expect-error the wrong element
  binder.newMapBinder(Port).addBinding('http').toInstance('80');
  // @ts-expect-error the wrong value
  binder.bind(Port).toInstance('80');
  // @ts-expect-error the wrong class
  binder.bind(Store).to(Engine);
  // @ts-expect-error a value is not a target
  binder.bind(Port).to('80');
  // @ts-expect-error the wrong result
  binder.bind(Port).toProvider(() => '80');
  // @ts-expect-error the wrong parameter
  binder.bind(Port).toFactory((store: Store) => store.read().length, [Engine]);
  // @ts-expect-error a parameter with no key
  binder.bind(Port).toFactory((port: number) => port);
}

export function closing(binder: Binder): void {
  const engines = binder.bind(Engine).toFactory(async () => new Engine());
  engines.in(Scopes.SINGLETON).onClose((engine) => typeOf(engine).is<Engine>(true));
  engines.onClose((engine) => typeOf(engine).is<Engine>(true)).asEagerSingleton();
  binder.bind(Store).onClose((store) => typeOf(store).is<Store>(true));
  binder
    .bind(Port)
    .toInstance(80)
    .onClose((port) => typeOf(port).is<number>(true));
  binder
    .newSetBinder(Store)
    .addBinding()
    .to(DiskStore)
    .onClose((store) => store.read());
  binder.bind('untyped').onClose((engine: Engine) => engine.cylinders);

  // @ts-expect-error the value has no such method
  engines.onClose((engine) => engine.end());
  // @ts-expect-error a function for something else
  engines.onClose((store: Store) => store.read());
}

// A builder fits wherever it would if it had no onClose.
export const scoped = (builder: LinkedBindingBuilder<Store>): ScopedBindingBuilder => builder;
export const narrowed = (builder: LinkedBindingBuilder<unknown>): LinkedBindingBuilder<Store> => builder;
