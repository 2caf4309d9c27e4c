// The table of packages in docs/contributing.md is the rule for what each package's source may import.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, test } from '@jest/globals';
import { parseSync } from '@swc/core';
import Graph from 'graphology';
import { CHECKOUT, filesUnder, Folder } from '../../git-memo/src/repo.fixture.js';

const read = (path) => readFileSync(join(CHECKOUT, path), 'utf8');
const manifest = JSON.parse(read('package.json'));
const dependencies = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
const packages = readdirSync(`${CHECKOUT}packages`);

const namesIn = (cell) => (cell.trim() === 'any' ? 'any' : (cell.match(/(?<=`)[\w@/.-]+(?=`)/g) ?? []));
const [table] = /^\| Package .*?\n\n/ms.exec(read('docs/contributing.md'));
const rules = Object.fromEntries(
  Array.from(table.matchAll(/^\| `(.+?)` *\|.*\|(.*)\|(.*)\|$/gm), ([, name, siblings, libraries]) => [
    name,
    { siblings: namesIn(siblings), libraries: namesIn(libraries) },
  ]),
);

const listedFor = (name) => (rules[name].libraries === 'any' ? [] : rules[name].libraries);

/** What a syntax tree imports or exports from, types included. A specifier that is computed cannot be seen. */
function specifiersIn(node) {
  if (typeof node !== 'object' || node === null) return [];
  const isLoad = node.callee?.type === 'Import' || node.callee?.value === 'require';
  const named = isLoad
    ? node.arguments?.[0]?.expression
    : { TsImportType: node.argument, TsExternalModuleReference: node.expression }[node.type];
  const literal = named ?? node.source;
  return [
    ...(literal?.type === 'StringLiteral' ? [literal.value] : []),
    ...Object.values(node).flatMap(specifiersIn),
  ];
}

function importsOf(file, source = read(file)) {
  const tree = parseSync(source, { syntax: 'typescript', decorators: true, target: 'esnext' });
  return specifiersIn(tree).map((specifier) => ({ file, specifier }));
}

function importsOfPackage(name) {
  return filesUnder(`${CHECKOUT}packages/${name}/src`)
    .filter((path) => /(?<!\.(test|soak|fixture|check))\.[cm]?ts$/.test(path))
    .flatMap((path) => importsOf(relative(CHECKOUT, path)));
}

const libraryOf = (specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0];

/** It has no subpath, so it is imported by its path. */
const COMMON = join('packages/common/dist/index.js');

function isForbidden({ file, specifier }) {
  const [, name] = file.split(sep);
  const { siblings, libraries } = rules[name];
  if (specifier.startsWith('node:')) return false;
  const mayImport = (sibling) =>
    sibling !== name && (siblings === 'any' ? packages : siblings).includes(sibling);
  if (specifier.startsWith('.')) {
    const path = join(dirname(file), specifier);
    return path === COMMON ? !mayImport('common') : !path.startsWith(join('packages', name, 'src', sep));
  }
  if (libraryOf(specifier) !== 'chili-di')
    return libraries !== 'any' && !libraries.includes(libraryOf(specifier));
  const sibling = specifier.slice('chili-di/'.length) || 'chili';
  return sibling === 'common' || !mayImport(sibling);
}

test('the table has every package, and its libraries are the runtime dependencies', () => {
  expect(new Set(Object.keys(rules))).toEqual(new Set(packages));
  expect(new Set(packages.flatMap(listedFor))).toEqual(new Set(dependencies));
});

test.each(packages)('%s imports what the table allows, and needs each library listed for it', (name) => {
  const imports = importsOfPackage(name);
  expect(imports.filter(isForbidden)).toEqual([]);
  expect(imports.map(({ specifier }) => libraryOf(specifier))).toEqual(
    expect.arrayContaining(listedFor(name)),
  );
});

test.each([
  "import { Container } from 'inversify';",
  "import 'reflect-metadata/lite';",
  "import type { Resolver } from '../../inject/src/container/resolver.js';",
  "export * from 'chili-di/inject/container';",
  "import { flag } from 'chili-di/common';",
  "import { flag } from '../../common/src/index.js';",
  "import { flag } from '../../common/dist/checks.js';",
  "export { Memoizable } from 'chili-di/git-memo';",
  "import { Log } from 'chili-di';",
  "const load = () => import('simple-git');",
  "const load = () => require('zod');",
  "import zod = require('zod');",
  "type Git = import('simple-git').SimpleGit;",
])('chili may not have %s', (source) => {
  expect(importsOf(join('packages/chili/src/new.ts'), source).filter(isForbidden)).toHaveLength(1);
});

/** The circles of imports between a package's files, and between the folders and files at its top. */
function circlesIn(imports) {
  const edges = imports
    .filter(({ specifier }) => specifier.startsWith('.'))
    .map(({ file, specifier }) => [file, join(dirname(file), specifier).replace(/js$/, 'ts')]);
  const topOf = (file) => file.split(sep).slice(0, 4).join(sep);
  const between = edges.map((edge) => edge.map(topOf)).filter(([from, to]) => from !== to);
  return [edges, between].flatMap((all) => {
    const graph = new Graph({ type: 'directed' });
    for (const [from, to] of all) graph.mergeEdge(from, to);
    // What is left when all that imports nothing, or that nothing imports, has been taken away.
    for (let end; (end = graph.findNode((node) => !graph.inDegree(node) || !graph.outDegree(node)));)
      graph.dropNode(end);
    return graph.order === 0 ? [] : [graph.nodes().sort()];
  });
}

test.each(packages)('%s has no circle of imports', (name) => {
  expect(circlesIn(importsOfPackage(name))).toEqual([]);
});

test('each layer of inject imports only from those above it in the architecture, and only the container calls inversify', () => {
  const [section] = /^## The layers of `inject`.*?^###/ms.exec(read('docs/architecture.md'));
  const layers = Array.from(section.matchAll(/^\| `(\w+)\/`/gm), ([, folder]) => folder);
  const layerOf = (file) => layers.indexOf(file.split(sep)[3]);
  const imports = importsOfPackage('inject').filter(({ file }) => file.split(sep).length > 4);
  const goesDown = ({ file, specifier }) =>
    layerOf(file) < 0 ||
    (specifier.startsWith('.') && layerOf(join(dirname(file), specifier)) > layerOf(file));
  expect(imports.filter(goesDown)).toEqual([]);

  const callers = imports.filter(({ file }) => /^import (?!type )[^;]*'inversify';/m.test(read(file)));
  expect(new Set(callers.map(({ file }) => file.split(sep)[3]))).toEqual(new Set(['container']));
});

test.each([
  [
    'files',
    { 'a/x.ts': "import './y.js';", 'a/y.ts': "import type { X } from './x.js';" },
    ['a/x.ts', 'a/y.ts'],
  ],
  ['folders', { 'a/x.ts': "export * from '../b/y.js';", 'b/z.ts': "import '../a/w.js';" }, ['a', 'b']],
  ['a folder and a file', { 'a/x.ts': "import '../b.js';", 'b.ts': "import './a/y.js';" }, ['a', 'b.ts']],
])('a circle between %s is found', (_, files, circle) => {
  const inSource = (file) => join('packages/chili/src', file);
  const imports = Object.entries(files).flatMap(([file, source]) => importsOf(inSource(file), source));
  expect(circlesIn(imports)).toEqual([circle.map(inSource)]);
});

/** The packages of ours and the runtime dependencies that V8 has compiled, as ESM or CommonJS, after an import. */
async function loadedBy(specifier) {
  const folder = new Folder().write({
    'main.mjs': `
      import { Session } from 'node:inspector';
      await import('${specifier}');
      const session = new Session();
      session.connect();
      session.on('Debugger.scriptParsed', ({ params }) => console.log(params.url));
      session.post('Debugger.enable');`,
  });
  const urls = await folder.output('main.mjs');
  return [
    ...packages.filter((name) => urls.includes(`/packages/${name}/dist/`)),
    ...dependencies.filter((name) => urls.includes(`/node_modules/${name}/`)),
  ];
}

test('importing chili-di loads no other subpath, none of their libraries, and not winston', async () => {
  const needed = ['inject', 'chili', 'inversify', 'reflect-metadata', 'lru-cache'];
  const [root, memo] = await Promise.all([loadedBy('chili-di'), loadedBy('chili-di/git-memo')]);
  expect(root.filter((name) => !needed.includes(name))).toEqual([]);
  expect(memo).toEqual(expect.arrayContaining(['chili', 'git-memo', 'simple-git']));
});
