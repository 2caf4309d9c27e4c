import 'reflect-metadata';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { asClass, asValue, createContainer, InjectionMode } from 'awilix';
import { ChiliModule, createInjector, Memoize } from 'chili-di';
import { container, inject, injectable } from 'tsyringe';

const injector = createInjector({ lint: 'error' }, new ChiliModule());

class Greeter {
  runs = 0;
  constructor(readonly user: string) {}
  @Memoize greet() {
    return `${this.user} ${++this.runs}`;
  }
}

const twice = (greeter: Greeter) => `${greeter.greet()}, ${greeter.greet()}`;
const RIGHT = ['ann 1, ann 1', 'bob 1, bob 1'];

void test('new', () => {
  const Woven = injector.weave(Greeter);
  assert.deepEqual(
    ['ann', 'bob'].map((user) => twice(new Woven(user))),
    RIGHT,
  );
});

void test('tsyringe', () => {
  @injectable()
  class Injected extends Greeter {
    constructor(@inject('user') user: string) {
      super(user);
    }
  }
  container.register(Injected, { useClass: injector.weave(Injected) });
  const as = (user: string) =>
    container.createChildContainer().register('user', { useValue: user }).resolve(Injected);
  assert.deepEqual(
    ['ann', 'bob'].map((user) => twice(as(user))),
    RIGHT,
  );
});

void test('awilix, in both modes', () => {
  class FromCradle extends Greeter {
    constructor({ user }: { user: string }) {
      super(user);
    }
  }
  const modes = [
    [InjectionMode.CLASSIC, Greeter],
    [InjectionMode.PROXY, FromCradle],
  ] as const;
  for (const [injectionMode, type] of modes) {
    const root = createContainer({ injectionMode }).register({
      greeter: asClass<Greeter>(injector.weave(type)),
    });
    const as = (user: string) => root.register({ user: asValue(user) }).resolve<Greeter>('greeter');
    assert.deepEqual(
      ['ann', 'bob'].map((user) => twice(as(user))),
      RIGHT,
    );
  }
});
