// The golden messages quote this file's line numbers.
import { AbstractModule, annotate, Inject, named, Provides, token, type Module } from 'chili-di/inject';
import { ContainerModule } from 'inversify';

export const built: string[] = [];

const Port = token<number>('Port');
const Mailer = token<object>('Mailer');

class Service {
  constructor() {
    built.push(new.target.name);
  }
}

@Inject(Port)
class Db extends Service {}

@Inject(Db)
export class Api extends Service {
  @Inject(Mailer) mailer;
}

class Chicken extends Service {}
@Inject(Chicken)
class Egg extends Service {}
annotate(Chicken, Inject(Egg));

class Car {
  constructor(
    readonly engine,
    readonly wheels,
  ) {}
}
annotate(Car, Inject(Service));

class FarmModule extends AbstractModule {
  override configure() {
    this.bind(Chicken);
  }
}

class AppModule extends AbstractModule {
  override configure() {
    this.bind(Api);
    this.bind(Port).annotatedWith('http').toInstance(80);
    this.bind('mailler').toInstance({});
    this.install(new FarmModule());
  }
}

class ProductionModule extends AbstractModule {
  port() {
    return 80;
  }
}
annotate(ProductionModule, 'port', Provides(Port));

const testModule: Module = (binder) => binder.bind(Port).toInstance(0);

const legacy = new ContainerModule(({ bind }) => {
  bind(Port).toConstantValue(1);
  bind(Mailer).toConstantValue({});
  bind(Mailer).toConstantValue({});
  bind(Api).toSelf();
});

const namesakes: Module = (binder) => {
  for (const name of ['a', 'b', 'c', 'd']) binder.bind(Port).annotatedWith(name).toInstance(1);
  binder.bind(token('Mailer')).toInstance({});
  binder.bind('first').toFactory((port) => port, [named(Port, 'e')]);
  binder.bind('second').toFactory((port) => port, [named(Port, 'e'), Mailer]);
};

const careless: Module = (binder) => {
  binder.bind(Car);
  binder.bind(Port);
  binder.bind(Mailer).to(undefined);
};

export const faultyModules = {
  'missing-and-cycle': [new AppModule()],
  duplicates: [new ProductionModule(), testModule, legacy],
  suggestions: [namesakes],
  'bad-declarations': [careless, AppModule, Promise.resolve(testModule)],
};
