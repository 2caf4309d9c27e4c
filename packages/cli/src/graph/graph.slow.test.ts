import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { instance } from '@viz-js/viz';
import { CHECKOUT, Folder, newRepo } from '../../../git-memo/src/repo.fixture.js';

const chili = (folder, ...args) => folder.node(`${CHECKOUT}packages/cli/dist/main.js`, ...args);

const APP = `import { AbstractModule, ChiliModule, Inject, Log, Memoize, providerOf, Singleton, token } from 'chili-di';
  const Port = token<number>('Port');
  @Singleton class Db { constructor() { throw new Error('constructed'); } }
  @Inject(Db, providerOf(Port)) class Api { @Memoize @Log find() {} }
  export class Broken extends AbstractModule {
    configure() { this.bind(Api).asEagerSingleton(); }
  }
  setInterval(() => {}, 1000);
  export default [Broken, new ChiliModule(), Promise.resolve((binder) => binder.bind(Port).toInstance(80))];`;

test.each(['module', 'commonjs'])(
  'check loads TypeScript in a %s project, constructs nothing, and exits',
  async (type) => {
    const folder = new Folder().write({ 'app.ts': APP, 'package.json': JSON.stringify({ type }) });
    expect(await chili(folder, 'check', 'app.ts')).toEqual({
      status: 0,
      stdout: 'No faults in 3 bindings.',
      stderr: '',
    });
    expect(await chili(folder, 'check', 'app.ts', '--export', 'Broken')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/Nothing is bound to token Port.*app\.ts:6 \(Broken\)/s),
    });
  },
);

test.each(['module', 'commonjs'])(
  "check follows an application's annotations in a %s project, and neither acts nor starts",
  async (type) => {
    const folder = new Folder().write({
      'package.json': JSON.stringify({ type }),
      'app.ts': `import { AbstractModule, Inject, token } from 'chili-di';
        import { Application, DependsOnModules } from 'chili-di/lifecycle';
        const Port = token<number>('Port');
        @Inject(Port) class Api { constructor(port: number) { throw new Error('constructed'); } }
        class Apis extends AbstractModule { configure() { this.bind(Api).asEagerSingleton(); } }
        class Ports extends AbstractModule { configure() { this.bind(Port).toInstance(80); } }
        @DependsOnModules({ include: [Apis] }) export class Partial extends AbstractModule {}
        export const whole = [Partial, Ports];
        @Application({ modules: [Apis] }) export class BrokenApp {}
        @Application({ modules: whole, actions: [() => process.exit(9)] }) export class App {}`,
    });
    const outcomes = [];
    for (const name of ['Partial', 'BrokenApp', 'whole', 'App']) {
      const { status, stdout } = await chili(folder, 'check', 'app.ts', '--json', '--export', name);
      outcomes.push([status, ...JSON.parse(stdout).faults.map(({ kind }) => kind)]);
    }
    expect(outcomes).toEqual([[1, 'missing-binding'], [1, 'missing-binding'], [0], [0]]);
  },
);

test('graph prints JSON and Mermaid, and check prints faults as JSON', async () => {
  const folder = new Folder().write({ 'app.mts': APP });
  const outputs = await Promise.all([
    chili(folder, 'graph', 'app.mts', '--format', 'json'),
    chili(folder, 'graph', 'app.mts', '--format', 'json', '--all'),
    chili(folder, 'check', 'app.mts', '--export', 'Broken', '--json'),
    chili(folder, 'graph', 'app.mts', '--format', 'mermaid'),
  ]);
  const [shown, all, checked] = outputs.slice(0, 3).map(({ stdout }) => JSON.parse(stdout));
  expect(shown.map(({ key }) => key)).toEqual(['Api', 'token Port', 'Db']);
  expect(all.map(({ key }) => key)).toContain('MemoizeInterceptor');
  expect(checked.faults).toMatchObject([{ kind: 'missing-binding' }]);
  const [api, port, db] = shown.map(({ id }) => `n${id}`);
  expect(outputs[3].stdout.split('\n')).toEqual(
    expect.arrayContaining([
      `  ${api}["Api<br>(singleton)<br>find: Log › Memoize"]:::singleton`,
      `  ${api} --> ${db}`,
      `  ${api} -. "provider" .-> ${port}`,
    ]),
  );
});

test('a hostile name stays one label', async () => {
  const name = 'a\\N"]; evil -> x; &lt; <b>`%%\nclick n1';
  const folder = new Folder().write({
    'app.cjs': `const { token } = require('chili-di'); exports.modules = [(binder) => binder.bind(token(${JSON.stringify(name)})).toInstance(1)];`,
  });
  const viz = await instance();
  const { stdout } = await chili(folder, 'graph', 'app.cjs');
  expect(viz.renderJSON(stdout).objects).toHaveLength(1);
  expect(viz.renderString(stdout, { format: 'svg' })).toContain(
    '>token a\\N&quot;]; evil &#45;&gt; x; &amp;lt; &lt;b&gt;`%% click n1<',
  );
  expect((await chili(folder, 'graph', 'app.cjs', '--format', 'mermaid')).stdout.split('\n')[1]).toMatch(
    /^ {2}n1\["([^"<`%]|<br>)*"\]:::singleton$/,
  );
});

test("the manual's picture shows the example's graph", async () => {
  const { stdout } = await chili(new Folder(CHECKOUT), 'graph', 'examples/dist/notes-service/modules.js');
  const textsOf = (svg) =>
    Array.from(svg.matchAll(/<text[^>]*>(.*)<\/text>/g), ([, text]) => text).sort((a, b) =>
      a.localeCompare(b),
    );
  const drawn = textsOf((await instance()).renderString(stdout, { format: 'svg' }));
  expect([drawn.length > 10, textsOf(readFileSync(`${CHECKOUT}docs/graph.svg`, 'utf8'))]).toEqual([
    true,
    drawn,
  ]);
});

test('a file that is missing, throws or exports no modules is named', async () => {
  const folder = new Folder().write({
    'empty.mjs': 'export const app = 1;',
    'throws.mjs': 'throw new Error("boom");',
  });
  const results = await Promise.all(
    ['absent.mjs', 'empty.mjs', 'throws.mjs'].map((file) => chili(folder, 'check', file)),
  );
  expect(results.map(({ status, stderr }) => [status, stderr])).toEqual([
    [2, 'chili: There is no file absent.mjs.'],
    [2, expect.stringContaining('It exports app; pick one with --export')],
    [3, 'chili: throws.mjs could not be loaded. Error: boom'],
  ]);
});

test.each([
  ['modules', '[module]'],
  ['an application', 'App'],
])('check prints the lints of %s, and fails on them with --strict', async (_, exported) => {
  const folder = new Folder().write({
    'app.mjs': `import { annotate, Singleton } from 'chili-di';
      import { Application } from 'chili-di/lifecycle';
      class Pool {}
      annotate(Pool, Singleton);
      const module = (binder) => binder.bind(Pool).to(class PgPool {});
      class App {}
      annotate(App, Application({ modules: [module] }));
      export default ${exported};`,
  });
  expect(await chili(folder, 'check', 'app.mjs')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^Warning: Pool is annotated with the singleton scope.*\nRemedy/),
  });
  const { status, stdout } = await chili(folder, 'check', 'app.mjs', '--strict', '--json');
  expect([status, JSON.parse(stdout)]).toMatchObject([
    1,
    { faults: [{ message: expect.stringMatching(/^Pool is/) }] },
  ]);
});

test('check finds the faults that weaving would, with no service or interceptor built', async () => {
  const folder = newRepo({
    'app.mjs': `import * as chili from 'chili-di';
      import { GitMemoModule, Memoizable } from 'chili-di/git-memo';
      import { Bulkhead, CircuitBreaker, Fallback, ResilienceModule, Retryable } from 'chili-di/resilience';
      const { annotate, createAnnotation, Evict, Matchers, Memoize, Timeout } = chili;
      const Role = createAnnotation('Role');
      class Roles {
        #known = [];
        constructor() { console.log('built'); }
        wrap(method, next) {
          if (!method.annotation(Role).name) throw new TypeError('A role needs a name.');
          return this.#known.push(method) && next;
        }
      }
      const service = (annotations) => {
        class Service { constructor() { console.log('built'); } one() {} two() {} *many() {} }
        for (const [member, annotation] of Object.entries(annotations)) annotate(Service, member, annotation);
        return Service;
      };
      const services = [
        { one: Evict({ methods: ['absent'] }) },
        { one: Fallback('absent') },
        { one: Retryable({ recover: 'absent' }) },
        { one: CircuitBreaker({ name: 'db' }), two: CircuitBreaker({ name: 'db', errorPercent: 1 }) },
        { one: Bulkhead({ name: 'db' }), two: Bulkhead({ name: 'db', limit: 1 }) },
        ...[Memoize, Memoizable, Timeout({ time: 1 }), Retryable].map((many) => ({ many })),
        { one: Role },
        { one: Role({ name: 'admin' }), two: Memoize },
      ];
      export const modules = [new chili.ChiliModule(), new ResilienceModule(), await GitMemoModule.open(), (binder) => {
        binder.bindInterceptor(Matchers.any(), Matchers.annotatedWith(Role), Roles);
        for (const annotations of services) binder.bind(service(annotations));
        binder.bind('frozen').toInstance(Object.freeze(Object.create(service({ one: Memoize }).prototype))).intercepted();
      }];`,
    'run.mjs': `import { createInjector } from 'chili-di';
      import { modules } from './app.mjs';
      console.log = () => {};
      try { createInjector(...modules); } catch ({ faults }) {
        process.stdout.write(JSON.stringify(faults.map(({ kind, message }) => ({ kind, message }))));
      }`,
  });
  const { status, stdout } = await chili(folder, 'check', 'app.mjs', '--json');
  const { faults } = JSON.parse(stdout);
  expect([status, faults.length]).toEqual([1, 11]);
  expect(faults).toEqual(JSON.parse(await folder.output('run.mjs')));
});
