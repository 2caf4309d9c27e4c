import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { CHECKOUT, Folder, newRepo } from '../../git-memo/src/repo.fixture.js';
import { describeWithRedis, startRedis } from '../../redis/src/server.fixture.js';

const FLAG = '--disallow-code-generation-from-strings';
const source = readFileSync(new URL('../consumer/every-subpath.mjs', import.meta.url), 'utf8');
const repo = newRepo({ 'main.mjs': source, 'app.yaml': 'db:\n  port: 5432\n' });

async function expectProgramToWork(cache, { runs }, env = {}) {
  const { stdout, ...rest } = await repo.run(process.execPath, [FLAG, 'main.mjs', cache.path], env);
  expect(rest).toEqual({ status: 0, stderr: '' });
  expect(JSON.parse(stdout)).toEqual({
    codeGeneration: 'EvalError',
    injection: { engines: 1, wheelsPerCar: 1, seats: [4] },
    annotations: {
      logged: 'Invoked Calc.add(1, {b=2}) => 3 in 0 ms.',
      text: 'Calc{runs=1}',
      stall: 'TimeoutException',
    },
    memo: { runs, x: 3 },
    http: '/hello',
    phases: ['open 5433', 'close'],
    resilience: 'backup after 3',
    nest: true,
  });
}

test('the program imports every subpath', () => {
  const { exports } = JSON.parse(readFileSync(`${CHECKOUT}package.json`, 'utf8'));
  const unused = Object.keys(exports).filter((path) => !source.includes(`from 'chili-di${path.slice(1)}'`));
  expect(unused).toEqual(['./package.json']);
});

test(`every subpath and the chili command work under ${FLAG}`, async () => {
  const cache = new Folder();
  await expectProgramToWork(cache, { runs: 1 });
  await expectProgramToWork(cache, { runs: 0 });
  const chili = `${CHECKOUT}packages/cli/dist/main.js`;
  expect(await repo.output(FLAG, chili, 'memo', 'ls', '--cache', cache.path)).toContain('Plotter.plot');
});

describeWithRedis('with Redis', () => {
  test(`an empty cache loads from the shared store under ${FLAG}`, async () => {
    const server = await startRedis();
    try {
      await expectProgramToWork(new Folder(), { runs: 1 }, { REDIS_URL: server.url });
      await expectProgramToWork(new Folder(), { runs: 0 }, { REDIS_URL: server.url });
    } finally {
      await server.stop();
    }
  });
});
