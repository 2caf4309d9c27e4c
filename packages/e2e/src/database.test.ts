import { fileURLToPath } from 'node:url';
import { expect, test } from '@jest/globals';
import { Folder } from '../../git-memo/src/repo.fixture.js';

test('under a transaction interceptor on PGlite, no story leaves a wrong row cached', async () => {
  const output = await new Folder().output(fileURLToPath(new URL('database.fixture.mjs', import.meta.url)));
  expect(JSON.parse(output)).toEqual({
    commit: { seen: [110], stored: 110, cached: 110 },
    rollback: { seen: [-390], stored: 110, cached: 110 },
    'inner rollback': { seen: [115, 1115, 115], stored: 115, cached: 115 },
    'outer rollback': { seen: [122, 122], stored: 115, cached: 115 },
    'reader beside a commit': { seen: [116, 116], stored: 116, cached: 116 },
    'reader beside a rollback': { seen: [117, 116], stored: 116, cached: 116 },
    readsAtTheEnd: 0,
  });
});
