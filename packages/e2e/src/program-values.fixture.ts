/**
 * The kinds of node that live in a module: helpers, constants, closures, tables, classes and state.
 *
 * A kind turns a node into pieces of source. It is given:
 * - `n`, the node's name, which its module exports. `ref` stands for that export in any other piece.
 * - `k`, the node's number.
 * - `calc(x, number = k)`, an expression that joins the nodes it refers to and the number, by its operator.
 *
 * It returns `top`, for its module, and `use`, an expression in `x` for whoever refers to it. Without `use` it is called.
 * A kind that is `async` must be awaited, and may refer to others that must.
 */
export const VALUES = {
  declaration: ({ n, calc }) => ({ top: `export function ${n}(x: number) { return ${calc('x')}; }` }),
  arrow: ({ n, calc }) => ({ top: `export const ${n} = (x: number) => ${calc('x')};` }),
  'default parameter': ({ n, k, calc }) => ({
    top: `export function ${n}(x, by = ${k}) { return ${calc('x', 'by')}; }`,
  }),
  'default parameter from a constant': ({ n, k, calc }) => ({
    top: `const ${n}By = ${k};
      export function ${n}(x, { by = ${n}By } = {}) { return ${calc('x', 'by')}; }`,
  }),
  'shadowed name': ({ n, k, calc }) => ({
    top: `const ${n}By = ${k};
      export function ${n}(x) { { const ${n}By = 1; x *= ${n}By; } return ${calc('x', `${n}By`)}; }`,
  }),
  'mutual recursion': ({ n, calc }) => ({
    top: `export function ${n}(x, depth = 2) { return depth ? ${n}Back(x, depth) : x; }
      function ${n}Back(x, depth) { return ${n}(x, depth - 1) + ${calc('x')}; }`,
  }),
  callback: ({ n, ref, calc }) => ({
    top: `export const ${n} = function (x) { return ${calc('x')}; };`,
    use: `[x].map(${ref})[0]`,
  }),
  'property of a function': ({ n, k, calc }) => ({
    top: `export function ${n}(x) { return ${calc('x', `${n}.by`)}; }
      ${n}.by = ${k};`,
  }),
  'tagged template': ({ n, k, ref, calc }) => ({
    top: `export const ${n} = (parts, x) => ${calc('x', 'Number(parts[0])')};`,
    use: `${ref}\`${k}\${x}\``,
  }),
  'spaces in a string': ({ n, k, calc }) => ({
    top: `export const ${n} = (x) => ${calc('x', `'a${' '.repeat(k % 4)}// b'.length`)};`,
  }),
  'async helper': ({ n, calc }) => ({
    async: true,
    top: `export async function ${n}(x) { await new Promise((done) => setImmediate(done)); return ${calc('x')}; }`,
  }),
  generator: ({ n, ref, calc }) => ({
    top: `export function* ${n}(x) { yield 1; yield ${calc('x')}; }`,
    use: `[...${ref}(x)][1]`,
  }),
  'async generator': ({ n, calc }) => ({
    async: true,
    top: `async function* ${n}Rows(x) { yield ${calc('x')}; }
      export async function ${n}(x) { let sum = 0; for await (const row of ${n}Rows(x)) sum += row; return sum; }`,
  }),

  primitive: ({ n, ref, calc }) => ({ top: `export const ${n} = ${calc('2')};`, use: ref }),
  bigint: ({ n, ref, calc }) => ({ top: `export const ${n} = BigInt(${calc('2')});`, use: `Number(${ref})` }),
  'nested object': ({ n, ref, calc }) => ({
    top: `export const ${n} = { name: 'a', limits: { low: 0, high: { value: ${calc('2')} } } };`,
    use: `${ref}.limits?.high.value`,
  }),
  'order of properties': ({ n, k, calc }) => ({
    top: `const ${n}Ranks = ${k % 2 ? '{ a: 1, b: 2 }' : '{ b: 2, a: 1 }'};
      export const ${n} = (x) => ${calc('x', `Object.values(${n}Ranks)[0]`)};`,
  }),
  'symbol key': ({ n, calc }) => ({
    top: `const ${n}Key = Symbol('key');
      const ${n}Box = { [${n}Key]: ${calc('2')} };
      export const ${n} = (x) => x + ${n}Box[${n}Key];`,
  }),
  'inherited default': ({ n, ref, calc }) => ({
    top: `export const ${n} = Object.create({ value: ${calc('2')} });`,
    use: `${ref}.value`,
  }),
  array: ({ n, ref, calc }) => ({
    top: `export const ${n} = [1, [2, ${calc('2')}]];`,
    use: `${ref}.flat().reduce((a, b) => a + b)`,
  }),
  map: ({ n, ref, calc }) => ({
    top: `export const ${n} = new Map([['a', { value: ${calc('2')} }]]);`,
    use: `${ref}.get('a').value`,
  }),
  set: ({ n, ref, calc }) => ({
    top: `export const ${n} = new Set([${calc('2')}]);`,
    use: `Math.max(...${ref})`,
  }),
  'typed array': ({ n, ref, calc }) => ({
    top: `export const ${n} = Float64Array.of(1, ${calc('2')});`,
    use: `${ref}[1]`,
  }),
  date: ({ n, ref, calc }) => ({
    top: `export const ${n} = new Date(${calc('2')} % 1e9);`,
    use: `${ref}.getTime()`,
  }),
  'regular expression': ({ n, k, calc }) => ({
    top: `const ${n}Pattern = /a{${k}}/;
      export const ${n} = (x) => ${calc('x', `${n}Pattern.exec('a'.repeat(200))[0].length`)};`,
  }),
  enum: ({ n, k, ref, calc }) => ({
    top: `export enum ${n} { Low = ${k}, High = ${calc('2', '3')} }`,
    use: `(${ref}.Low + ${ref}.High)`,
  }),
  frozen: ({ n, ref, calc }) => ({
    top: `export const ${n} = Object.freeze({ value: ${calc('2')} } as const);`,
    use: `${ref}.value`,
  }),
  'promised constant': ({ n, ref, calc }) => ({
    async: true,
    top: `export const ${n} = (async (x) => ${calc('x')})(2);`,
    use: ref,
    // The step starts when loading is over, and not in the middle of this.
    setUp: `await ${ref};`,
  }),
  'exported let': ({ n, ref, calc }) => ({
    top: `export let ${n} = 0;
      ${n} = ${calc('2')};`,
    use: ref,
  }),
  'let with a setter': ({ n, k, ref, calc }) => ({
    top: `let ${n}By = 0;
      export const ${n} = { set(by) { ${n}By = by; }, run: (x) => ${calc('x', `${n}By`)} };`,
    use: `${ref}.run(x)`,
    setUp: `${ref}.set(${k});`,
  }),

  closure: ({ n, k, calc }) => ({
    top: `function ${n}Make(by) { return (x) => ${calc('x', 'by')}; }
      export const ${n} = ${n}Make(${k});`,
  }),
  'two closures of one factory': ({ n, k, calc }) => ({
    top: `const ${n}Make = (by) => (x) => ${calc('x', 'by')};
      const ${n}First = ${n}Make(1), ${n}Second = ${n}Make(${k});
      export const ${n} = (x) => ${n}First(x) + ${n}Second(x);`,
  }),
  composition: ({ n, calc }) => ({
    top: `const ${n}Pipe = (...steps) => (x) => steps.reduce((value, step) => step(value), x);
      export const ${n} = ${n}Pipe((x) => ${calc('x')}, Math.round);`,
  }),
  'bound argument': ({ n, k, calc }) => ({
    top: `function ${n}Open(by, x) { return ${calc('x', 'by')}; }
      export const ${n} = ${n}Open.bind(null, ${k});`,
  }),
  'bound this': ({ n, k, calc }) => ({
    top: `const ${n}Owner = { by: ${k}, run(x) { return ${calc('x', 'this.by')}; } };
      export const ${n} = ${n}Owner.run.bind(${n}Owner);`,
  }),
  proxy: ({ n, ref, calc }) => ({
    top: `export const ${n} = new Proxy({}, { get: (target, key) => (key === 'value' ? ${calc('2')} : undefined) });`,
    use: `${ref}.value`,
  }),

  'table of functions': ({ n, ref, calc }) => ({
    top: `export const ${n} = { k0: (x) => ${calc('x')}, k1(x) { return ${calc('x')} + 1; } };`,
    use: `${ref}['k' + (x % 2)](x)`,
  }),
  'key of a table': ({ n, k, calc }) => ({
    top: `const ${n}Table = { even: (x) => ${calc('x', '2')}, odd: (x) => ${calc('x', '3')} };
      const ${n}Key = '${k % 2 ? 'odd' : 'even'}';
      export const ${n} = (x) => ${n}Table[${n}Key](x);`,
  }),
  registry: ({ n, ref, calc }) => ({
    top: `export const ${n} = new Map();
      ${n}.set('run', (x) => ${calc('x')});`,
    use: `${ref}.get('run')(x)`,
  }),
  'object with methods': ({ n, ref, calc }) => ({
    top: `export const ${n} = { run(x) { return this.inner(x); }, inner(x) { return ${calc('x')}; } };`,
    use: `${ref}.run(x)`,
  }),
  'getter of an object': ({ n, ref, calc }) => ({
    top: `export const ${n} = { get value() { return ${calc('2')}; } };`,
    use: `${ref}.value`,
  }),
  namespace: ({ n, k, ref, calc }) => ({
    top: `export namespace ${n} { export const by = ${k}; export function run(x) { return ${calc('x', 'by')}; } }`,
    use: `${ref}.run(x)`,
  }),

  'class with a field': ({ n, k, ref, calc }) => ({
    top: `export class ${n} { by = ${k}; run(x) { return ${calc('x', 'this.by')}; } }`,
    use: `new ${ref}().run(x)`,
  }),
  'instance with a parameter property': ({ n, k, ref, calc }) => ({
    top: `class ${n}Class { constructor(private by: number) {} run(x) { return ${calc('x', 'this.by')}; } }
      export const ${n} = new ${n}Class(${k});`,
    use: `${ref}.run(x)`,
  }),
  'instance with a #field': ({ n, k, ref, calc }) => ({
    top: `class ${n}Class { #by; constructor(by) { this.#by = by; } run(x) { return ${calc('x', 'this.#by')}; } }
      export const ${n} = new ${n}Class(${k});`,
    use: `${ref}.run(x)`,
  }),
  'instance with a #method': ({ n, ref, calc }) => ({
    top: `export const ${n} = new (class { #inner(x) { return ${calc('x')}; } run(x) { return this.#inner(x); } })();`,
    use: `${ref}.run(x)`,
  }),
  'instance with accessors': ({ n, k, ref, calc }) => ({
    top: `class ${n}Class { accessor by = 0; get value() { return ${calc('2', 'this.by')}; } }
      export const ${n} = new ${n}Class();
      ${n}.by = ${k};`,
    use: `${ref}.value`,
  }),
  statics: ({ n, k, ref, calc }) => ({
    top: `export class ${n} { static by = 0; static run(x) { return ${calc('x', 'this.by')}; } }
      ${n}.by = ${k};`,
    use: `${ref}.run(x)`,
  }),
  'static #field': ({ n, k, ref, calc }) => ({
    top: `const ${n}Start = ${k};
      export class ${n} {
        static #by;
        static { ${n}.#by = ${n}Start; }
        static run(x) { return ${calc('x', `${n}.#by`)}; }
      }`,
    use: `${ref}.run(x)`,
  }),
  super: ({ n, ref, calc }) => ({
    top: `class ${n}Base { run(x) { return ${calc('x')}; } }
      export class ${n} extends ${n}Base { run(x) { return super.run(x) + 1; } }`,
    use: `new ${ref}().run(x)`,
  }),
  override: ({ n, ref, calc }) => ({
    top: `class ${n}Base { run(x) { return this.hook(x); } hook(x) { return x; } }
      class ${n}Class extends ${n}Base { hook(x) { return ${calc('x')}; } }
      export const ${n} = new ${n}Class();`,
    use: `${ref}.run(x)`,
  }),
  mixin: ({ n, k, ref, calc }) => ({
    top: `const ${n}With = (Base, by) => class extends Base { run(x) { return ${calc('x', 'by')}; } };
      export class ${n} extends ${n}With(class {}, ${k}) {}`,
    use: `new ${ref}().run(x)`,
  }),
  'constructor function': ({ n, ref, calc }) => ({
    top: `export function ${n}() {}
      ${n}.prototype.run = function (x) { return ${calc('x')}; };`,
    use: `new ${ref}().run(x)`,
  }),
  'implicit conversion': ({ n, ref, calc }) => ({
    top: `export const ${n} = new (class { valueOf() { return ${calc('2')}; } })();`,
    use: `Number(${ref})`,
  }),
  iterable: ({ n, ref, calc }) => ({
    top: `export const ${n} = { *[Symbol.iterator]() { yield ${calc('2')}; } };`,
    use: `[...${ref}][0]`,
  }),

  'lazy value': ({ n, calc }) => ({
    top: `let ${n}Cache;
      export const ${n} = (x) => x + (${n}Cache ??= ${calc('2')});`,
  }),
  'lazy map': ({ n, calc }) => ({
    top: `const ${n}Cache = new Map();
      export function ${n}(x) { if (!${n}Cache.has(x)) ${n}Cache.set(x, ${calc('x')}); return ${n}Cache.get(x); }`,
  }),
  counter: ({ n, calc }) => ({
    top: `let ${n}Calls = 0;
      export function ${n}(x) { ${n}Calls++; return ${calc('x')}; }`,
  }),
  'counter beside a setting': ({ n, k, calc }) => ({
    top: `const ${n}State = { calls: 0, seen: [], by: ${k} };
      export function ${n}(x) { const state = ${n}State; state.calls++; state.seen.push(x); return ${calc('x', 'state.by')}; }`,
  }),
  'state in a WeakMap': ({ n, k, ref, calc }) => ({
    top: `const ${n}State = new WeakMap();
      class ${n}Class {
        constructor(by) { ${n}State.set(this, { by }); }
        run(x) { return ${calc('x', `${n}State.get(this).by`)}; }
      }
      export const ${n} = new ${n}Class(${k});`,
    use: `${ref}.run(x)`,
  }),
};
