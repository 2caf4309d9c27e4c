import type { Point } from '../injection/points.js';
import type { ScopeAnnotations } from '../injection/scope.js';
import { collectionOf } from '../keys/collections.js';
import { derivedId, describeKey, show, type Dependency } from '../keys/dependency.js';
import type { MapBinder, OptionalBinder, SetBinder } from './builders.js';
import type { DeclarationBuilder } from './declaration.js';
import { isSameMeaning, meaningOf } from './repeats.js';

/** Declares a key where the module that asks stands, at the place of the user's call. */
export type Declare = (dependency: Dependency, entry?: (...args: never[]) => unknown) => DeclarationBuilder;

/** Something that several modules build up. Each part is a binding under an identifier of its own. */
interface Collection {
  /** Aims the whole at its parts, once every module has had its say. Returns the declarations that are redundant. */
  finish(scopes: ScopeAnnotations): DeclarationBuilder[];
}

function aimAt(
  whole: DeclarationBuilder,
  label: string,
  points: Point[],
  factory: (...values: unknown[]) => unknown,
): void {
  whole.aim({ kind: 'factory', label, identity: [whole], factory, points, problems: [] });
}

class SetCollection implements Collection {
  readonly elements: DeclarationBuilder[] = [];
  permitsDuplicates = false;

  constructor(readonly whole: DeclarationBuilder) {}

  finish(scopes: ScopeAnnotations): DeclarationBuilder[] {
    // Two modules that add the very same thing add it once.
    const alike = new Map<unknown, unknown[][]>();
    const [elements, repeats]: [DeclarationBuilder[], DeclarationBuilder[]] = [[], []];
    for (const element of this.elements) {
      const meaning = meaningOf(element, scopes);
      const earlier = alike.get(meaning[0]) ?? [];
      const isRepeat = earlier.some((other) => isSameMeaning(other, meaning));
      if (!isRepeat) alike.set(meaning[0], [...earlier, meaning]);
      (isRepeat ? repeats : elements).push(element);
    }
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
    return repeats;
  }
}

class MapCollection implements Collection {
  /** The declarations of one entry share an identifier, so that they are duplicates or overrides like any others. */
  readonly entries = new Map<unknown, { id: symbol; declarations: DeclarationBuilder[] }>();
  permitsDuplicates = false;

  constructor(
    readonly whole: DeclarationBuilder,
    readonly providers: DeclarationBuilder,
  ) {}

  finish(): DeclarationBuilder[] {
    const entries = [...this.entries];
    const toMap = (...values: unknown[]): Map<unknown, unknown> =>
      new Map(entries.map(([key], at) => [key, values[at]]));
    const points = entries.map(([, { id }]) => ({ dependency: { id }, place: 'it' }));
    const lazy = points.map(({ dependency, place }) => ({
      dependency: { ...dependency, provides: dependency },
      place,
    }));
    aimAt(this.whole, 'its entries', points, toMap);
    aimAt(this.providers, 'its entries', lazy, toMap);
    return this.permitsDuplicates ? entries.flatMap(([, { declarations }]) => declarations.slice(0, -1)) : [];
  }
}

class OptionalCollection implements Collection {
  readonly ids: Record<'default' | 'binding', symbol>;
  readonly filled = new Set<'default' | 'binding'>();

  constructor(readonly whole: DeclarationBuilder) {
    const key = describeKey(whole);
    this.ids = { default: derivedId(`the default of ${key}`), binding: derivedId(`the binding of ${key}`) };
  }

  finish(): DeclarationBuilder[] {
    this.whole.aim({
      kind: 'key',
      dependency: { id: this.ids[this.filled.has('binding') ? 'binding' : 'default'] },
    });
    return this.filled.size === 0 ? [this.whole] : [];
  }
}

/** The sets, maps and optional bindings of one injector or private module. */
export class Collections {
  readonly #collections = new Map<unknown, Map<unknown, Collection>>();

  set(element: Dependency, declare: Declare): SetBinder<unknown> {
    const key = collectionOf('Set', element);
    const collection = this.#collection(key, () => new SetCollection(declare(key)));
    const binder: SetBinder<unknown> = {
      addBinding() {
        const declaration = declare(
          { id: derivedId(`an element of ${describeKey(key)}`) },
          binder.addBinding,
        );
        collection.elements.push(declaration);
        return declaration;
      },
      permitDuplicates: () => ((collection.permitsDuplicates = true), binder),
    };
    return binder;
  }

  map(value: Dependency, declare: Declare): MapBinder<unknown, unknown> {
    const key = collectionOf('Map', value);
    const providersKey = collectionOf('Map', { ...value, provides: value });
    const collection = this.#collection(key, () => new MapCollection(declare(key), declare(providersKey)));
    const binder: MapBinder<unknown, unknown> = {
      addBinding(name) {
        const entry = collection.entries.get(name) ?? {
          id: derivedId(`the entry ${show(name)} of ${describeKey(key)}`),
          declarations: [],
        };
        const declaration = declare({ id: entry.id }, binder.addBinding);
        entry.declarations.push(declaration);
        collection.entries.set(name, entry);
        return declaration;
      },
      permitDuplicates: () => ((collection.permitsDuplicates = true), binder),
    };
    return binder;
  }

  optional(key: Dependency, declare: Declare): OptionalBinder<unknown> {
    const { ids, filled } = this.#collection(key, () => new OptionalCollection(declare(key)));
    const binder: OptionalBinder<unknown> = {
      setDefault: () => (filled.add('default'), declare({ id: ids.default }, binder.setDefault)),
      setBinding: () => (filled.add('binding'), declare({ id: ids.binding }, binder.setBinding)),
    };
    return binder;
  }

  /** Returns the declarations that are redundant. */
  finish(scopes: ScopeAnnotations): Set<DeclarationBuilder> {
    const all = [...this.#collections.values()].flatMap((byName) => [...byName.values()]);
    return new Set(all.flatMap((collection) => collection.finish(scopes)));
  }

  #collection<G extends Collection>({ id, name }: Dependency, create: () => G): G {
    const byName = this.#collections.get(id) ?? new Map<unknown, Collection>();
    if (!byName.has(name)) this.#collections.set(id, byName.set(name, create()));
    return byName.get(name) as G;
  }
}
