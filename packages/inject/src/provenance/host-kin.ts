import { types } from 'node:util';
import { hasMethods, type Kin } from '../../../common/dist/index.js';
import { lineage } from '../annotations/marks.js';
import { Scopes } from '../injection/scope.js';
import type { AbstractClass } from '../keys/key.js';
import { appearanceOf } from './appearance.js';
import { hidesState } from './hidden-state.js';
import { boxed, Provenance } from './provenance.js';

/** Whether its objects can be given something where that cannot be seen. */
function canHide(type: AbstractClass): boolean {
  if (hidesState(type.prototype as object)) return true;
  return lineage(type).some((each) =>
    Object.values(Object.getOwnPropertyDescriptors(each.prototype as object)).some(
      (member) => 'set' in member && !!member.set,
    ),
  );
}

/** A container, or a proxy such as awilix's, gives other things at other times. */
function isLocator(value: unknown): boolean {
  return types.isProxy(value) || hasMethods(value, 'get', 'isBound') || hasMethods(value, 'resolve');
}

function fieldsOf(object: object): Map<string | symbol, unknown> {
  return new Map(
    Reflect.ownKeys(object).map((key) => [key, Object.getOwnPropertyDescriptor(object, key)?.value]),
  );
}

interface Birth {
  readonly args: readonly unknown[];
  readonly fields: ReadonlyMap<string | symbol, unknown>;
}

/**
 * Tells which objects of a class are alike when another container builds them. It sees the constructor's arguments,
 * and at the first memoized call, the fields that have been injected or set since.
 */
export class HostKin implements Kin {
  readonly scope = Scopes.NO_SCOPE;
  readonly sole = undefined;
  readonly hasDiverged = true;
  readonly #canHide: boolean;
  readonly #root = new Provenance();
  readonly #known = new WeakMap<object, Birth | Provenance>();
  /** Holds the boxes of the latest object, so that the next can share with it when it has gone. */
  latest: readonly object[] = [];

  constructor(type: AbstractClass) {
    this.#canHide = canHide(type);
  }

  readonly noteBuilt = (object: object, args: readonly unknown[]): void => {
    if (!this.#canHide && !args.some(isLocator)) this.#known.set(object, { args, fields: fieldsOf(object) });
  };

  of(object: object): object {
    const known = this.#known.get(object);
    if (!known || known instanceof Provenance) return known ?? object;
    const later = [...fieldsOf(object)].filter(([key, value]) => !Object.is(value, known.fields.get(key)));
    if (later.some(([, value]) => isLocator(value))) return (this.#known.delete(object), object);
    const given = [...known.args, ...later.flat()];
    const things = [known.args.length, ...given, ...appearanceOf(object, given)];
    const provenance = things.reduce<Provenance>((list, thing) => list.and(boxed(thing)), this.#root);
    this.latest = things.filter((thing) => Object(thing) !== thing).map(boxed);
    this.#known.set(object, provenance);
    return provenance;
  }

  looselyOf(object: object): object {
    return this.of(object);
  }
}
