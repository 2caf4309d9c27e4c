// program.ts in plain JavaScript. The tests also turn its imports into calls of require().
import { AbstractModule, annotate, Caches, ChiliModule, createInjector, Inject, Log } from 'chili-di';
import { Memoize, Provides, Singleton, Timeout, token, ToString } from 'chili-di';
import { GitMemoModule, Memoizable } from 'chili-di/git-memo';
import { ContainerModule } from 'inversify';

const Wheels = token('Wheels');

class Engine {}
annotate(Engine, Singleton);

class Car {
  wheels = 0;
  #runs = 0;

  constructor(engine) {
    this.engine = engine;
  }

  fit(wheels) {
    this.wheels = wheels;
  }

  power(x) {
    this.#runs++;
    return x * x;
  }

  get runs() {
    return this.#runs;
  }

  stall() {
    for (;;);
  }

  async exclaim(text) {
    console.log('computing');
    return new Map([[`${text}!`, new Engine()]]);
  }
}
annotate(Car, ToString({ fields: ['colour', 'wheels'] }), Inject(Engine));
annotate(Car, 'colour', Inject('colour'));
annotate(Car, 'fit', Inject(Wheels));
annotate(Car, 'power', Log, Memoize({ size: 10 }));
annotate(Car, 'runs', Memoize);
annotate(Car, 'stall', Timeout({ time: 50 }));
annotate(Car, 'exclaim', Memoizable);

class Undeclared {
  constructor(engine) {
    this.engine = engine;
  }
}

class CarModule extends AbstractModule {
  wheels(colour) {
    return colour.length + 1;
  }
}
annotate(CarModule, 'wheels', Provides(Wheels, ['colour']));

function failureOf(action) {
  try {
    return `no failure: ${String(action())}`;
  } catch (error) {
    return error.message.split('\n').find((line) => /timed out|parameter/.test(line));
  }
}

async function main() {
  const injector = createInjector(
    new ContainerModule(({ bind }) => void bind('colour').toConstantValue('red')),
    new CarModule(),
    new ChiliModule({ clock: { now: () => 0 } }),
    await GitMemoModule.open({ cachePath: process.argv[2] }),
  );
  const car = injector.getInstance(Car);
  console.log(car.toString(), car instanceof Car, car.engine === injector.getInstance(Engine));
  console.log(car.power(3), car.power(3), car.runs, injector.getInstance(Caches).stats(car, 'power').hits);
  console.log(failureOf(() => car.stall()));
  console.log(failureOf(() => injector.getInstance(Undeclared)));
  console.log((await car.exclaim('go')).get('go!') instanceof Engine);
  await injector.close();
}

void main();
