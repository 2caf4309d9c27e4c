import { mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from '@jest/globals';
import { CHECKOUT, Folder } from '../../git-memo/src/repo.fixture.js';

export const INSTALL_MS = 600_000;

/** Apart from the other tests' folders, whose node_modules leads to the checkout. */
export const outside = realpathSync(mkdtempSync(join(tmpdir(), 'chili-install-')));
afterAll(() => rmSync(outside, { recursive: true, force: true }), INSTALL_MS);

export async function npm(folder, ...args) {
  const result = await folder.run('npm', [...args, '--no-audit', '--no-fund']);
  if (result.status !== 0)
    throw new Error(`npm ${args.join(' ')} failed:\n${result.stdout}\n${result.stderr}`);
}

/** Packs the work tree, and returns the tarball's path. */
export async function pack() {
  await npm(new Folder(CHECKOUT), 'pack', '--pack-destination', outside);
  const tarball = readdirSync(outside).find((name) => name.endsWith('.tgz'));
  return join(outside, tarball);
}
