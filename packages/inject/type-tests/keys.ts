import { createInjector, named, optional, providerOf, token } from 'chili-di';
import type { Binder, Key, Provider, Token } from 'chili-di';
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

// @ts-expect-error a token keeps its type
export const asToken: Token<string> = Port;
// @ts-expect-error also as a key
export const asKey: Key<string> = Port;

export function module(binder: Binder): void {
  binder.bind(Store).to(DiskStore);
  binder.bind(Port).toProvider({ get: () => 80 });
  binder.bind(Port).toFactory((engine, port) => engine.cylinders + port, [Engine, named(Port, 'base')]);
  binder.bind(Port).toFactory(async (text: string) => text.length, ['untyped']);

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
