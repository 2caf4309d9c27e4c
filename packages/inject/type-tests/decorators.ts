// Checked twice: under standard decorators and under experimentalDecorators.
import { AbstractModule, createAnnotation, Evict, Inject, Injectable, Log, Memoize, Named } from 'chili-di';
import { optional, providerOf, Provides, Singleton, Timeout, TimeUnit, token, ToString } from 'chili-di';
import { assisted, createQualifier, ImplementedBy, RequestScoped } from 'chili-di';
import type { Provider } from 'chili-di';

const Port = token<number>('Port');
const Role = createAnnotation<{ name: string }>('Role');
export class Engine {
  cylinders = 4;
}

@Singleton
@Injectable()
@ToString
@Role({ name: 'driver' })
@Inject(Engine, Port, providerOf(Engine), 'untyped', optional(Port))
export class Car {
  @Inject(Port) @Named('admin') port!: number;
  @Inject(() => Engine) protected spare?: Engine;

  constructor(_engine: Engine, _port: number, _later: Provider<Engine>, _text: string, _maybe?: number) {}

  @Inject(Engine, Port) fit(_engine: Engine, _port: number): void {}
  @Inject(Port) set backup(_port: number) {}
  @Inject() start(): void {}

  @Log
  @Memoize({ size: 3, key: (x: number) => x })
  @Timeout({ time: 1, unit: TimeUnit.SECONDS })
  power(x: number): number {
    return x * x;
  }

  @Memoize get weight(): number {
    return 1;
  }

  @Evict('power', 'weight') tune(): void {}
  @Evict({ tags: ['cars'] }) @Role sell(): void {}
}

// @ts-expect-error the keys are in the wrong order
@Inject(Port, Engine)
export class Swapped {
  constructor(_engine: Engine, _port: number) {}
}

// @ts-expect-error a key is missing
@Inject(Engine)
export class Short {
  constructor(_engine: Engine, _port: number) {}
}

// @ts-expect-error an optional key needs an optional parameter
@Inject(optional(Port))
export class Sure {
  constructor(_port: number) {}
}

export class Members {
  // @ts-expect-error the field has another type
  @Inject(Port) name!: string;
  // @ts-expect-error the parameter has another type
  @Inject(Port) fit(_engine: Engine): void {}
  // @ts-expect-error there is no such option
  @Memoize({ sise: 3 }) power(): void {}
  // @ts-expect-error the option has another type
  @Role({ name: 1 }) sell(): void {}
}

export class Cars extends AbstractModule {
  @Provides(Port, [Engine]) @Singleton port(engine: Engine): number {
    return engine.cylinders;
  }

  @Provides(Engine) async engine(): Promise<Engine> {
    return new Engine();
  }

  // @ts-expect-error the result has another type
  @Provides(Port) text(): string {
    return '80';
  }

  // @ts-expect-error the parameter has another type
  @Provides(Port, [Port]) wrong(engine: Engine): number {
    return engine.cylinders;
  }
}

const Gold = createQualifier('Gold');

@ImplementedBy(() => Job)
@Inject(Engine)
export abstract class Work {
  protected constructor(_engine: Engine) {}
}

@RequestScoped
@Inject(Engine, assisted())
export class Job extends Work {
  @Inject(optional(Port)) @Gold port = 80;

  constructor(engine: Engine, _id: string) {
    super(engine);
  }
}

const Span = createAnnotation('Span');
const Traced = createAnnotation<{ name?: string }>('Traced');

@Span
export class Bare {
  @Span @Traced async bare(id: number): Promise<number> {
    return id;
  }
  @Span() @Traced({ name: 'x' }) called(): void {}
  @Span @Traced get total(): number {
    return 1;
  }
}
