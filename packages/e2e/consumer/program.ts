// One program for every toolchain. program.mjs is the same in plain JavaScript.
import { AbstractModule, Caches, ChiliModule, createInjector, Inject, Log, Memoize } from 'chili-di';
import { Provides, Singleton, Timeout, token, ToString } from 'chili-di';
import { GitMemoModule, Memoizable } from 'chili-di/git-memo';
import { ContainerModule } from 'inversify';

const Wheels = token<number>('Wheels');

@Singleton
class Engine {}

@ToString({ fields: ['colour', 'wheels'] })
@Inject(Engine)
class Car {
  @Inject('colour') colour!: string;
  wheels = 0;
  #runs = 0;

  constructor(readonly engine: Engine) {}

  @Inject(Wheels)
  fit(wheels: number): void {
    this.wheels = wheels;
  }

  @Log
  @Memoize({ size: 10 })
  power(x: number): number {
    this.#runs++;
    return x * x;
  }

  @Memoize
  get runs(): number {
    return this.#runs;
  }

  @Timeout({ time: 50 })
  stall(): void {
    for (;;);
  }

  @Memoizable
  async exclaim(text: string): Promise<Map<string, Engine>> {
    console.log('computing');
    return new Map([[`${text}!`, new Engine()]]);
  }
}

class Undeclared {
  constructor(readonly engine: Engine) {}
}

class CarModule extends AbstractModule {
  @Provides(Wheels, ['colour'])
  wheels(colour: string): number {
    return colour.length + 1;
  }
}

function failureOf(action: () => unknown): string | undefined {
  try {
    return `no failure: ${String(action())}`;
  } catch (error) {
    return (error as Error).message.split('\n').find((line) => /timed out|parameter/.test(line));
  }
}

async function main(): Promise<void> {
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
