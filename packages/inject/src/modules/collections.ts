import type { Point } from '../injection/points.js';
import { collectionOf } from '../keys/collections.js';
import { derivedId, describeKey, show, type Dependency } from '../keys/dependency.js';
import type { MapBinder, OptionalBinder, SetBinder } from './binder.js';
import { isRepeat, type Declaration } from './declaration.js';

/** Declares a key where the module that asks stands, at the place of the user's call. */
export type Declare = (dependency: Dependency, entry?: (...args: never[]) => unknown) => Declaration;

/** Something that several modules build up. Each part is a binding under an identifier of its own. */
interface Gathering {
  /** Aims the whole at its parts, once every module has had its say. */
  finish(): void;
}

function aimAt(
  whole: Declaration,
  label: string,
  points: Point[],
  factory: (...values: unknown[]) => unknown,
): void {
  whole.aim({ kind: 'factory', label, identity: [whole], factory, points, problems: [] });
}

class SetGathering implements Gathering {
  readonly elements: Declaration[] = [];
  permitsDuplicates = false;

  constructor(readonly whole: Declaration) {}

  finish(): void {
    // Two modules that add the very same thing add it once.
    const alike = new Map<unknown, Declaration[]>();
    const elements = this.elements.filter((element) => {
      const earlier = alike.get(element.gist) ?? [];
      element.isDropped = earlier.some((other) => isRepeat(other, element));
      if (!element.isDropped) alike.set(element.gist, [...earlier, element]);
      return !element.isDropped;
    });
    const points = elements.map(({ id }) => ({ dependency: { id }, place: 'it' }));
    aimAt(this.whole, 'its elements', points, (...values) => {
      const set = new Set<unknown>();
      for (const value of values) {
        if (set.has(value) && !this.permitsDuplicates) {
          throw new Error(
            `${describeKey(this.whole)} has ${show(value)} twice. Remove one, or call permitDuplicates().`,
          );
        }
        set.add(value);
      }
      return set;
    });
  }
}

class MapGathering implements Gathering {
  /** The declarations of one entry share an identifier, so that they are duplicates or overrides like any others. */
  readonly entries = new Map<unknown, { id: symbol; declarations: Declaration[] }>();
  permitsDuplicates = false;

  constructor(
    readonly whole: Declaration,
    readonly providers: Declaration,
  ) {}

  finish(): void {
    const entries = [...this.entries];
    const toMap = (...values: unknown[]): Map<unknown, unknown> =>
      new Map(entries.map(([key], at) => [key, values[at]]));
    for (const [, { declarations }] of this.permitsDuplicates ? entries : []) {
      for (const earlier of declarations.slice(0, -1)) earlier.isDropped = true;
    }
    const points = entries.map(([, { id }]) => ({ dependency: { id }, place: 'it' }));
    const lazy = points.map(({ dependency, place }) => ({
      dependency: { ...dependency, provides: dependency },
      place,
    }));
    aimAt(this.whole, 'its entries', points, toMap);
    aimAt(this.providers, 'its entries', lazy, toMap);
  }
}

class OptionalGathering implements Gathering {
  readonly ids: Record<'default' | 'binding', symbol>;
  readonly filled = new Set<'default' | 'binding'>();

  constructor(readonly whole: Declaration) {
    const key = describeKey(whole);
    this.ids = { default: derivedId(`the default of ${key}`), binding: derivedId(`the binding of ${key}`) };
  }

  finish(): void {
    this.whole.isDropped = this.filled.size === 0;
    this.whole.aim({
      kind: 'key',
      dependency: { id: this.ids[this.filled.has('binding') ? 'binding' : 'default'] },
    });
  }
}

/** The sets, maps and optional bindings of one injector or private module. */
export class Collections {
  readonly #gatherings = new Map<unknown, Map<unknown, Gathering>>();

  set(element: Dependency, declare: Declare): SetBinder<unknown> {
    const key = collectionOf('Set', element);
    const gathering = this.#gathering(key, () => new SetGathering(declare(key)));
    const binder: SetBinder<unknown> = {
      addBinding() {
        const declaration = declare(
          { id: derivedId(`an element of ${describeKey(key)}`) },
          binder.addBinding,
        );
        gathering.elements.push(declaration);
        return declaration;
      },
      permitDuplicates: () => ((gathering.permitsDuplicates = true), binder),
    };
    return binder;
  }

  map(value: Dependency, declare: Declare): MapBinder<unknown, unknown> {
    const key = collectionOf('Map', value);
    const providersKey = collectionOf('Map', { ...value, provides: value });
    const gathering = this.#gathering(key, () => new MapGathering(declare(key), declare(providersKey)));
    const binder: MapBinder<unknown, unknown> = {
      addBinding(name) {
        const entry = gathering.entries.get(name) ?? {
          id: derivedId(`the entry ${show(name)} of ${describeKey(key)}`),
          declarations: [],
        };
        const declaration = declare({ id: entry.id }, binder.addBinding);
        entry.declarations.push(declaration);
        gathering.entries.set(name, entry);
        return declaration;
      },
      permitDuplicates: () => ((gathering.permitsDuplicates = true), binder),
    };
    return binder;
  }

  optional(key: Dependency, declare: Declare): OptionalBinder<unknown> {
    const { ids, filled } = this.#gathering(key, () => new OptionalGathering(declare(key)));
    const binder: OptionalBinder<unknown> = {
      setDefault: () => (filled.add('default'), declare({ id: ids.default }, binder.setDefault)),
      setBinding: () => (filled.add('binding'), declare({ id: ids.binding }, binder.setBinding)),
    };
    return binder;
  }

  finish(): void {
    for (const byName of this.#gatherings.values())
      for (const gathering of byName.values()) gathering.finish();
  }

  #gathering<G extends Gathering>({ id, name }: Dependency, create: () => G): G {
    const byName = this.#gatherings.get(id) ?? new Map<unknown, Gathering>();
    if (!byName.has(name)) this.#gatherings.set(id, byName.set(name, create()));
    return byName.get(name) as G;
  }
}
