import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { Folder } from '../../git-memo/src/repo.fixture.js';

test('through real outages all calls settle, the breaker recovers, hung requests are aborted, and the process exits', async () => {
  const folder = new Folder().write({
    'main.mjs': readFileSync(new URL('outage.fixture.mjs', import.meta.url)),
  });
  const { stdout, ...ending } = await folder.node('--expose-gc', 'main.mjs');
  expect(ending).toEqual({ status: 0, stderr: '' });
  const { settled, states, hung, growth } = JSON.parse(stdout);
  expect([settled, states]).toEqual([10_000, Array.from({ length: 6 }, () => ['opened', 'closed']).flat()]);
  expect([hung.begun > 10, hung.aborted]).toEqual([true, hung.begun]);
  expect(growth).toBeLessThan(1.5e6);
});
