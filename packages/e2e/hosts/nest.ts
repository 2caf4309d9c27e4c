// A Nest app, compiled and run with each major in turn.
import 'reflect-metadata';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import * as nest from '@nestjs/common';
import { LazyModuleLoader, ModuleRef, NestFactory, Reflector, REQUEST, RouterModule } from '@nestjs/core';
import { Test } from '@nestjs/testing';
import { Caches, ChiliModule, Injector, Log, Memoize, Timeout } from 'chili-di';
import { PostConstruct } from 'chili-di/lifecycle';
import { ChiliNestModule } from 'chili-di/nest';
import { Retryable } from 'chili-di/resilience';

const { Controller, Get, Inject, Injectable, Module, Param, Scope } = nest;

const said: string[] = [];
const chili = new ChiliModule({ logger: ({ message }) => said.push(message) });
const logged = () => said.splice(0).map((message) => /^Invoked (\S+)\(/.exec(message)?.[1] ?? message);

@Injectable()
class Prices {
  runs = 0;
  readonly bound = this.of.bind(this);
  @Memoize of(item: string) {
    return `${item} ${++this.runs}`;
  }
}

@Injectable({ scope: Scope.TRANSIENT })
class Counter {
  count = 0;
  @Memoize next() {
    return ++this.count;
  }
}

@Injectable({ scope: Scope.REQUEST })
class Visitor {
  runs = 0;
  constructor(@Inject(REQUEST) private readonly request: { headers: { user: string } }) {}
  @Memoize name() {
    return `${this.request.headers.user} ${++this.runs}`;
  }
}

@Injectable()
class Guard implements nest.CanActivate {
  constructor(private readonly reflector: Reflector) {}
  @Log({ onlyTypes: true }) canActivate(context: nest.ExecutionContext) {
    return this.reflector.get('open', context.getHandler()) === true;
  }
}

@Injectable()
class Middleware implements nest.NestMiddleware {
  @Log({ onlyTypes: true }) use(_request: unknown, _response: unknown, next: () => void) {
    next();
  }
}

@Controller('shop')
class Shop {
  constructor(
    private readonly prices: Prices,
    private readonly counter: Counter,
  ) {}

  @Get('price/:item') @nest.HttpCode(202) @Log price(@Param('item') item: string) {
    return `${this.prices.bound(item)} ${this.counter.next()}`;
  }
  @Log @nest.UseGuards(Guard) @nest.SetMetadata('open', true) @Get('double/:n') double(
    @Param('n', nest.ParseIntPipe) n: number,
  ) {
    return n + n;
  }
  @Timeout({ time: 5 }) @Get('slow') async slow() {
    return sleep(200, 'finished');
  }
}

class Doorman implements nest.CanActivate {
  @Log({ onlyTypes: true }) canActivate() {
    return true;
  }
}

@Controller('me')
@nest.UseGuards(new Doorman())
class Me {
  constructor(private readonly visitor: Visitor) {}
  @Get() @Log get() {
    return `${this.visitor.name()} ${this.visitor.name()}`;
  }
}

@Module({ controllers: [Shop, Me], providers: [Prices, Counter, Visitor] })
class ShopModule implements nest.NestModule {
  configure(consumer: nest.MiddlewareConsumer) {
    consumer.apply(Middleware).forRoutes(Me);
  }
}

@Module({
  imports: [
    ShopModule,
    RouterModule.register([{ path: 'api', module: ShopModule }]),
    ChiliNestModule.forRoot({ lint: 'error' }, chili),
  ],
})
class App {}

void test('providers of every scope, route handlers, guards and middleware', async () => {
  const app = await NestFactory.create(App, {
    logger: false,
    abortOnError: false,
    forceCloseConnections: true,
  });
  const injector = app.get(Injector);
  try {
    await app.listen(0, '127.0.0.1');
    const url = await app.getUrl();
    const get = async (path: string, user = '') => {
      const response = await fetch(`${url}/api/${path}`, { headers: { user } });
      return `${response.status} ${await response.text()}`;
    };
    assert.deepEqual(
      [await get('shop/price/tea'), await get('shop/price/tea'), await get('shop/double/4')],
      ['202 tea 1 1', '202 tea 1 1', '200 8'],
    );
    assert.deepEqual(logged(), ['Shop.price', 'Shop.price', 'Guard.canActivate', 'Shop.double']);
    assert.deepEqual(
      [await get('me', 'ann'), await get('me', 'bob')],
      ['200 ann 1 ann 1', '200 bob 1 bob 1'],
    );
    assert.deepEqual(
      logged().toSorted(),
      ['Doorman.canActivate', 'Me.get', 'Middleware.use'].flatMap((name) => [name, name]),
    );
    assert.match(await get('shop/slow'), /^500/);
    assert.equal(app.get(Caches).invalidate(app.get(Prices), 'of'), 1);
  } finally {
    await app.close();
  }
  assert.throws(() => injector.getInstance(Caches), /the injector is closed/);
});

void test('Test.createTestingModule, with an injector for each app', async () => {
  class Fake extends Prices {
    override runs = 100;
  }
  const real = await Test.createTestingModule({ imports: [App] }).compile();
  const faked = await Test.createTestingModule({ imports: [App] })
    .overrideProvider(Prices)
    .useClass(Fake)
    .compile();
  const plain = await Test.createTestingModule({ providers: [Prices] }).compile();
  const twice = (prices: Prices) => `${prices.of('tea')}, ${prices.of('tea')}`;
  assert.deepEqual(
    [real, faked, plain].map((app) => twice(app.get(Prices))),
    ['tea 1, tea 1', 'tea 101, tea 101', 'tea 1, tea 2'],
  );
  assert.notEqual(real.get(Injector), faked.get(Injector));
  await Promise.all([real.close(), faked.close(), plain.close()]);
});

void test('values, factories, circles, lazy modules and ModuleRef.create', async () => {
  @Injectable()
  class Hen {
    constructor(@Inject(nest.forwardRef(() => Egg)) readonly egg: unknown) {}
    @Memoize make() {
      return {};
    }
  }
  @Injectable()
  class Egg {
    constructor(@Inject(nest.forwardRef(() => Hen)) readonly hen: unknown) {}
    @Memoize make() {
      return {};
    }
  }
  class Maker {
    @Memoize make() {
      return {};
    }
  }
  @Module({ providers: [Maker] })
  class Lazy {}
  const providers = [
    Hen,
    Egg,
    { provide: 'value', useValue: new Maker() },
    { provide: 'factory', useFactory: async () => new Maker() },
    { provide: 'class', useClass: Maker },
    { provide: 'alias', useExisting: 'class' },
  ];
  // The second app has the same value, which the first has woven.
  for (const round of [1, 2]) {
    const app = await Test.createTestingModule({
      imports: [ChiliNestModule.forRoot(chili)],
      providers,
    }).compile();
    const makers = [
      ...[Hen, Egg, 'value', 'factory', 'class', 'alias'].map((key) => app.get<Maker>(key)),
      (await app.get(LazyModuleLoader).load(() => Lazy, { logger: false })).get(Maker),
      await app.get(ModuleRef).create(Maker),
    ];
    assert.deepEqual(
      makers.map((maker) => maker.make() === maker.make()),
      makers.map(() => true),
      `app ${round}`,
    );
    assert.equal(new Set(makers.map((maker) => maker.make())).size, makers.length - 1);
    assert.equal(app.get(Caches).invalidate(app.get('value'), 'make'), 1);
    await app.close();
  }
  assert.deepEqual(said, []);
});

void test('what cannot be reached is a lint', async () => {
  class Client {
    @PostConstruct connect() {}
    @Retryable async call() {}
  }
  const providers = [Client, { provide: 'frozen', useValue: Object.freeze(new Counter()) }];
  await Test.createTestingModule({
    imports: [ChiliNestModule.forRoot({ lint: 'warn' }, chili)],
    providers,
  }).compile();
  const text = said.splice(0).join('\n');
  for (const lint of [
    /@PostConstruct on Client.connect/,
    /Client.call.*ResilienceModule/,
    /Counter is frozen/,
  ])
    assert.match(text, lint);

  const strict = ChiliNestModule.forRoot({ lint: 'error' });
  await assert.rejects(
    Test.createTestingModule({ imports: [strict], providers: [Prices] }).compile(),
    /new ChiliModule/,
  );
});
