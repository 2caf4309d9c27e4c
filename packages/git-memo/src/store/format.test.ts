import { cpSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from '@jest/globals';
import { Folder } from '../repo.fixture.js';

test('a cache of format 1 opens whole', async () => {
  const folder = new Folder();
  cpSync(fileURLToPath(new URL('format-1', import.meta.url)), folder.path, { recursive: true });
  expect(await folder.node('program.mjs')).toEqual({ status: 0, stdout: '0 computed', stderr: '' });
});
