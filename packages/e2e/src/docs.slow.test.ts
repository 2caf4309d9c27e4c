// Each ```ts or ```js block of the manual is a whole program. It is compiled under both kinds of decorators and
// run in a new repository, where it must print, in order, the comments that follow its console.log calls. A lint is an error.
// A sample that is a file of node:test must pass instead.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import { CHECKOUT, Folder, newRepo, outcome } from '../../git-memo/src/repo.fixture.js';
import { describeWithRedis, startRedis } from '../../redis/src/server.fixture.js';
import { tsc } from './consumer.fixture.js';
import { installStrictCopy, link } from './installed.fixture.js';

const pages = ['README.md', ...readdirSync(`${CHECKOUT}docs`).map((name) => `docs/${name}`)]
  .filter((page) => page.endsWith('.md'))
  .map((page) => ({ page, text: readFileSync(CHECKOUT + page, 'utf8') }));

const samples = pages.flatMap(({ page, text }) =>
  Array.from(text.matchAll(/^```(ts|js)\n(.*?)^```$/gms), ([, language, code], index) => ({
    name: `${page.replace(/\W/g, '-')}-${index + 1}`,
    language,
    code,
  })),
);
const needsRedis = ({ code }) => code.includes('REDIS_URL');
const isTestFile = ({ code }) => code.includes("from 'node:test'");

const project = installStrictCopy(new Folder()).write({
  'package.json': '{ "type": "module" }',
  ...Object.fromEntries(
    samples.map(({ name, language, code }) => [
      `${language === 'ts' ? '.' : 'out'}/${name}.${language}`,
      code,
    ]),
  ),
});
link(['@opentelemetry', 'knex'], CHECKOUT, project.path);
const sources = samples.filter(({ language }) => language === 'ts').map(({ name }) => `${name}.ts`);
let complaints;
beforeAll(async () => {
  const flags = ['--skipLibCheck', ...sources];
  complaints = await Promise.all([
    tsc(project, '--outDir', 'out', ...flags),
    tsc(project, '--noEmit', '--experimentalDecorators', ...flags),
  ]);
});

async function expectToPrintItsComments({ name, code }, env = {}) {
  const repo = newRepo({ 'src/parse/csv.ts': '', 'data/in.csv': 'a\nb\n' });
  const expected = Array.from(code.matchAll(/console\.log\(.*; \/\/ (.*)$/gm), ([, line]) => line);
  const result = await repo.run(process.execPath, [project.at(`out/${name}.js`)], env);
  expect(expected).not.toEqual([]);
  expect(result).toMatchObject({ status: 0, stdout: expected.join('\n') });
}

test('the samples compile', () => expect(complaints).toEqual(['', '']));

test.each(samples.filter((sample) => !needsRedis(sample) && !isTestFile(sample)))(
  '$name prints what it says',
  (sample) => expectToPrintItsComments(sample),
);

test.each(samples.filter(isTestFile))('$name passes its tests', async ({ name, code }) => {
  const passes = `# pass ${code.match(/^test\(/gm).length}\n`;
  expect(await project.node('--test-reporter=tap', `out/${name}.js`)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(passes),
  });
});

describeWithRedis('with Redis', () => {
  test.each(samples.filter(needsRedis))('$name prints what it says', async (sample) => {
    const server = await startRedis();
    await expectToPrintItsComments(sample, { REDIS_URL: server.url }).finally(server.stop);
  });

  test('the chili commands run', async () => {
    // The walk-through has a test of its own.
    const reference = pages.filter(({ page }) => page !== 'docs/first-pipeline.md');
    const commands = reference.flatMap(({ text }) => text.match(/^npx chili memo .*$/gm) ?? []);
    const repo = newRepo();
    await outcome(repo, { method: { name: 'Reports.build' } });
    const server = await startRedis();
    const failures = [];
    for (const command of commands) {
      const line = command.replace(
        'npx chili',
        `'${process.execPath}' '${CHECKOUT}packages/cli/dist/main.js'`,
      );
      const result = await repo.run('sh', ['-c', line], { REDIS_URL: server.url });
      if (result.status !== 0) failures.push({ command, ...result });
    }
    await server.stop();
    expect([commands.length > 0, failures]).toEqual([true, []]);
  });
});

test('every link leads to a file, and the README lists every page', () => {
  const links = pages.flatMap(({ page, text }) =>
    Array.from(text.matchAll(/\]\((?!https?:)([^)#]+)/g), ([, path]) => join(dirname(page), path)),
  );
  expect(links.filter((path) => !existsSync(CHECKOUT + path))).toEqual([]);
  expect(pages.slice(1).filter(({ page }) => !pages[0].text.includes(`(${page})`))).toEqual([]);
});
