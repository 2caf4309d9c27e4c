// Uses each subpath, and prints what it saw as JSON. With REDIS_URL, the memo has a shared store.
import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { text } from 'node:stream/consumers';
import { NestFactory } from '@nestjs/core';
import { ChiliModule, Log, Memoize, Timeout, ToString } from 'chili-di';
import { GitMemoModule, Memoizable } from 'chili-di/git-memo';
import { HttpRequest, requestScope } from 'chili-di/http';
import { annotate, createInjector, Inject, Matchers, RequestScoped, Singleton } from 'chili-di/inject';
import * as lifecycle from 'chili-di/lifecycle';
import { ChiliNestModule } from 'chili-di/nest';
import { redisStore } from 'chili-di/redis';
import { Bulkhead, CircuitBreaker, Fallback, ResilienceModule, Retryable } from 'chili-di/resilience';
import { createClient } from 'redis';

/** Enough for code that specialises a path once it is hot. */
const OFTEN = 20_000;

function failureOf(action) {
  try {
    action();
  } catch (error) {
    return error.name;
  }
}

function injection() {
  class Engine {}
  class Wheel {}
  class Car {
    constructor(engine, wheel) {
      Object.assign(this, { engine, wheel });
    }
    seats() {
      return this.rows;
    }
  }
  annotate(Engine, Singleton);
  annotate(Car, Inject(Engine, Wheel));
  annotate(Car, 'rows', Inject('rows'));
  const injector = createInjector((binder) => {
    binder.bind('car').to(Car);
    binder.bind('rows').toFactory(() => 2, []);
    binder.bindInterceptor(Matchers.any(), Matchers.named('seats'), (call) => 2 * call.proceed());
  });
  injector.container.bind('raw').to(Car);
  const cars = Array.from({ length: OFTEN }, () => [
    injector.getInstance(Car),
    injector.getInstance('car'),
    injector.container.get('raw'),
  ]).flat();
  const distinct = (pick) => new Set(cars.map(pick));
  return {
    engines: distinct((car) => car.engine).size,
    wheelsPerCar: distinct((car) => car.wheel).size / cars.length,
    seats: [...distinct((car) => car.seats())],
  };
}

function annotations() {
  class Calc {
    runs = 0;
    add(a, { b }) {
      this.runs++;
      return a + b;
    }
    stall() {
      for (;;);
    }
  }
  annotate(Calc, ToString({ fields: ['runs'] }));
  annotate(Calc, 'add', Log, Memoize({ size: 10 }));
  annotate(Calc, 'stall', Timeout({ time: 20 }));
  let logged;
  const chili = new ChiliModule({ logger: ({ message }) => (logged = message), clock: { now: () => 0 } });
  const calc = createInjector(chili).getInstance(Calc);
  for (let call = 0; call < OFTEN; call++) calc.add(1, { b: 2 });
  return { logged, text: String(calc), stall: failureOf(() => calc.stall()) };
}

class Point {
  x = 3;
}

async function memo() {
  const url = process.env.REDIS_URL;
  const client = url && (await createClient({ url }).connect());
  let runs = 0;
  class Plotter {
    async plot() {
      runs++;
      return [new Point()];
    }
  }
  annotate(Plotter, 'plot', Memoizable);
  const module = await GitMemoModule.open({
    cachePath: process.argv[2],
    store: client && redisStore(client),
  });
  const [point] = await createInjector(module).getInstance(Plotter).plot();
  await client?.close();
  return { runs, x: point instanceof Point && point.x };
}

async function http() {
  class Visit {}
  annotate(Visit, RequestScoped);
  annotate(Visit, 'request', Inject(HttpRequest));
  const injector = createInjector();
  const scope = requestScope(injector);
  const server = createServer((request, response) =>
    scope(request, response, () => response.end(injector.getInstance(Visit).request.url)),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const request = get(`http://127.0.0.1:${server.address().port}/hello`, { agent: false });
  const [response] = await once(request, 'response');
  return text(response).finally(() => server.close());
}

async function phases() {
  const events = [];
  class Database {
    port = 0;
    open() {
      events.push(`open ${this.port + 1}`);
    }
    close() {
      events.push('close');
    }
  }
  annotate(Database, Singleton);
  annotate(Database, 'port', lifecycle.Configuration('db.port'));
  annotate(Database, 'open', lifecycle.PostConstruct);
  annotate(Database, 'close', lifecycle.PreDestroy);
  const injector = await lifecycle.createLifecycleInjector({
    modules: [(binder) => binder.bind(Database).asEagerSingleton()],
    config: [lifecycle.configFrom.file('app.yaml')],
  });
  await injector.getInstance(lifecycle.LifecycleManager).start();
  await injector.close();
  return events;
}

async function resilience() {
  class Client {
    attempts = 0;
    async load() {
      throw new Error(`attempt ${++this.attempts}`);
    }
    backup() {
      return `backup after ${this.attempts}`;
    }
  }
  const retryable = Retryable({ maxAttempts: 3, backoff: { delay: 1 } });
  annotate(
    Client,
    'load',
    Fallback('backup'),
    retryable,
    CircuitBreaker,
    Bulkhead,
    Timeout({ time: 60_000 }),
  );
  return createInjector(new ChiliModule({ logger() {} }), new ResilienceModule())
    .getInstance(Client)
    .load();
}

async function nest() {
  class Maker {
    make() {
      return {};
    }
  }
  annotate(Maker, 'make', Memoize);
  const root = {
    module: class App {},
    imports: [ChiliNestModule.forRoot(new ChiliModule())],
    providers: [Maker],
  };
  const app = await NestFactory.createApplicationContext(root, { logger: false });
  const maker = app.get(Maker);
  await app.close();
  return maker.make() === maker.make();
}

// oxlint-disable-next-line typescript/no-implied-eval
const seen = { codeGeneration: failureOf(() => new Function('')) };
for (const part of [injection, annotations, memo, http, phases, resilience, nest])
  seen[part.name] = await part();
console.log(JSON.stringify(seen));
