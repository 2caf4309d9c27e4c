import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { instance } from '@viz-js/viz';
import { CHECKOUT, Folder } from '../../../git-memo/src/repo.fixture.js';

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
