import { expect, test } from '@jest/globals';
import { newRepo } from '../repo.fixture.js';

const MAIN = `
  import { annotate } from 'chili-di';
  import { GitMemoModule, Memoizable } from 'chili-di/git-memo';
  import { bootstrap, configFrom, Configuration } from 'chili-di/lifecycle';

  class Prices {
    plain = 1;
    live = () => 1;
    byPlain() { console.log('computed'); return this.plain * 10; }
    byLive() { console.log('computed'); return this.live() * 10; }
  }
  for (const field of ['plain', 'live']) annotate(Prices, field, Configuration('rate'));
  for (const method of ['byPlain', 'byLive']) annotate(Prices, method, Memoizable());

  const [method, first, ...later] = process.argv.slice(2);
  const values = { rate: first };
  const injector = await bootstrap(Prices, {
    modules: [await GitMemoModule.open()],
    config: [configFrom.object(values)],
  });
  const prices = injector.getInstance(Prices);
  for (values.rate of [first, ...later]) console.log(prices[method]());`;

async function printed(repo, ...args) {
  return (await repo.output('main.mjs', ...args)).replaceAll('\n', ' ');
}

test.each(['byPlain', 'byLive'])('%s follows the value of its @Configuration field', async (method) => {
  const repo = newRepo({ 'main.mjs': MAIN });
  const outputs = [];
  for (const rate of ['2', '2', '3']) outputs.push(await printed(repo, method, rate));
  expect(outputs).toEqual(['computed 20', '20', 'computed 30']);
});

test('a live field counts as it is at each call', async () => {
  const repo = newRepo({ 'main.mjs': MAIN });
  expect(await printed(repo, 'byLive', '2', '2', '3', '2')).toBe('computed 20 20 computed 30 20');
});
