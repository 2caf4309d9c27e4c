import { expect, test } from '@jest/globals';
import { Folder, start } from '../repo.fixture.js';

test('each outage of the shared store draws one warning, also when it begins while a step runs', async () => {
  let isUp = true;
  const answer = (value) => () => (isUp ? Promise.resolve(value) : Promise.reject(new Error('down')));
  const store = {
    readOnly: false,
    get: answer(undefined),
    put: answer(undefined),
    list: answer([]),
    lease: answer(async () => {}),
  };
  const body = (n) => ((isUp &&= n !== 'stops'), n);
  const { steps, warnings } = await start(new Folder(), body, { revision: 'r', store });
  const counts = [];
  for (const round of [1, 2]) {
    isUp = true;
    await steps.async(round);
    await steps.async('stops', round);
    await steps.async(-round);
    counts.push(warnings.length);
  }
  expect(counts).toEqual([1, 2]);
});
