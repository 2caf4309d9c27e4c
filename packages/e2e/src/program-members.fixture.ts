/**
 * The kinds of node that are used through `this`, the object whose method is memoized.
 *
 * Their pieces are `member` and `inherited`, for its class and the base class; `construct`, for its constructor; `bind`,
 * for the injector's module; and `setUp` and then `warmUp`, which run before the step. Without `use` the node is
 * called as a method. One that has `self` may refer to other members.
 */
export const MEMBERS = {
  method: ({ n, calc }) => ({ self: true, member: `${n}(x) { return ${calc('x')}; }` }),
  'async method': ({ n, calc }) => ({
    self: true,
    async: true,
    member: `async ${n}(x) { await null; return ${calc('x')}; }`,
  }),
  '#method': ({ n, calc }) => ({
    self: true,
    member: `#${n}(x) { return ${calc('x')}; }`,
    use: `this.#${n}(x)`,
  }),
  field: ({ n, calc }) => ({ member: `${n} = ${calc('2')};`, use: `this.${n}` }),
  '#field': ({ n, calc }) => ({ member: `#${n} = { value: ${calc('2')} };`, use: `this.#${n}.value` }),
  'field set from outside': ({ n, calc }) => ({
    member: `${n} = 0;`,
    setUp: `steps.${n} = ${calc('2')};`,
    use: `this.${n}`,
  }),
  '#field set from outside': ({ n, calc }) => ({
    member: `#${n} = 0;
      set ${n}(value) { this.#${n} = value; }`,
    setUp: `steps.${n} = ${calc('2')};`,
    use: `this.#${n}`,
  }),
  'arrow field': ({ n, calc }) => ({ self: true, member: `${n} = (x) => ${calc('x')};` }),
  'method bound in the constructor': ({ n, calc }) => ({
    self: true,
    member: `${n}(x) { return ${calc('x')}; }`,
    construct: `this.${n} = this.${n}.bind(this);`,
    use: `[x].map(this.${n})[0]`,
  }),
  getter: ({ n, calc }) => ({
    self: true,
    member: `get ${n}() { const x = 2; return ${calc('x')}; }`,
    use: `this.${n}`,
  }),
  'lazy getter': ({ n, calc }) => ({
    self: true,
    member: `#${n};
      get ${n}() { const x = 2; return (this.#${n} ??= ${calc('x')}); }`,
    use: `this.${n}`,
  }),
  'counting method': ({ n, calc }) => ({
    self: true,
    member: `${n}Calls = 0;
      ${n}(x) { this.${n}Calls += 1; return ${calc('x')}; }`,
  }),
  'static through the constructor': ({ n, calc }) => ({
    inherited: `static ${n} = ${calc('2')};`,
    use: `this.constructor.${n}`,
  }),
  'inherited method': ({ n, calc }) => ({ inherited: `${n}(x) { return ${calc('x')}; }` }),
  'method that calls super': ({ n, calc }) => ({
    inherited: `${n}(x) { return ${calc('x')}; }`,
    member: `${n}(x) { return super.${n}(x) + 1; }`,
  }),
  'method by a computed name': ({ n, calc }) => ({
    self: true,
    member: `${n}Key = '${n}';
      ${n}(x) { return ${calc('x')}; }`,
    use: `this[this.${n}Key](x)`,
  }),
  'destructured this': ({ n, k, calc }) => ({
    self: true,
    member: `${n}Options = { by: 0 };
      ${n}(x) { const { ${n}Options: { by } } = this; return ${calc('x', 'by')}; }`,
    setUp: `steps.${n}Options.by = ${k};`,
  }),
  'alias of this': ({ n, k, calc }) => ({
    self: true,
    member: `${n}(x) { const self = this; function by() { return self.${n}By; } return ${calc('x', 'by()')}; }`,
    setUp: `steps.${n}By = ${k};`,
  }),
  'alias of a field': ({ n, k, calc }) => ({
    self: true,
    member: `${n}(x) { const options = this.${n}Options; return ${calc('x', 'options.by')}; }`,
    setUp: `steps.${n}Options = { by: ${k} };`,
  }),
  'this passed to a helper': ({ n, k, ref, calc }) => ({
    top: `export const ${n} = (owner, x) => ${calc('x', `owner.${n}By`)};`,
    setUp: `steps.${n}By = ${k};`,
    use: `${ref}(this, x)`,
  }),
  'this lent to a function': ({ n, k, ref, calc }) => ({
    top: `export function ${n}(x) { return ${calc('x', `this.${n}By`)}; }`,
    setUp: `steps.${n}By = ${k};`,
    use: `${ref}.call(this, x)`,
  }),

  'injected value': ({ n, calc }) => ({
    member: `@Inject('${n}') ${n};`,
    bind: `binder.bind('${n}').toInstance(${calc('2')});`,
    use: `this.${n}`,
  }),
  'injected function': ({ n, calc }) => ({
    member: `@Inject('${n}') ${n};`,
    bind: `binder.bind('${n}').toInstance((x) => ${calc('x')});`,
  }),
  'injected service': ({ n, k, ref, calc }) => ({
    top: `@Inject('${n}By')
      export class ${n} { constructor(private by) {} run(x) { return ${calc('x', 'this.by')}; } }`,
    member: `@Inject(${ref}) ${n};`,
    bind: `binder.bind('${n}By').toInstance(${k});`,
    use: `this.${n}.run(x)`,
  }),
  'bound implementation': ({ n, k, ref, calc }) => ({
    top: `export const ${n} = [
        class Even { run(x) { return ${calc('x', '2')}; } },
        class Odd { run(x) { return ${calc('x', '3')}; } },
      ];`,
    member: `@Inject('${n}') ${n};`,
    bind: `binder.bind('${n}').to(${ref}[${k % 2}]);`,
    use: `this.${n}.run(x)`,
  }),
  'provider of a value': ({ n, calc }) => ({
    member: `@Inject(providerOf('${n}')) ${n};`,
    bind: `binder.bind('${n}').toInstance(${calc('2')});`,
    use: `this.${n}.get()`,
  }),
  'provider of a factory': ({ n, calc }) => ({
    member: `@Inject(providerOf('${n}')) ${n};`,
    bind: `binder.bind('${n}').toProvider(() => ${calc('2')});`,
    use: `this.${n}.get()`,
  }),
  'provider of a service': ({ n, k, ref, calc }) => ({
    top: `export class ${n} { @Inject('${n}By') by; run(x) { return ${calc('x', 'this.by')}; } }`,
    member: `@Inject(providerOf(${ref})) ${n};`,
    bind: `binder.bind('${n}By').toInstance(${k});`,
    use: `this.${n}.get().run(x)`,
  }),

  'inner @Memoize': ({ n, calc }) => ({ self: true, member: `@Memoize ${n}(x) { return ${calc('x')}; }` }),
  'inner @Memoize that hits': ({ n, calc }) => ({
    self: true,
    async: true,
    member: `@Memoize async ${n}(x) { return ${calc('x')}; }`,
    warmUp: `await steps.${n}(x);`,
  }),
  'inner @Memoizable': ({ n, calc }) => ({
    self: true,
    member: `@Memoizable ${n}(x) { return ${calc('x')}; }`,
  }),
  'inner @Memoizable of a service': ({ n, ref, calc }) => ({
    async: true,
    top: `export class ${n} { @Memoizable async ${n}Run(x) { return ${calc('x')}; } }`,
    member: `@Inject(${ref}) ${n};`,
    use: `this.${n}.${n}Run(x)`,
  }),
  'inner @Memoizable that hits': ({ n, calc }) => ({
    self: true,
    member: `@Memoizable ${n}(x) { return ${calc('x')}; }`,
    warmUp: `steps.${n}(x);`,
  }),
};
