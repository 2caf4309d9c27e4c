/** A helper whose number is the value of `read`, and so is nowhere in its source. */
function reader({ n, calc }, read, pieces) {
  const top = `export ${pieces.async ? 'async ' : ''}function ${n}(x) { const by = ${read}; return ${calc('x', 'by')}; }`;
  return { ...pieces, top: `${pieces.top ?? ''}\n${top}` };
}

const text = ({ n, k }) => ({ [`data/${n}.txt`]: `${k}\n` });
const variable = ({ n }) => `SETTING_${n.toUpperCase()}`;
const requirer = ({ n }) => `import { createRequire as ${n}Create } from 'node:module';
  const ${n}Require = ${n}Create(process.cwd() + '/');`;

/** The kinds of node that take their number from outside the compiled program. They also return `files` or `env`. */
export const INPUTS = {
  'file read at once': (node) =>
    reader(node, `Number(${node.n}Read('data/${node.n}.txt', 'utf8'))`, {
      top: `import { readFileSync as ${node.n}Read } from 'node:fs';`,
      files: text(node),
    }),
  'file read by descriptor': (node) =>
    reader(node, `${node.n}Read()`, {
      top: `import ${node.n}Fs from 'fs';
        function ${node.n}Read() {
          const file = ${node.n}Fs.openSync('data/${node.n}.txt', 'r'), bytes = Buffer.alloc(8);
          try { return Number(bytes.toString('utf8', 0, ${node.n}Fs.readSync(file, bytes))); } finally { ${node.n}Fs.closeSync(file); }
        }`,
      files: text(node),
    }),
  'file read while loading': (node) =>
    reader(node, `${node.n}Config.by`, {
      top: `import * as ${node.n}Fs from 'node:fs';
        const ${node.n}Config = JSON.parse(${node.n}Fs.readFileSync('data/${node.n}.json', 'utf8'));`,
      files: { [`data/${node.n}.json`]: `{ "by": ${node.k} }` },
    }),
  'file read lazily': (node) =>
    reader(node, `(${node.n}Cache ??= Number(${node.n}Fs.readFileSync('data/${node.n}.txt')))`, {
      top: `import * as ${node.n}Fs from 'node:fs';
        let ${node.n}Cache;`,
      files: text(node),
    }),
  'file read by promise': (node) =>
    reader(node, `Number(await ${node.n}Read('data/${node.n}.txt', 'utf8'))`, {
      async: true,
      top: `import { readFile as ${node.n}Read } from 'node:fs/promises';`,
      files: text(node),
    }),
  'file read by a promisified function': (node) =>
    reader(node, `Number(await ${node.n}Read('data/${node.n}.txt', 'utf8'))`, {
      async: true,
      top: `import ${node.n}Fs from 'node:fs';
        import ${node.n}Util from 'node:util';
        const ${node.n}Read = ${node.n}Util.promisify(${node.n}Fs.readFile);`,
      files: text(node),
    }),
  'file read by stream': (node) =>
    reader(node, `Number((await ${node.n}Stream('data/${node.n}.txt').toArray()).join(''))`, {
      async: true,
      top: `import { createReadStream as ${node.n}Stream } from 'node:fs';`,
      files: text(node),
    }),
  listing: (node) =>
    reader(node, `${node.n}List('data/${node.n}').length`, {
      top: `import { readdirSync as ${node.n}List } from 'node:fs';`,
      files: Object.fromEntries(
        Array.from({ length: 1 + (node.k % 4) }, (_, i) => [`data/${node.n}/${i}.txt`, '']),
      ),
    }),
  'file that may not exist': (node) =>
    reader(node, `${node.n}Exists('data/${node.n}.txt') ? 2 : 3`, {
      top: `import { existsSync as ${node.n}Exists } from 'node:fs';`,
      files: node.k % 2 ? text(node) : {},
    }),
  'file whose reading may fail': (node) =>
    reader(node, `await ${node.n}Fs.readFile('data/${node.n}.txt', 'utf8').then(Number, () => 200)`, {
      async: true,
      top: `import { promises as ${node.n}Fs } from 'node:fs';`,
      files: node.k % 2 ? text(node) : {},
    }),

  variable: (node) =>
    reader(node, `Number(process.env.${variable(node)})`, { env: { [variable(node)]: node.k } }),
  'variable that may be unset': (node) =>
    reader(node, `(({ ${variable(node)} = '200' }) => Number(${variable(node)}))(process.env)`, {
      env: node.k % 2 ? { [variable(node)]: node.k } : {},
    }),
  'variable read through an alias': (node) =>
    reader(node, `Number(${node.n}Env['${node.n}'.toUpperCase().replace(/^/, 'SETTING_')])`, {
      top: `const ${node.n}Env = process.env;`,
      env: { [variable(node)]: node.k },
    }),
  'variable read through an import': (node) =>
    reader(node, `Number(${node.n}Env.${variable(node)})`, {
      top: `import { env as ${node.n}Env } from 'node:process';`,
      env: { [variable(node)]: node.k },
    }),
  'variable read while loading': (node) =>
    reader(node, `${node.n}By`, {
      top: `const ${node.n}By = Number(process.env.${variable(node)});`,
      env: { [variable(node)]: node.k },
    }),

  'required plugin': (node) =>
    reader(node, `${node.n}Require('./plugins/${node.n}.cjs').by()`, {
      top: requirer(node),
      files: {
        [`plugins/${node.n}.cjs`]: `const by = require('./${node.n}-by.cjs');\nexports.by = () => {\n  return by;\n};`,
        [`plugins/${node.n}-by.cjs`]: `module.exports = ${node.k};`,
      },
    }),
  'required JSON': (node) =>
    reader(node, `${node.n}Require('./data/${node.n}.json').by`, {
      top: requirer(node),
      files: { [`data/${node.n}.json`]: `{ "by": ${node.k} }` },
    }),
  'plugin imported by a computed path': (node) =>
    reader(node, `(await import(${node.n}Path)).by()`, {
      async: true,
      top: `const ${node.n}Path = [process.cwd(), 'plugins', '${node.n}.cjs'].join('/');`,
      files: { [`plugins/${node.n}.cjs`]: `exports.by = () => {\n  return ${node.k};\n};` },
    }),
};
