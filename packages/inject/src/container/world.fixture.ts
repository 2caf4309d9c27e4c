import * as inversify from 'inversify';
import { named } from 'chili-di/inject';

const { Container, ContainerModule, decorate, inject, injectable, multiInject, postConstruct, preDestroy } =
  inversify;

/** Each as often as it should be drawn. */
export const CALLS = {
  get: 5,
  getAsync: 2,
  getAll: 1,
  isBound: 1,
  bind: 1,
  rebind: 3,
  unbind: 1,
  snapshot: 1,
  restore: 1,
  load: 1,
  unload: 1,
  onActivation: 1,
};
export const KEYS = ['a', 'b', 'c', 'd', 'e'];

function randomFrom(seed) {
  let state = Math.imul(seed, 0x9e3779b1) || 1;
  const next = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
  const pick = (items) => items[Math.floor(next() * items.length)];
  return { pick, chance: (share) => next() < share };
}

/** One side of the comparison. Both draw the same numbers, so they make the same calls. */
export class World {
  /** What constructors, factories and handlers have done, in order. */
  events = [];
  #numbers = new Map();
  #modules = [];
  #classes = 0;

  constructor(seed, open) {
    const { pick, chance } = (this.random = randomFrom(seed));
    const parent = (this.parent = chance(0.15) ? new Container() : undefined);
    // A cycle through a dynamic value would end only when the stack does.
    this.hasCycles = chance(0.2);
    // Without `autobind`, we bind a class that another needs and inversify does not.
    this.autobind = chance(0.3);
    const defaultScope = pick(['Transient', 'Transient', 'Singleton', 'Request']);
    const options = { autobind: this.autobind, defaultScope, jitless: chance(0.7), parent };
    [this.container, this.injector] = open(options);
    const child = new Container({ parent: this.container });
    const others = [child, new Container({ parent: child }), ...(parent ? [parent] : [])];
    this.containers = [...Array.from({ length: 5 }, () => this.container), ...others];
    this.autobound = [];
    while (this.autobind && this.autobound.length < 3) this.autobound.push(this.newClass(KEYS.slice(-2)));
  }

  /** Makes one call, and says what came of it. */
  async step(calls = CALLS) {
    const { pick } = this.random;
    const container = pick(this.containers);
    const name = pick(Object.entries(calls).flatMap(([call, length]) => Array.from({ length }, () => call)));
    const call = this[name](container);
    // inversify can leave stale plans behind, which the manual lists. Unloading nothing makes it plan afresh.
    for (const each of this.injector ? [this.parent] : this.containers) each?.unload();
    let outcome;
    try {
      outcome = this.#describe(await call());
    } catch (error) {
      outcome = error.message.split('\n')[0];
    }
    return { name, outcome, events: this.events.splice(0) };
  }

  fill() {
    for (const key of KEYS) this.#binding(key)(this.container.bind(key));
  }

  bind(container, method = 'bind') {
    const key = this.random.pick(KEYS);
    const finish = this.#binding(key);
    return () => finish(container[method](key));
  }

  rebind(container) {
    return this.bind(container, 'rebind');
  }

  unbind(container) {
    const key = this.random.pick(KEYS);
    return this.random.chance(0.05) ? () => container.unbindAll() : () => container.unbind(key);
  }

  snapshot(container) {
    return () => container.snapshot();
  }

  restore(container) {
    return () => container.restore();
  }

  load(container) {
    const key = this.random.pick(KEYS);
    const finish = this.#binding(key);
    const module = new ContainerModule(({ bind }) => finish(bind(key)));
    this.#modules.push([container, module]);
    return () => container.load(module);
  }

  unload() {
    const [container, module] = this.#modules.pop() ?? [];
    return () => container?.unload(module);
  }

  onActivation(container) {
    const key = this.random.pick(KEYS);
    return () => {
      container.onActivation(key, this.#activation(`activated ${key}`));
      // A plain container does not tell the plans of its children, in either world.
      if (container !== this.container) container.unload();
    };
  }

  isBound(container) {
    const [key, options] = this.#request();
    return () => container.isBound(key, options);
  }

  get(container, method = 'get') {
    const [key, options] = this.#request();
    const isForInjector =
      this.random.chance(0.5) && container === this.container && !options?.optional && !options?.tag;
    const [ours] =
      Object.entries({ getInstance: 'get', getInstanceAsync: 'getAsync' }).find(
        ([, theirs]) => theirs === method,
      ) ?? [];
    if (!isForInjector || !ours) return () => container[method](key, options);
    const lookUp = () =>
      this.injector
        ? this.injector[ours](options?.name ? named(key, options.name) : key)
        : container[method](key, options);
    // The injector words its errors itself.
    return () =>
      Promise.resolve()
        .then(lookUp)
        .catch(() => 'refused');
  }

  getAsync(container) {
    return this.get(container, 'getAsync');
  }

  getAll(container) {
    const [key, options] = this.#request();
    const chained = this.random.chance(0.3);
    return () => container.getAll(key, { ...options, chained });
  }

  #request() {
    const { pick } = this.random;
    const options = [{ name: 'x' }, { optional: true }, { tag: { key: 'tag', value: 1 } }];
    return [
      pick([...KEYS, ...KEYS, ...this.autobound]),
      this.random.chance(0.25) ? pick(options) : undefined,
    ];
  }

  /** A key needs only later ones, so that there are few cycles. */
  #binding(key) {
    const { pick, chance } = this.random;
    const later = this.hasCycles && chance(0.1) ? KEYS : KEYS.slice(KEYS.indexOf(key) + 1);
    const kind = pick([
      'class',
      'class',
      'class',
      'class',
      'class',
      'constant',
      'dynamic',
      'resolved',
      'alias',
    ]);
    const [type, other] = [this.newClass(later), pick(later)];
    const scope = pick([undefined, undefined, 'inSingletonScope', 'inTransientScope', 'inRequestScope']);
    const when =
      chance(0.3) &&
      pick([
        ['whenNamed', 'x'],
        ['whenDefault'],
        ['whenTagged', 'tag', 1],
        ['whenParentIs', pick(KEYS)],
        ['whenNoParentIs', pick(KEYS)],
        ['whenAnyAncestorIs', pick(KEYS)],
        ['whenParentNamed', 'x'],
      ]);
    const [isActivated, isDeactivated] = [chance(0.1), chance(0.3)];
    return (syntax) => {
      if (kind === 'alias' && other) return syntax.toService(other);
      let fluent;
      if (kind === 'class') fluent = syntax.to(type);
      else if (kind === 'dynamic' && !this.hasCycles)
        fluent = syntax.toDynamicValue(({ get }) => ({ dynamic: other && get(other) }));
      else if (kind === 'resolved' && other)
        fluent = syntax.toResolvedValue((resolved) => ({ resolved }), [other]);
      else fluent = syntax.toConstantValue({ constant: type.name });
      if (scope && fluent[scope]) fluent = fluent[scope]();
      if (when) fluent = fluent[when[0]](...when.slice(1));
      if (isActivated) fluent.onActivation(this.#activation(`activated this ${key}`));
      else if (isDeactivated && scope === 'inSingletonScope')
        fluent.onDeactivation(() => void this.events.push(`deactivated ${key}`));
      return undefined;
    };
  }

  #activation(event) {
    return (_context, activated) => (this.events.push(event), { activated });
  }

  newClass(keys) {
    const { pick, chance } = this.random;
    const { events } = this;
    const [name, throws] = [`Class${this.#classes++}`, chance(0.02)];
    const { [name]: type } = {
      [name]: class {
        constructor(...needs) {
          events.push(`new ${name}`);
          if (throws) throw new Error(`${name} failed`);
          Object.assign(this, { name, needs });
        }
        start() {
          events.push(`started ${name}`);
        }
        stop() {
          events.push(`stopped ${name}`);
        }
      },
    };
    for (let at = 0; keys.length > 0 && chance(0.6) && at < 5; at++) {
      const key = chance(0.2) && this.autobound.length > 0 ? pick(this.autobound) : pick(keys);
      const more = chance(0.3)
        ? [pick([inversify.named('x'), inversify.optional(), inversify.tagged('tag', 1)])]
        : [];
      decorate([chance(0.1) ? multiInject(key) : inject(key), ...more], type, at);
    }
    if (chance(0.1)) postConstruct()(type.prototype, 'start', {});
    if (chance(0.2)) preDestroy()(type.prototype, 'stop', {});
    injectable(chance(0.1) ? pick(['Singleton', 'Transient', 'Request']) : undefined)(type);
    this.onClass(type, keys);
    return type;
  }

  /** For a subclass to add to each class. `keys` are those that it may depend on. */
  onClass(_type, _keys) {}

  /** Objects are numbered as they are first seen, so that it shows which are shared. */
  #describe(value) {
    if (typeof value !== 'object' || value === null) return String(value);
    if (this.#numbers.has(value)) return `#${this.#numbers.get(value)}`;
    this.#numbers.set(value, this.#numbers.size);
    return `{${Object.entries(value)
      .map(([key, each]) => `${key}: ${this.#describe(each)}`)
      .join(', ')}}`;
  }
}
