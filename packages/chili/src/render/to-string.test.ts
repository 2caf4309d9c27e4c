import { expect, test } from '@jest/globals';
import { annotate, createInjector, Log, ToString } from 'chili-di';
import { harness } from '../chili.fixture.js';

@ToString
class Point {
  x = 1;
  tags = ['a', 'b'];
  toString() {
    return 'replaced';
  }
}

function user(options) {
  class User {
    name = 'ann';
    token = 't1';
    notes = 'long';
    get initial() {
      return this.name[0];
    }
    get broken() {
      throw new Error('boom');
    }
  }
  annotate(User, ToString(options));
  return harness().get(User);
}

test('shows every field, in place of any toString, and only with the module', () => {
  expect(String(harness().get(Point))).toBe('Point{x=1, tags=[a, b]}');
  expect(String(createInjector().getInstance(Point))).toBe('replaced');
});

test.each([
  [{}, 'User{name=ann, token=[REDACTED], notes=long}'],
  [{ exclude: ['notes', 'token'] }, 'User{name=ann}'],
  [{ fields: ['token', 'unknown', 'initial', 'broken'] }, 'User{token=t1, initial=a, broken=[unreadable]}'],
])('%j gives %s', (options, expected) => {
  expect(String(user(options))).toBe(expected);
});

test('nested objects follow their own options, cycles end, and a subclass has its own name', () => {
  class Pixel extends Point {}
  const pixel = harness().get(Pixel);
  pixel.tags = [pixel, user({ fields: ['name'] })];
  expect(String(pixel)).toBe('Pixel{x=1, tags=[[circular], User{name=ann}]}');
});

test('@Log honours the options, but runs no getter', () => {
  class Greeter {
    @Log greet(_user) {}
  }
  const { get, messages } = harness();
  get(Greeter).greet(user({ fields: ['name', 'initial'] }));
  expect(messages()[0]).toContain('greet(User{name=ann, initial=[getter]})');
});

test('it goes on classes only', () => {
  expect(() => annotate(Point, 'toString', ToString)).toThrow(
    '@ToString on Point.toString: It goes on a class',
  );
});
