import type { Method } from 'chili-di';

/** One policy object for each name, or else for each class and method. */
export class PolicyRegistry<Policy> {
  readonly byName = new Map<string, { policy: Policy; settings: string }>();
  readonly #names = new WeakMap<object, Map<string | symbol, string>>();

  constructor(private readonly annotation: string) {}

  for(method: Method, given: string | undefined, settings: object, create: (name: string) => Policy): Policy {
    const name = given ?? this.#nameOf(method);
    const entry = this.byName.get(name) ?? { policy: create(name), settings: JSON.stringify(settings) };
    this.byName.set(name, entry);
    if (entry.settings === JSON.stringify(settings)) return entry.policy;
    throw new TypeError(
      `@${this.annotation} on ${method.fullName}: ${JSON.stringify(name)} is set up elsewhere as ${entry.settings}. ` +
        'Give both the same options, or different names.',
    );
  }

  /** A second class of the same name gets a number. */
  #nameOf(method: Method): string {
    const names = this.#names.get(method.type) ?? new Map<string | symbol, string>();
    let name = names.get(method.key);
    for (let count = 1; name === undefined; count++) {
      const candidate = count === 1 ? method.fullName : `${method.fullName}#${count}`;
      if (!this.byName.has(candidate)) name = candidate;
    }
    this.#names.set(method.type, names.set(method.key, name));
    return name;
  }
}
