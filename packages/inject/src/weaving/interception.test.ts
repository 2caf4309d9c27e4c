import { describe, expect, test } from '@jest/globals';
import {
  annotate,
  createAnnotation,
  createInjector,
  getAnnotation,
  Inject,
  Matchers,
  Scopes,
  Singleton,
  Warnings,
} from 'chili-di/inject';

const { any, annotatedWith, named, not, subclassesOf } = Matchers;
const Traced = createAnnotation('Traced');

function tracing(classes = any(), methods = annotatedWith(Traced)) {
  const calls = [];
  const warnings = [];
  const module = (binder) => {
    binder.bind(Warnings).toInstance({ warn: (message) => warnings.push(message) });
    binder.bindInterceptor(classes, methods, ({ method, proceed }) => (calls.push(method.name), proceed()));
  };
  return { calls, warnings, module };
}

class Calc {
  #count = 0;
  @Traced add(a, b) {
    return a + b;
  }
  @Traced increment() {
    this.#count++;
    return this;
  }
  plain() {
    return this.add(1, 1);
  }
  get count() {
    return this.#count;
  }
}

describe('a woven object', () => {
  test('is intercepted at any depth, on marked methods only, and stays sync', () => {
    @Inject(Calc)
    class Middle {
      constructor(readonly calc) {}
    }
    @Inject(Middle)
    class Top {
      constructor(readonly middle) {}
    }
    const { calls, module } = tracing();
    const { calc } = createInjector(module).getInstance(Top).middle;
    expect([calc.add(1, 2), calc.count]).toEqual([3, 0]);
    expect(calls).toEqual(['add']);
    expect(calc.plain).toBe(Calc.prototype.plain);
  });

  test('keeps #private fields, identity and its class, and leaves the class alone', () => {
    const before = Object.getOwnPropertyDescriptors(Calc.prototype);
    const { calls, module } = tracing();
    const calc = createInjector(module).getInstance(Calc);
    expect(calc.increment().increment()).toBe(calc);
    expect([calc.count, calc instanceof Calc, calc.constructor]).toEqual([2, true, Calc]);
    expect(Object.getOwnPropertyDescriptors(Calc.prototype)).toEqual(before);
    new Calc().add(1, 2);
    expect(calls).toEqual(['increment', 'increment']);
  });

  test('sees self-calls, and calls from the constructor, injection and getters', () => {
    class Eager extends Calc {
      constructor() {
        super();
        this.plain();
      }
      @Traced @Inject() start() {}
      @Traced get total() {
        return this.add(1, 2);
      }
    }
    const { calls, module } = tracing();
    expect(createInjector(module).getInstance(Eager).total).toBe(3);
    expect(calls).toEqual(['add', 'start', 'total', 'add']);
  });

  test("keeps a method's name, length and other libraries' metadata", () => {
    class Routes {
      @Traced list(_a, _b) {}
    }
    Reflect.defineMetadata('path', '/a', Routes.prototype, 'list');
    Reflect.defineMetadata('verb', 'GET', Routes.prototype.list);
    Reflect.defineMetadata('prefix', '/api', Routes);
    Routes.prototype.list.tag = 'mine';
    const routes = createInjector(tracing().module).getInstance(Routes);
    expect([routes.list.name, routes.list.length, routes.list.tag]).toEqual(['list', 2, 'mine']);
    expect(Reflect.getOwnMetadata('path', Object.getPrototypeOf(routes), 'list')).toBe('/a');
    expect(Reflect.getOwnMetadata('verb', routes.list)).toBe('GET');
    expect(Reflect.getOwnMetadata('prefix', routes.constructor)).toBe('/api');
  });

  test('inherits annotated methods, but an unannotated override is not matched', () => {
    class Sub extends Calc {
      override increment() {
        return this;
      }
    }
    const { calls, module } = tracing();
    createInjector(module).getInstance(Sub).increment().add(1, 2);
    expect(calls).toEqual(['add']);
  });

  test('passes an error through as the same object', () => {
    const failure = new Error('boom');
    class Failing {
      @Traced run() {
        throw failure;
      }
    }
    let caught;
    try {
      createInjector(tracing().module).getInstance(Failing).run();
    } catch (error) {
      caught = error;
    }
    expect(caught).toBe(failure);
  });
});

describe('matchers', () => {
  @Traced
  class Audited {
    load() {}
    save() {}
  }
  class SubAudited extends Audited {}
  class Other {
    load() {}
  }

  test.each([
    ['any', any(), any(), ['load', 'save', 'load', 'save', 'load']],
    ['a class annotation, inherited', annotatedWith(Traced), named('load'), ['load', 'load']],
    ['subclassesOf, the class included', subclassesOf(Audited), named(/^s/g), ['save', 'save']],
    ['not and and', subclassesOf(Audited).and(not(named('Audited'))), any(), ['load', 'save']],
    [
      'or and a predicate',
      named('Other').or((type) => type === Audited),
      (method) => method.name === 'load',
      ['load', 'load'],
    ],
  ])('%s', (_name, classes, methods, expected) => {
    const { calls, module } = tracing(classes, methods);
    const injector = createInjector(module);
    for (const type of [Audited, SubAudited, Other]) {
      const object = injector.getInstance(type);
      object.load();
      object.save?.();
      object.toString();
    }
    expect(calls).toEqual(expected);
  });

  test('an annotation or an uncalled matcher in their place is refused', () => {
    expect(() => createInjector(tracing(any(), Traced).module)).toThrow(
      'Write Matchers.annotatedWith(Traced)',
    );
    expect(() => createInjector(tracing(any).module)).toThrow('as in Matchers.any()');
  });
});

describe('interceptors', () => {
  const calcWith = (...interceptors) =>
    createInjector((binder) => {
      binder.bind('suffix').toInstance('!');
      for (const [interceptor, options] of interceptors)
        binder.bindInterceptor(any(), named('add'), interceptor, options);
    }).getInstance(Calc);
  const tag =
    (name) =>
    ({ proceed }) =>
      `${name}(${proceed()})`;

  test('lower order is further out, ties go by binding order, and one bound twice runs once', () => {
    const twice = tag('b');
    const wrapper = {
      wrap: (_method, next) =>
        function (...args) {
          return `w(${next.apply(this, args)})`;
        },
    };
    const calc = calcWith(
      [tag('c'), { order: 1 }],
      [twice],
      [wrapper],
      [{ invoke: tag('o') }],
      [tag('a'), { order: -1 }],
      [twice],
    );
    expect(calc.add(1, 2)).toBe('a(b(w(o(c(3)))))');
  });

  test('proceed may be skipped, deferred, repeated or given arguments', async () => {
    expect(calcWith([() => 'skipped']).add(1, 2)).toBe('skipped');
    expect(await calcWith([async ({ proceed }) => (await Promise.resolve(), proceed())]).add(1, 2)).toBe(3);
    expect(calcWith([({ proceed }) => proceed() + proceed([5, 5])], [tag('t')]).add(1, 2)).toBe('t(3)t(10)');
  });

  test('the chain shares one argument array', () => {
    const bump = ({ args, proceed }) => (args[0]++, proceed());
    expect(calcWith([({ proceed }) => [proceed(), proceed()]], [bump]).add(1, 2)).toEqual([4, 5]);
  });

  test('wrap runs once per binding, and sees the method and its annotation', () => {
    const Role = createAnnotation('Role');
    class Admin {
      @Role({ name: 'root' }) async wipe() {}
    }
    const seen = [];
    const injector = createInjector((binder) =>
      binder.bindInterceptor(any(), annotatedWith(Role), {
        wrap: (method, next) => (seen.push(method), next),
      }),
    );
    injector.getInstance(Admin);
    injector.getInstance(Admin);
    expect(seen).toEqual([expect.objectContaining({ name: 'wipe', className: 'Admin', isAsync: true })]);
    expect([seen[0].annotation(Role), seen[0].annotation(Traced)]).toEqual([{ name: 'root' }, undefined]);
  });

  test('a class is built once, with dependencies that it may itself intercept', () => {
    @Singleton
    class Counter {
      count = 0;
      read() {
        return this.count;
      }
    }
    @Inject(Counter)
    class Counting {
      static builds = 0;
      constructor(readonly counter) {
        Counting.builds++;
      }
      invoke({ proceed }) {
        this.counter.count++;
        return proceed();
      }
    }
    const injector = createInjector((binder) => binder.bindInterceptor(any(), any(), Counting));
    injector.getInstance(Calc).add(1, 2);
    expect([injector.getInstance(Counter).read(), Counting.builds]).toEqual([2, 1]);
  });

  test('a class that calls what it intercepts while being built is an error, not a skipped check', () => {
    @Inject(Calc)
    class Guard {
      constructor(calc) {
        calc.add(1, 2);
      }
      invoke() {}
    }
    expect(() => createInjector((binder) => binder.bindInterceptor(any(), any(), Guard))).toThrow(
      'Calc.add was called while Guard, which intercepts it, was being built',
    );
  });

  test('a bad wrap fails when the injector is created', () => {
    const module = (binder) => [
      binder.bind(Calc),
      binder.bindInterceptor(any(), named('add'), { wrap() {} }),
    ];
    expect(() => createInjector(module)).toThrow('wrap() returned undefined for Calc.add');
  });
});

describe('objects made elsewhere', () => {
  test('are woven in place on request, once', () => {
    const { calls, warnings, module } = tracing();
    const instance = new Calc();
    const injector = createInjector(module, (binder) => {
      binder.bind('instance').toInstance(instance).intercepted();
      binder
        .bind('made')
        .toFactory(() => new Calc())
        .intercepted()
        .in(Scopes.SINGLETON);
    });
    expect(injector.getInstance('instance')).toBe(instance);
    const objects = [instance, injector.getInstance('made'), injector.getInstance(Calc), new Calc()];
    for (const object of objects) expect(injector.intercept(object).increment().count).toBe(1);
    expect([calls.length, warnings]).toEqual([4, []]);
  });

  test('may be object literals', () => {
    const { calls, module } = tracing(any(), any());
    const injector = createInjector(module);
    expect(injector.intercept(injector.intercept({ double: (n) => 2 * n })).double(2)).toBe(4);
    expect(calls).toEqual(['double']);
  });

  test('draw one warning if their annotations would do nothing', () => {
    class Unmarked {
      run() {}
    }
    const { warnings, module } = tracing();
    const injector = createInjector(module, (binder) => {
      binder.bind('made').toFactory(() => new Calc());
      binder.bind('unmarked').toInstance(new Unmarked());
    });
    injector.getInstance('made');
    injector.getInstance('made');
    expect(warnings).toEqual([
      expect.stringMatching(/Calc\.add, Calc\.increment do nothing.*\.intercepted\(\)/),
    ]);

    injector.container.bind('constant').toConstantValue(new (class Sub extends Calc {})());
    expect(warnings).toHaveLength(2);
  });

  test('belong to one injector at a time, and must not be frozen', async () => {
    const [first, second] = [tracing(), tracing()];
    const [one, two] = [createInjector(first.module), createInjector(second.module)];
    const calc = one.intercept(new Calc());
    expect(() => two.intercept(calc)).toThrow('already woven by another injector');
    await one.close();
    two.intercept(calc).add(1, 2);
    expect([first.calls, second.calls]).toEqual([[], ['add']]);
    expect(() => two.intercept(Object.freeze(new Calc()))).toThrow('This Calc is frozen');
  });
});

describe('annotations', () => {
  test('record their options, bare or called, and do nothing alone', () => {
    const Limit = createAnnotation('Limit', { parse: (max = 10) => ({ max }) });
    @Limit(3)
    class Service {
      @Limit a() {
        return 1;
      }
      @Limit() b() {}
      c() {}
    }
    annotate(Service, 'c', Limit(5));
    expect([undefined, 'a', 'b', 'c'].map((member) => getAnnotation(Limit, Service, member).max)).toEqual([
      3, 10, 10, 5,
    ]);
    expect(Object.getPrototypeOf(createInjector().getInstance(Service))).toBe(Service.prototype);
  });

  const OnMethods = createAnnotation('OnMethods', {
    targets: ['method'],
    parse: (bad) => {
      if (bad) throw new Error('No.');
    },
  });
  test.each([
    [
      '@Traced on A.run: It is static',
      () => {
        class A {
          @Traced static run() {}
        }
        return A;
      },
    ],
    [
      '@Traced on A.run: It goes on a class, method, or getter, and this is a field',
      () => {
        class A {
          @Traced run = () => {};
        }
        return A;
      },
    ],
    [
      '@OnMethods on A: It goes on a method, and this is a class',
      () => {
        @OnMethods
        class A {}
        return A;
      },
    ],
    [
      '@OnMethods on A.run: No.',
      () => {
        class A {
          @OnMethods(true) run() {}
        }
        return A;
      },
    ],
    [
      '@Traced on A.run: It is there twice',
      () => {
        class A {
          @Traced @Traced run() {}
        }
        return A;
      },
    ],
    ['@Traced on Calc.ad: It goes on', () => annotate(Calc, 'ad', Traced)],
    ['is not a decorator of chili-di', () => annotate(Calc, 'add', () => {})],
    [
      '@Inject on A: The 2nd key is undefined. An import cycle',
      () => {
        @Inject(Calc, undefined)
        class A {}
        return A;
      },
    ],
    [
      'a bare @Inject cannot go on a class',
      () => {
        @Inject
        class A {}
        return new A();
      },
    ],
  ])('fail at definition: %s', (message, define) => {
    expect(define).toThrow(message);
  });
});
