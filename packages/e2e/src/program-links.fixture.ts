/**
 * The ways in which one file gets at the export `n` of the module `from`. Each gives the `head` of the file, the
 * expression to `use`, and perhaps a `barrel`, the module at `via`.
 */
export const LINKS = {
  named: (n, from) => ({ head: `import { ${n} } from '${from}';`, use: n }),
  renamed: (n, from) => ({ head: `import { ${n} as ${n}Here } from '${from}';`, use: `${n}Here` }),
  're-exported': (n, from, via) => ({
    barrel: `export { ${n} } from '${from}';`,
    head: `import { ${n} } from '${via}';`,
    use: n,
  }),
  're-exported under another name': (n, from, via) => ({
    barrel: `export { ${n} as other } from '${from}';`,
    head: `import { other as ${n} } from '${via}';`,
    use: n,
  }),
  'export *': (n, from, via) => ({
    barrel: `export * from '${from}';`,
    head: `import { ${n} } from '${via}';`,
    use: n,
  }),
  'export * as': (n, from, via) => ({
    barrel: `export * as all from '${from}';`,
    head: `import { all as ${n}All } from '${via}';`,
    use: `${n}All.${n}`,
  }),
  default: (n, from, via) => ({
    barrel: `import { ${n} } from '${from}';\nexport default ${n};`,
    head: `import ${n} from '${via}';`,
    use: n,
  }),
  'member of a namespace': (n, from) => ({
    head: `import * as ${n}All from '${from}';`,
    use: `${n}All.${n}`,
  }),
  'index of a namespace': (n, from) => ({
    head: `import * as ${n}All from '${from}';\nconst ${n}Name = '${n.toUpperCase()}'.toLowerCase();`,
    use: `${n}All[${n}Name]`,
  }),
  'namespace passed whole': (n, from) => ({
    head: `import * as ${n}All from '${from}';\nconst ${n}Pick = (all) => all.${n};`,
    use: `(${n}Pick(${n}All))`,
  }),
  'destructured namespace': (n, from) => ({
    head: `import * as ${n}All from '${from}';\nconst { ${n} } = ${n}All;`,
    use: n,
  }),
};

/** Stands for a node's export until the file that it is in is known. */
export const placeholder = (node, dynamic = false) => `«${dynamic ? 'await ' : ''}${node.name}»`;

/** Replaces the placeholders in the module `name`. Returns its source and its barrels, by name. */
export function link(name, source, nodes) {
  const modules = {};
  const heads = new Set();
  const body = source.replaceAll(/«(await )?(\w+)»/g, (_, dynamic, n) => {
    const node = nodes.find((each) => each.name === n);
    if (node.module === name) return n;
    if (dynamic) return `(await import('./${node.module}.js')).${n}`;
    const { head, use, barrel } = LINKS[node.link](n, `./${node.module}.js`, `./${n}-barrel.js`);
    if (barrel) modules[`${n}-barrel`] = barrel;
    heads.add(head);
    return use;
  });
  const library = ['ChiliModule', 'createInjector', 'Inject', 'Memoize', 'providerOf'].filter((each) =>
    new RegExp(`\\b${each}\\b`).test(body),
  );
  const imports = [
    library.length > 0 && `import { ${library.join(', ')} } from 'chili-di';`,
    body.includes('@Memoizable') && `import { Memoizable } from 'chili-di/git-memo';`,
  ];
  return { ...modules, [name]: [...imports.filter(Boolean), ...heads, body].join('\n') };
}
