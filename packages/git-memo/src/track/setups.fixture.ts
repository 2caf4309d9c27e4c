import { installed, Steps } from './steps.fixture.js';

/** It keeps its setting where the memo cannot tell it from a cache. */
export const LIBRARY = `let week = 0;
  exports.use = exports.setOptions = exports.setWith = (options) => ((week = options.week ?? week), exports);
  exports.start = () => exports.week ?? week;`;

/** For each setup, a package of its own, a script that configures it, and a step that shows the setting. */
export function stepsFor(setups, { files = {}, before = '', extension = 'mjs', ...rest } = {}) {
  const names = Object.keys(setups);
  const head = "import fs from 'node:fs'; import path from 'node:path';";
  const scripts = names.map((name) => [
    `${name}.${extension}`,
    `${head} import lib from '${name}'; ${setups[name]}`,
  ]);
  const imports = names.map((name) => `import ${name} from '${name}'; import './${name}.${extension}';`);
  return new Steps(Object.fromEntries(names.map((name) => [name, `() => ${name}.start()`])), {
    before: imports.join('') + before,
    files: Object.assign(
      Object.fromEntries(scripts),
      files,
      ...names.map((name) => installed(name, '1.0.0', LIBRARY)),
    ),
    ...rest,
  });
}
