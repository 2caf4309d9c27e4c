// Joins the compiled files of the root import into one for each package. Node spends most of a millisecond on each
// file that it loads, which would be a third of the time that importing inversify takes. Each gets its own copy
// of packages/common.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { rollup } from 'rollup';

const isExternal = (id) => id.endsWith('.cjs') || !(id.startsWith('.') || isAbsolute(id));

export async function bundle(name) {
  const file = `packages/${name}/dist/bundle.js`;
  const build = await rollup({
    input: `packages/${name}/dist/index.js`,
    external: isExternal,
    treeshake: false,
  });
  const [{ code }] = (await build.generate({ file })).output;
  // A program that is running may be reading the file.
  if (!existsSync(file) || readFileSync(file, 'utf8') !== code) writeFileSync(file, code);
}
