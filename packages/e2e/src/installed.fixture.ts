import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { CHECKOUT } from '../../git-memo/src/repo.fixture.js';

export const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

export function link(names, from, to) {
  for (const name of names) {
    mkdirSync(dirname(join(to, 'node_modules', name)), { recursive: true });
    symlinkSync(realpathSync(join(from, 'node_modules', name)), join(to, 'node_modules', name));
  }
}

/** Gives the project a copy of the built package, in which `lint` is `'error'` unless a program says otherwise. */
export function installStrictCopy(project) {
  const installed = project.at('node_modules/chili-di');
  const built = readdirSync(`${CHECKOUT}packages`)
    .map((name) => `packages/${name}/dist`)
    .filter((path) => existsSync(CHECKOUT + path));
  for (const path of ['package.json', ...built])
    cpSync(CHECKOUT + path, join(installed, path), { recursive: true });
  link(Object.keys(manifestOf(CHECKOUT).dependencies), CHECKOUT, installed);

  const bundle = join(installed, 'packages/inject/dist/bundle.js');
  const parts = readFileSync(bundle, 'utf8').split("constructor(mode = 'warn')");
  if (parts.length !== 2) throw new Error('The default of `lint` was not found in the bundle.');
  writeFileSync(bundle, parts.join("constructor(mode = 'error')"));
  return project;
}
