// An app with a container of its own, compiled and run with each inversify in turn.
import 'reflect-metadata';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  annotate,
  ChiliModule,
  createInjector,
  Evict,
  Inject,
  Log,
  Memoize,
  named,
  optional,
  Timeout,
  ToString,
} from 'chili-di';
import { PostConstruct } from 'chili-di/lifecycle';
import { ResilienceModule, Retryable } from 'chili-di/resilience';
import * as inversify from 'inversify';
import * as version from './version.js';

const { Container, inject, injectable, postConstruct, preDestroy } = inversify;

function attached(container = new Container(), lint: 'warn' | 'error' = 'error') {
  const said: string[] = [];
  const chili = new ChiliModule({ logger: ({ message }) => said.push(message) });
  const injector = createInjector({ lint }, chili, new ResilienceModule()).attach(container);
  return { container, injector, said };
}

@injectable()
class Slow {
  @Timeout({ time: 5 })
  async run() {
    return sleep(200, 'finished');
  }
}
const outcomeOf = (slow: unknown) => (slow as Slow).run().catch((error: Error) => error.name);

@injectable()
class Inbox {
  @inject('folder') folder!: { name: string };
  constructor(@inject('user') readonly user: string) {}

  @Memoize
  list() {
    return [this.user, this.folder.name];
  }

  @Evict('list')
  write() {}
}

function withInbox() {
  const parts = attached();
  parts.container.bind('user').toConstantValue('nobody');
  parts.container.bind('folder').toConstantValue({ name: 'in' });
  parts.container.bind(Inbox).toSelf();
  return parts;
}

void test('every annotation works, beside injections and hooks', async () => {
  const events: string[] = [];
  @injectable()
  class Part {
    constructor() {
      events.push('part');
    }
  }
  @injectable()
  @ToString({ fields: ['port'] })
  class Service {
    @inject('part') part!: Part;
    #attempts = 0;
    readonly early = this.square(2);
    constructor(@inject('port') readonly port: number) {}

    @postConstruct() start() {
      events.push(`start ${this.port}`);
    }
    @preDestroy() stop() {
      events.push('stop');
    }
    @Log @Memoize square(n: number) {
      events.push('square');
      return n * n;
    }
    @Retryable({ backoff: { delay: 1 } }) async flaky() {
      if (++this.#attempts < 3) throw new Error('down');
      return this.#attempts;
    }
  }
  const container = new Container();
  container.bind('port').toConstantValue(80);
  container.bind('part').to(Part);
  container
    .bind<Service>('service')
    .to(Service)
    .inSingletonScope()
    .onActivation((_context, service) => (events.push(`activated ${String(service as unknown)}`), service));
  const { said } = attached(container);

  const service = container.get<Service>('service');
  assert.equal(service, container.get('service'));
  assert.equal(service.constructor, Service);
  assert.deepEqual([service.square(2), await service.flaky(), said.length], [4, 3, 2]);
  version.unbind(container, 'service');
  assert.deepEqual(
    events.filter((event) => event !== 'part'),
    ['square', 'start 80', 'activated Service{port=80}', 'stop'],
  );
  assert.equal(events.length, 5);
});

void test('whenever and wherever a class is bound', async () => {
  const parent = new Container();
  const container = version.childOf(parent);
  const [old, early] = [version.childOf(container), new Container()];
  parent.bind('above').to(Slow);
  container.bind('before').to(Slow);
  container.bind('built').to(Slow).inSingletonScope();
  old.bind('in an old child').to(Slow);
  early.bind('unrelated').to(Slow);
  const built = container.get('built');
  container.get('before');
  old.get('in an old child');
  container.snapshot();
  attached(container);

  container.bind('after').to(Slow);
  version.load(container, version.moduleOf('loaded', Slow));
  const grandchild = version.childOf(version.childOf(container));
  grandchild.bind('below').to(Slow);
  const objects = [
    built,
    ...['above', 'before', 'after', 'loaded'].map((key) => container.get(key)),
    old.get('in an old child'),
    grandchild.get('below'),
    await grandchild.getAsync('before'),
    attached(version.autobinding()).container.get(Slow),
  ];
  container.restore();
  container.bind('after the restore').to(Slow);
  objects.push(container.get('before'), container.get('after the restore'));
  assert.deepEqual(
    await Promise.all(objects.map(outcomeOf)),
    objects.map(() => 'TimeoutException'),
  );
  assert.equal(await outcomeOf(early.get('unrelated')), 'finished');
});

void test('a class that is annotated after it was bound', () => {
  const { container } = attached();
  @injectable()
  class Late {
    make() {
      return {};
    }
  }
  container.bind(Late).toSelf();
  annotate(Late, 'make', Memoize);
  assert.equal(container.get(Late).make(), container.get(Late).make());
});

void test('a condition still knows the class that asks', () => {
  const { container } = attached();
  container.bind('folder').toConstantValue({ name: 'in' });
  version.onlyFor(container.bind('user').toConstantValue('ann'), Inbox);
  container.bind(Inbox).toSelf();
  assert.deepEqual(
    [container.get(Inbox).list(), container.get(Inbox).list()],
    [
      ['ann', 'in'],
      ['ann', 'in'],
    ],
  );
});

void test('transients share results only if they were given the same', () => {
  const { container } = withInbox();
  const listIn = (key: string, value: unknown) => {
    const child = version.childOf(container);
    child.bind(key).toConstantValue(value);
    return child.get(Inbox).list();
  };
  const first = container.get(Inbox).list();
  assert.equal(listIn('unrelated', 1), first);
  assert.deepEqual(
    [listIn('user', 'ann'), listIn('user', 'bob'), listIn('folder', { name: 'out' })],
    [
      ['ann', 'in'],
      ['bob', 'in'],
      ['nobody', 'out'],
    ],
  );
  container.snapshot();
  version.rebind(container, 'user', 'fake');
  assert.deepEqual(container.get(Inbox).list(), ['fake', 'in']);
  container.get(Inbox).write();
  container.restore();
  assert.deepEqual(container.get(Inbox).list(), first);
  assert.notEqual(container.get(Inbox).list(), first);
});

void test('what a method has looked up holds until the bindings change', () => {
  const { container } = withInbox();
  @injectable()
  class Greeter {
    @Memoize greet() {
      return container.get('user');
    }
  }
  container.bind(Greeter).toSelf().inSingletonScope();
  const greet = () => container.get(Greeter).greet();
  assert.deepEqual([greet(), (version.rebind(container, 'user', 'ann'), greet())], ['nobody', 'ann']);
});

void test("the injector's classes can depend on the container's keys", async () => {
  const { container, injector } = withInbox();
  @injectable()
  class Pool {}
  @Inject(Pool, named('port', 'admin'), optional('late'), Inbox)
  class Report {
    constructor(
      readonly pool: Pool,
      readonly port: unknown,
      readonly late: unknown,
      readonly inbox: Inbox,
    ) {}
  }
  injector.getInstance(Pool);
  container.bind(Pool).toSelf().inSingletonScope();
  version.named(container.bind('port').toConstantValue(81), 'admin');
  const report = injector.getInstance(Report);
  assert.equal(report.pool, container.get(Pool));
  assert.deepEqual([report.port, report.late, report.inbox.list()], [81, undefined, ['nobody', 'in']]);
  container.bind('late').toDynamicValue(async () => 'at last');
  assert.equal((await injector.createChildInjector().getInstanceAsync(Report)).late, 'at last');
  version.unbind(container, 'late');
  assert.equal(injector.getInstance(Report).late, undefined);
  assert.throws(() => injector.getInstance('late'), /Nothing is bound to "late"/);
});

void test('what cannot be reached is a lint', () => {
  @injectable()
  class Hooked {
    @PostConstruct start() {}
  }
  class Other extends Slow {}
  const { container, said } = attached(new Container(), 'warn');
  container.bind('hooked').to(Hooked);
  container.bind('constant').toConstantValue(new Slow());
  container.bind('dynamic').toDynamicValue(() => new Other());
  for (const key of ['hooked', 'constant', 'dynamic', 'constant']) container.get(key);
  assert.equal(said.length, 3);
  assert.match(
    said.join('\n'),
    /@PostConstruct on Hooked.start.*\n.*Slow.run do nothing.*\n.*Other.run do nothing/,
  );
});

void test('a container belongs to one injector, until that is closed', async () => {
  const { container, injector } = attached();
  container.bind('slow').to(Slow);
  container.get('slow');
  injector.attach(container);
  assert.throws(() => attached(container), /attached to another injector/);
  await injector.close();
  createInjector(new ChiliModule(), (binder) => binder.annotate(Slow, 'run', Timeout({ time: 0 }))).attach(
    container,
  );
  assert.equal(await outcomeOf(container.get('slow')), 'finished');
});

void test("the injector injects what this inversify's decorators ask for", async () => {
  const events: string[] = [];
  class Store {}
  @injectable()
  class Base {
    @inject('port') port!: number;
  }
  @injectable()
  class App extends Base {
    constructor(
      @inject('store') readonly store: Store,
      @inject('url') @inversify.named('admin') readonly url: string,
      @inversify.multiInject('plugin') readonly plugins: string[],
      @inject('absent') @inversify.optional() readonly absent: unknown,
      @inject(new inversify.LazyServiceIdentifier(() => 'port')) readonly lazy: number,
      @inversify.unmanaged() readonly own = 'own',
    ) {
      super();
    }
    @postConstruct() start() {
      events.push('start');
    }
    @preDestroy() stop() {
      events.push('stop');
    }
  }
  const injector = createInjector((binder) => {
    binder.bind('store').toInstance('postgres');
    binder.bind('port').toInstance(80);
    binder.bind('url').annotatedWith('admin').toInstance('/admin');
    binder.bind('plugin').toInstance('one');
    binder.bind(App).asEagerSingleton();
  });
  const expected = {
    port: 80,
    store: 'postgres',
    url: '/admin',
    plugins: ['one'],
    absent: undefined,
    lazy: 80,
    own: 'own',
  };
  assert.deepEqual(Object.fromEntries(Object.entries(injector.getInstance(App))), expected);
  await injector.close();
  assert.deepEqual(events, ['start', 'stop']);
});
