import { expect, test } from '@jest/globals';
import { expectDamageRepaired, expectKillsSurvived, expectRightWhilePruned } from './faults.fixture.js';

const TRIALS = {
  'any truncation or flipped bit costs that entry alone, is reported and is repaired': () =>
    expectDamageRepaired(1),
  '8 processes and their worker threads get right values while the cache is pruned': () =>
    expectRightWhilePruned({ processes: 8, calls: 1500, leastRemoved: 50 }),
  '200 random kills of a writer give no wrong value, and lose no entry that was reported STORED': async () =>
    expect(await expectKillsSurvived(200)).toBeGreaterThan(0),
};

// SOAK_PART=2/3 takes the second of every three.
const [part, parts] = (process.env.SOAK_PART ?? '1/1').split('/').map(Number);
for (const [at, [name, trial]] of Object.entries(TRIALS).entries())
  (at % parts === part - 1 ? test : test.skip)(name, trial, 600_000);
