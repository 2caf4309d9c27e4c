import { once } from 'node:events';
import { cpSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { CHECKOUT, Folder, newRepo, until } from '../../git-memo/src/repo.fixture.js';
import { installStrictCopy, link } from './installed.fixture.js';

/** The examples, beside a package under which any lint is an error. */
const project = installStrictCopy(new Folder().write({ 'package.json': '{ "type": "module" }' }));
cpSync(`${CHECKOUT}examples`, project.at('examples'), { recursive: true });
link(['@opentelemetry'], CHECKOUT, project.path);

const example = (name) => project.at(`examples/dist/${name}/main.js`);

test('hot-spots reports on a repository, loads on a second run, and recomputes after a commit', async () => {
  const repo = newRepo({ 'busy é.ts': 'a\n', 'calm.ts': 'a\n', 'logo.png': Buffer.from([0, 1]) });
  repo.commit({ 'busy é.ts': 'a\nb\nc\nd\n' });
  const run = async () => {
    const [report, steps] = (await new Folder().output(example('hot-spots'), repo.path)).split('Steps');
    return { report, outcomes: steps.match(/computed|loaded(?= +[\d.]+ ms)/g) };
  };
  const first = await run();
  expect(first.report).toMatch(
    /2 commits, 2 text files.*\n +4\.0 +2 +4 +4 +1 {2}busy é\.ts\n +1\.0 +1 +1 +1 +1 {2}calm\.ts\n/s,
  );
  expect(first.outcomes).toEqual(Array(4).fill('computed'));
  expect(await run()).toEqual({ report: first.report, outcomes: Array(4).fill('loaded') });
  repo.commit({ 'calm.ts': 'b\n' });
  expect(await run()).toEqual({ report: expect.stringContaining('3 commits'), outcomes: first.outcomes });
});

test('hot-spots gives reasons, and loads the costly steps after an edit to the README or to the last step', async () => {
  const repo = newRepo({ 'README.md': 'a\n' });
  const program = new Folder().write({ 'package.json': '{ "type": "module" }' });
  cpSync(`${CHECKOUT}examples/dist/hot-spots`, program.path, { recursive: true });
  const steps = async () =>
    (await program.output('main.js', repo.path))
      .match(/(computed|loaded) .*/g)
      .map((line) => line.replace(/ +[\d.]+ ms +/, ': '));
  const loaded = 'loaded: Nothing that it uses has changed.';
  expect(await steps()).toEqual(Array(4).fill('computed: The cache had no result of this method.'));
  repo.write({ 'README.md': 'b\n' });
  expect(await steps()).toEqual(Array(4).fill(loaded));
  program.write({
    'analysis.js': readFileSync(program.at('analysis.js'), 'utf8').replace(
      'slice(0, count)',
      'slice(1, count)',
    ),
  });
  expect(await steps()).toEqual([loaded, loaded, loaded, 'computed: The code of Analysis.hotSpots changed.']);
});

test('hot-spots says in one line what is wrong with a folder that is no repository', async () => {
  expect(await new Folder().node(example('hot-spots'))).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^.* is not in a git repository.*$/),
  });
});

test('resume runs only the steps that the crash cost', async () => {
  const repo = newRepo();
  const stepsOf = ({ stdout }) => stdout.match(/step \d/g);
  const crashed = await repo.node(example('resume'), '--crash');
  expect([crashed.status, stepsOf(crashed)]).toEqual(['SIGKILL', ['step 1', 'step 2', 'step 3']]);
  const resumed = await repo.node(example('resume'));
  expect(stepsOf(resumed)).toEqual(['step 3', 'step 4']);
  expect(resumed.stdout).toContain('the commonest gap between primes is 6 and the widest is 154');
});

test('notes-service reads each note once in a request, an absent one too, and again after a save', async () => {
  const folder = new Folder();
  const server = folder.run(process.execPath, [example('notes-service')], {
    NOTES_FOLDER: folder.path,
    PORT: '0',
  });
  try {
    const [url] = await once(server.child.stdout, 'data');
    const ask = async (user, body?) => {
      const response = await fetch(url.trim(), {
        headers: { 'x-user': user },
        ...(body && { method: 'PUT', body }),
      });
      return [response.status, response.headers.get('x-store-reads'), (await response.json()).text];
    };
    expect([
      await ask('ann'),
      await ask('ann', 'one'),
      await ask('bob'),
      await ask('bob', 'two'),
      await ask('ann', 'three'),
    ]).toEqual([
      [404, '1', undefined],
      [200, '2', 'one'],
      [200, '1', 'one'],
      [403, '1', undefined],
      [200, '2', 'three'],
    ]);
  } finally {
    server.child.kill();
  }
});

test('cacheable keeps results for one request', async () => {
  expect(await new Folder().output(example('cacheable'))).toBe(
    'first request: 4 calls, 2 lookups\nsecond request: 4 calls, 2 lookups',
  );
});

test('blog is found by scanning, serves, and shuts down in order on SIGTERM', async () => {
  const blog = new Folder().run(process.execPath, [example('blog')], { BLOG_TITLE: 'From the environment' });
  let output = '';
  blog.child.stdout.on('data', (text) => (output += text));
  try {
    await until(() => output.includes('http://'));
    const page = await (await fetch(/http:\S+/.exec(output)[0])).json();
    expect([page.title, page.posts.map(({ slug }) => slug)]).toEqual([
      'From the environment',
      ['harvest', 'seeds'],
    ]);
  } finally {
    blog.child.kill('SIGTERM');
  }
  expect(await blog).toEqual({
    status: 0,
    stdout: expect.stringMatching(
      /^dao: open\nservice: warm, with 2 posts\nserver: http\S+\nserver: stopped\ndao: closed$/,
    ),
    stderr: '',
  });
});

test('blog reports all bad values at once, stops what had started, and exits unaided', async () => {
  const result = await new Folder().run(process.execPath, [example('blog')], {
    SERVER_PORT: 'http',
    BLOG_FRONT_PAGE_SIZE: '0',
  });
  expect(result).toMatchObject({
    status: 1,
    stdout: 'dao: open\ndao: closed',
    stderr: expect.stringMatching(/2 bad values:.*BLOG_FRONT_PAGE_SIZE.*SERVER_PORT/s),
  });
});

test("telemetry's events and breaker state reach OpenTelemetry's exporter", async () => {
  expect((await new Folder().output(example('telemetry'))).split('\n')).toEqual(
    expect.arrayContaining([
      'chili.events memoize Rates.of hit 1',
      'chili.events retry Rates.of retry 2',
      'chili.events circuit-breaker Rates.of opened 1',
      'chili.events fallback Rates.of used 1',
      'chili.breaker.open Rates.of 1',
    ]),
  );
});
